// What an issue gives away about the rule behind it. No wording and no field is known by name. Any number may be a bound,
// any text a prefix and any pattern the one to match, and the schema will tell which of them is.
import type { Overheard } from "@pun-lang/instrument";
import { patternIn } from "./matches.js";
import type { Issue } from "./standard.js";

const MOST_DEPTH = 4;
const MOST_HINTS = 300;
const MOST_OVERHEARD = 12;

const PROSE = /^[a-z]+ [a-z]+ /i;
const QUOTED = /"([^"]*)"|(?<!\w)'([^']*)'/g;
const NUMBER = /(?<![\w.])-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/g;
/** These say what was received, and so differ between two values that break one rule. */
const RECEIVED =
  /".*"|'.*'|-?\d[\w.:+-]*|\b(an?|symbol|string|number|boolean|bigint|object|array|date|set|map|null|undefined|true|false)\b/gis;

export const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === "[object Date]";

const isPattern = (value: unknown): value is RegExp =>
  Object.prototype.toString.call(value) === "[object RegExp]";

/** It is the same for two values that break the same rules. */
export function signatureOf(issues: readonly Issue[], value: unknown): string {
  const partsOf = ({ message, given = {} }: Issue): string[] =>
    [message, ...Object.values(given)].map((part) =>
      isPattern(part)
        ? part.source
        : typeof part === "string" && part !== value
          ? part.replace(RECEIVED, "")
          : "",
    );
  return issues.map((issue) => partsOf(issue).join("")).join("\n");
}

/** Gives the primitives that the schema's code compared with a value. */
export function comparedWith(value: unknown, overheard: Overheard): unknown[] {
  const others = new Set<unknown>();
  for (const [left, right] of overheard) {
    if (left === value && right !== value && right !== undefined && right !== null) others.add(right);
    else if (right === value && left !== value && typeof left === typeof value) others.add(left);
  }
  // A schema's own rules run after its library's.
  return [...others].slice(-MOST_OVERHEARD).reverse();
}

export class Hints {
  readonly numbers = new Set<number | bigint>();
  readonly patterns = new Map<string, RegExp>();
  /** These stood between quotes, or in a list. */
  readonly texts = new Set<string>();
  /** These are the other texts of an issue, most of which only name its kind. */
  readonly faint = new Set<string>();
  /** These are the literals of the functions that ran, the library's among them. */
  readonly written = new Set<string>();
  /** These are in lower case, and without hyphens. */
  readonly words = new Set<string>();

  /** Hints add up, so that a rule which has been met is still known. */
  add(issues: readonly Issue[], value: unknown, overheard: Overheard): void {
    for (const { message, given } of issues) {
      for (const [, double, single] of message.matchAll(QUOTED))
        if ((double ?? single) !== value) this.texts.add(double ?? single);
      const bare = message.replace(QUOTED, "");
      for (const [digits] of bare.matchAll(NUMBER)) this.numbers.add(Number(digits));
      this.addWords(bare);
      this.gather(given, value, 0, false);
    }
    if (typeof value === "number" || typeof value === "bigint")
      for (const other of comparedWith(value, overheard).slice(0, MOST_OVERHEARD / 2))
        this.numbers.add(other as number);
    if (typeof value !== "string") return;
    for (const [sought, text] of overheard) {
      if (text === value && isPattern(sought)) this.patterns.set(String(sought), sought);
      else if (text === undefined && typeof sought === "string" && sought !== value) this.texts.add(sought);
      else if (text === null && typeof sought === "string") this.written.add(sought);
    }
  }

  private addWords(text: string): void {
    for (const word of text
      .toLowerCase()
      .replaceAll("-", "")
      .split(/[^a-z\d]+/))
      this.words.add(word);
  }

  private gather(part: unknown, value: unknown, depth: number, isListed: boolean): void {
    if (part === value || this.numbers.size + this.texts.size > MOST_HINTS) return;
    if (typeof part === "number" || typeof part === "bigint") this.numbers.add(part);
    else if (typeof part === "string") this.addText(part, isListed);
    else if (isDate(part)) this.numbers.add(part.getTime());
    else if (isPattern(part)) this.patterns.set(String(part), part);
    else if (typeof part === "object" && part !== null && depth < MOST_DEPTH) {
      // An instance inside an issue belongs to the library, or to the input.
      if (depth > 0 && !Array.isArray(part) && part.constructor?.name !== "Object") return;
      for (const [key, child] of Object.entries(part))
        if (key !== "path" && key !== "message") this.gather(child, value, depth + 1, Array.isArray(part));
    }
  }

  private addText(text: string, isListed: boolean): void {
    if (PROSE.test(text) && !isListed) return;
    const [, source, flags] =
      /^\/(.+)\/([a-z]*)$/s.exec(text) ?? (/^\^|\$$|\\[dwp]|\[.+-.+\]/.test(text) ? ["", text] : []);
    const pattern = source === undefined ? undefined : patternIn(source, flags);
    if (pattern) return void this.patterns.set(String(pattern), pattern);
    (isListed ? this.texts : this.faint).add(text);
    if (/^\w+$/.test(text)) this.addWords(text);
  }
}
