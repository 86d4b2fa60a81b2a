// The cursor is an offset, so a removal between two pages makes the reader skip a row.
import { PLANTED } from "../planted.js";

const PAGE = 10;

export class Contacts {
  #rows: { id: string; serial: number; name: string }[] = [];
  #serial = 0;
  add(name: string): string {
    const id = crypto.randomUUID();
    this.#rows.push({ id, serial: this.#serial++, name });
    return id;
  }
  remove(id: string): void {
    this.#rows = this.#rows.filter((row) => row.id !== id);
  }
  page(cursor: number): { ids: string[]; next: number | undefined } {
    const rest = PLANTED ? this.#rows.slice(cursor) : this.#rows.filter(({ serial }) => serial >= cursor);
    const next = PLANTED ? cursor + PAGE : rest[PAGE]?.serial;
    return { ids: rest.slice(0, PAGE).map(({ id }) => id), next: rest.length > PAGE ? next : undefined };
  }
  all(): string[] {
    return this.#rows.map(({ id }) => id);
  }
}
