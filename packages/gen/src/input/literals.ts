// The literals in the code under test are likelier than other values to matter to it.
import { type Int, int } from "@pun-lang/interpreter";
import type { Words } from "@pun-lang/interpreter/internal";
import { codesOf, isSurrogate } from "./code-points.js";

const MOST_KEYWORDS = 40;

/** A larger literal than this is not taken for a length. */
export const LARGEST_SIZE = 1100;

/** Its lists grow in place, since a caller may meet more code as the search goes on. */
export class Literals {
  readonly integers: Int[] = [];
  /** These integers may be a length or a count which the code waits for. */
  readonly counts: number[] = [];
  readonly floats: number[] = [];
  /** These are the strings and the characters, as code points. None is empty. */
  readonly texts: number[][] = [];
  /** These of the texts could be a name or a keyword. */
  readonly names: number[][] = [];
  readonly characters: number[] = [];
  private readonly known = new Set<string>();

  private isNew(kind: string, value: Int | string): boolean {
    return this.known.size < this.known.add(`${kind} ${value}`).size;
  }

  /** A bigint counts as an integer alone. A number counts as a float, and also as an integer if it is one. */
  add({ strings, numbers }: Words<Int>): void {
    for (const number of numbers) {
      if (typeof number === "number" && this.isNew("float", number)) this.floats.push(number);
      if (!(typeof number === "bigint" || Number.isSafeInteger(number)) || !this.isNew("integer", number))
        continue;
      this.integers.push(int.of(BigInt(number)));
      if (number > 8 && number <= LARGEST_SIZE) this.counts.push(Number(number));
    }
    const keywords = strings.flatMap((text) => text.match(/\w{2,}/g)?.slice(0, MOST_KEYWORDS) ?? []);
    for (const text of [...strings, ...keywords]) {
      const codes = this.isNew("text", text) ? codesOf(text).filter((one) => !isSurrogate(one)) : [];
      if (codes.length > 0) this.texts.push(codes);
      if (codes.length > 0 && /^[A-Za-z][\w-]{1,15}$/.test(text)) this.names.push(codes);
      for (const code of codes) if (this.isNew("character", code)) this.characters.push(code);
    }
  }
}
