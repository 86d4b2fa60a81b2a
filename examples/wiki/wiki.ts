export interface Page {
  title: string;
  locked: boolean;
}

/** The address of a page: "Hello, World!" is at `hello-world`. */
export function slug(title: string): string {
  return (title.toLowerCase().match(/[a-z0-9]+/g) ?? []).join("-");
}

export class Wiki {
  readonly #pages = new Map<string, Page>();

  open(title: string): Page | undefined {
    return this.#pages.get(slug(title));
  }

  /** A locked page cannot be replaced. */
  save(page: Page): void {
    if (!this.open(page.title)?.locked) this.#pages.set(slug(page.title), page);
  }

  remove(title: string): void {
    // The planted bug: this should be `slug(title)`.
    this.#pages.delete(title.toLowerCase());
  }
}

type Command = ({ tag: "Save" } & Page) | { tag: "Open" | "Remove"; title: string };

/** Gives the commands to a new wiki. After each, it opens the page that the command names. */
export function run(commands: Command[]): (Page | undefined)[] {
  const wiki = new Wiki();
  return commands.map((command) => {
    if (command.tag === "Save") wiki.save({ title: command.title, locked: command.locked });
    else if (command.tag === "Remove") wiki.remove(command.title);
    return wiki.open(command.title);
  });
}
