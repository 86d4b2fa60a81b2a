// Text that matches a regular expression, made from choices.
import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { type Choose, oneOf, seeded } from "./choose.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/** A class is sampled by testing it on these, the simplest first, and on the characters that it names. */
const SAMPLE = [...`${LETTERS}${LETTERS.toUpperCase()}0123456789 !"#$%&'()*+,-./:;<=>?@[\\]^_\`{|}~éЖ中😀`];

const MOST_LENGTH = 5000;
/** A repeat goes at most this far beyond its least count. */
const MOST_REPEATS = 6;
/** Assertions are not followed, so a pattern that has some may take this many tries. */
const MOST_TRIES = 60;
const MOST_KEPT = 200;

class Matcher {
  private readonly tree: AST.Pattern;
  private readonly members = new Map<AST.Node, string[]>();

  constructor(private readonly pattern: RegExp) {
    const { source, flags } = pattern;
    const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
    this.tree = new RegExpParser().parsePattern(source, 0, source.length, mode);
  }

  private membersOf(node: AST.Element): string[] {
    const known = this.members.get(node);
    if (known) return known;
    const named = (node.type === "CharacterClass" ? node.elements : []).flatMap((one) =>
      one.type === "CharacterClassRange"
        ? [one.min.value, one.max.value]
        : one.type === "Character"
          ? one.value
          : [],
    );
    const alone = new RegExp(`^${node.raw}$`, this.pattern.flags.replace(/[gmy]/g, ""));
    const all = new Set([...SAMPLE, ...named.map((code) => String.fromCodePoint(code))]);
    const members = [...all].filter((one) => alone.test(one));
    this.members.set(node, members);
    return members;
  }

  text(choose: Choose): string {
    const captured = new Map<AST.Node, string>();
    let work = MOST_LENGTH;
    const textOf = (node: AST.Pattern | AST.Element): string => {
      if (node.type === "Assertion" || work-- < 0) return "";
      if (node.type === "Character") return String.fromCodePoint(node.value);
      if (node.type === "Backreference")
        return [node.resolved]
          .flat()
          .map((one) => captured.get(one))
          .join("");
      if (node.type === "Quantifier") {
        const { min, max } = node;
        const length = min === max ? min : choose(min, Math.min(max, min + MOST_REPEATS));
        return Array.from({ length: Math.min(length, MOST_LENGTH) }, () => textOf(node.element)).join("");
      }
      if (!("alternatives" in node)) {
        const members = this.membersOf(node);
        return members.length > 1 ? oneOf(choose, members) : (members[0] ?? "");
      }
      const { alternatives } = node;
      const { elements } = alternatives.length > 1 ? oneOf(choose, alternatives) : alternatives[0];
      captured.set(node, elements.map(textOf).join(""));
      return captured.get(node) ?? "";
    };
    return textOf(this.tree);
  }
}

const matchers = new Map<string, Matcher>();

/** Unlike `test`, it leaves the pattern's `lastIndex` alone. */
export const matches = (pattern: RegExp, text: string): boolean => text.search(pattern) >= 0;

/** What it gives may miss a pattern that has assertions. */
export function matchOf(pattern: RegExp, choose: Choose): string {
  const key = String(pattern);
  if (matchers.size > MOST_KEPT) matchers.clear();
  const matcher = matchers.get(key) ?? new Matcher(pattern);
  matchers.set(key, matcher);
  let text = matcher.text(choose);
  if (matches(pattern, text)) return text;
  const again = seeded(text);
  for (let left = MOST_TRIES; left > 0 && !matches(pattern, text); left--) text = matcher.text(again);
  return text;
}

export function patternIn(source: string, flags = ""): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
