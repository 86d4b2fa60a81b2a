// Knows which program is open, keeps its edits as a draft, and fills the menu.
import { byId, html } from "../dom.js";
import { notify } from "../notices.js";
import { type Draft, Drafts } from "./drafts.js";
import { EXAMPLES, type Example } from "./examples.js";
import type { Shared } from "./link.js";
import { nameOf } from "./names.js";

const SHARED = "Shared program";
const UNSAVED = "Not saved: this browser's storage is blocked or full. Copy a link to keep your work.";

const KEPT_AGAIN = "This draft was deleted in another tab. Since it is open here, it has been saved again.";

const dateOf = ({ savedAt }: Draft): string =>
  new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" });

const isDraft = (program: Example): program is Draft => "id" in program;

export class Shelf {
  private readonly drafts = new Drafts(() => localStorage);
  private readonly menu = byId("programs", HTMLSelectElement);
  private readonly deleter = byId("delete", HTMLButtonElement);
  private current: Example = EXAMPLES[0];
  /** Edits that the store refused stay in the menu for as long as the page is open. */
  private readonly unsaved = new Set<Example>();
  /** The stored draft that the open program was last saved as. */
  private stored: Draft | undefined;
  private link: Example | undefined;
  private choices: readonly Example[] = [];

  /** `show` is told whether the program is a draft. */
  constructor(private readonly show: (program: Shared, isDraft: boolean) => void) {
    this.menu.addEventListener("change", () => this.open(this.choices[this.menu.selectedIndex]));
    this.deleter.addEventListener("click", () => this.delete());
    // A page that the browser kept for its Back button has heard nothing meanwhile.
    window.addEventListener("pageshow", ({ persisted }) => persisted && this.followOtherTab());
    window.addEventListener("storage", () => this.followOtherTab());
  }

  /** Opens the draft that this tab had before a reload, or else the latest, or else the first example. */
  resume(): void {
    const id: unknown = history.state?.draft;
    this.open((typeof id === "string" && this.drafts.read(id)) || (this.drafts.list()[0] ?? EXAMPLES[0]));
  }

  openLink(shared: Shared): void {
    this.link = { ...shared, title: SHARED };
    this.open(this.link);
  }

  /** The first edit of an example or a link starts a new draft, so it cannot replace an older one. */
  edited(content: Shared): void {
    const program = { ...content, title: this.current.title };
    const saved = this.drafts.save(program, this.stored);
    this.unsaved.delete(this.current);
    if (saved === undefined) this.unsaved.add(program);
    this.stored = saved ?? this.stored;
    this.current = saved ?? program;
    this.render();
  }

  /** A seed alone is not worth a new draft. */
  reseeded(content: Shared): void {
    if (this.stored && content.seed !== this.current.seed) this.edited(content);
  }

  private open(program: Example): void {
    this.current = program;
    this.stored = isDraft(program) ? program : undefined;
    this.render();
    this.show(program, isDraft(program));
  }

  private delete(): void {
    if (!this.stored || !confirm("Delete this draft? That cannot be undone.")) return;
    this.drafts.remove(this.stored.id);
    this.unsaved.delete(this.current);
    this.open(EXAMPLES[0]);
    this.menu.focus();
  }

  /** If another tab has changed or deleted the draft that is open here, this tab goes on with a draft of its own. */
  private followOtherTab(): void {
    const { stored } = this;
    const theirs = stored && this.drafts.read(stored.id);
    if (theirs?.text === stored?.text) this.render();
    else this.edited(this.current);
    if (stored && !theirs && this.stored !== stored) notify(KEPT_AGAIN);
  }

  private render(): void {
    const { current, stored, link, unsaved } = this;
    // A link left in the address would come back on a reload, in place of what is open now.
    if (current !== link && (location.hash !== "" || history.state?.draft !== stored?.id))
      history.replaceState({ draft: stored?.id }, "", location.href.split("#")[0]);

    const listed = this.drafts.list();
    const drafts = isDraft(current) ? [current, ...listed.filter(({ id }) => id !== current.id)] : listed;
    drafts.sort((a, b) => b.savedAt - a.savedAt);
    const groups: readonly (readonly [string, readonly Example[]])[] = [
      ["From a link", link ? [link] : []],
      ["Your drafts", [...unsaved, ...drafts]],
      ["Examples", EXAMPLES],
    ];
    const option = (program: Example): HTMLOptionElement => {
      const state = unsaved.has(program) ? "not saved" : isDraft(program) && dateOf(program);
      return html("option", {}, state ? `${nameOf(program.text)} (${state})` : program.title);
    };
    this.choices = groups.flatMap(([, programs]) => programs);
    this.menu.replaceChildren(
      ...groups
        .filter(([, programs]) => programs.length > 0)
        .map(([label, programs]) => html("optgroup", { label }, ...programs.map(option))),
    );
    this.menu.selectedIndex = this.choices.indexOf(current);
    this.deleter.hidden = stored === undefined;
    const status = byId("saved", HTMLElement);
    status.classList.toggle("warning", unsaved.has(current));
    const kept = stored ? "Draft saved in this browser" : "Edits are kept as a new draft";
    status.textContent = unsaved.has(current) ? UNSAVED : kept;
  }
}
