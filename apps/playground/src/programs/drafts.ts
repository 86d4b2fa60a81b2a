// Each draft has a key of its own, so that no tab ever writes over a list that another has changed.
import type { Shared } from "./link.js";

const PREFIX = "pun-playground:draft:";
const VERSION = 1;

export interface Draft extends Shared {
  readonly id: string;
  /** Of the example or link that it began as. */
  readonly title: string;
  /** In milliseconds since 1970. */
  readonly savedAt: number;
}

export type Store = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

export class Drafts {
  /** The store is asked for at each use, since even naming `localStorage` throws where it is blocked. */
  constructor(private readonly store: () => Store) {}

  private attempt<T>(use: (store: Store) => T): T | undefined {
    try {
      return use(this.store());
    } catch {
      return undefined;
    }
  }

  /** A record that is damaged, or of another version, is passed over and left as it is. */
  read(id: string): Draft | undefined {
    return this.attempt((store) => {
      const record: Record<string, unknown> = JSON.parse(store.getItem(PREFIX + id) ?? "{}");
      const { version, title, text, seed, savedAt } = record;
      if (version !== VERSION || typeof title !== "string" || typeof text !== "string") return undefined;
      if (typeof seed !== "number" || typeof savedAt !== "number") return undefined;
      return { id, title, text, seed, savedAt };
    });
  }

  /** The latest first. */
  list(): Draft[] {
    const keys = this.attempt((store) => Array.from({ length: store.length }, (_, at) => store.key(at)));
    return (keys ?? [])
      .flatMap((key) => (key?.startsWith(PREFIX) && this.read(key.slice(PREFIX.length))) || [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /**
   * Replaces `previous` if the store still has it as this tab last saw it, and otherwise adds a draft.
   * Gives nothing if the store is blocked or full.
   */
  save(content: Shared & Pick<Draft, "title">, previous?: Draft): Draft | undefined {
    const id =
      previous && this.read(previous.id)?.text === previous.text
        ? previous.id
        : crypto.getRandomValues(new Uint32Array(2)).join("-");
    const record = { title: content.title, text: content.text, seed: content.seed, savedAt: Date.now() };
    return this.attempt((store) => {
      store.setItem(PREFIX + id, JSON.stringify({ version: VERSION, ...record }));
      return { id, ...record };
    });
  }

  remove(id: string): void {
    this.attempt((store) => store.removeItem(PREFIX + id));
  }
}
