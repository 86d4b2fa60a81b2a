// Draws text that matches a regular expression, or nearly does. Assertions are ignored, since the test will tell.
import { type AST, RegExpParser } from "@eslint-community/regexpp";
import type { Pattern } from "@pun-lang/interpreter/internal";
import { codesOf, isSurrogate, PRINTABLE } from "../input/code-points.js";
import type { Random } from "../input/random.js";

type OneCharacter = AST.Character | AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass;

interface Members {
  /** These characters match, in the order of their codes. The first `ascii` of them are ASCII. */
  readonly inside: readonly number[];
  readonly ascii: number;
  /**
   * The edges are the first and the last of each run of matching characters, and `beyond` has those just outside a
   * run.
   */
  readonly edges: readonly number[];
  readonly beyond: readonly number[];
}

/** A class is sampled by testing it on these characters, and on the ends of its own ranges. */
const SAMPLE = [...PRINTABLE, ...codesOf("\0\t\n\r\x7F\xA0éÉßıжΣ\u0301א٣\u2028€中あ\uFEFF😀𐐀")];

const MOST_LENGTH = 1500;

/** Each text takes one of these as its chance of choosing an edge of a class or of a repeat. */
const LEANINGS = [0.1, 0.1, 0.5, 0.9];

function membersOf(node: OneCharacter, flags: string): Members {
  const own = (node.type === "CharacterClass" ? node.elements : [node]).flatMap((one) =>
    one.type === "CharacterClassRange"
      ? [one.min.value, one.max.value]
      : one.type === "Character"
        ? [one.value]
        : [],
  );
  const near = own.flatMap((code) => [code - 1, code, code + 1]);
  const known = [...new Set([...SAMPLE, ...near])].filter(
    (code) => code >= 0 && code <= 0x10ffff && !isSurrogate(code),
  );
  let takes = (code: number): boolean => own.includes(code);
  try {
    const alone = new RegExp(`^(?:${node.raw})$`, flags.replace(/[gmy]/g, ""));
    takes = (code) => alone.test(String.fromCodePoint(code));
  } catch {
    // The node means something only within its pattern, so only the characters that it names are taken.
  }
  const inside = known.filter(takes).sort((a, b) => a - b);
  const has = new Set(inside);
  return {
    inside,
    ascii: inside.filter((code) => code < 128).length,
    edges: inside.filter((code) => !has.has(code - 1) || !has.has(code + 1)),
    beyond: known.filter((code) => !has.has(code) && (has.has(code - 1) || has.has(code + 1))),
  };
}

export class Patterns {
  private readonly trees = new Map<string, AST.Pattern | undefined>();
  private readonly members = new Map<OneCharacter, Members>();

  constructor(private readonly random: Random) {}

  private treeOf({ source, flags }: Pattern): AST.Pattern | undefined {
    const key = `${flags}/${source}`;
    if (!this.trees.has(key)) {
      const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
      try {
        this.trees.set(key, new RegExpParser().parsePattern(source, 0, source.length, mode));
      } catch {
        this.trees.set(key, undefined);
      }
    }
    return this.trees.get(key);
  }

  /**
   * Draws a match. If it `misses`, it has a character just outside its class, or a repeat just too short or too long.
   */
  draw(pattern: Pattern, misses: boolean): number[] {
    const { random } = this;
    const tree = this.treeOf(pattern);
    const leaning = random.pick(LEANINGS);
    const end = random.pick([0, -1, undefined]);
    const codes: number[] = [];
    const captured = new Map<AST.Node, number[]>();
    // The number of choices is not known ahead, so the miss may never come.
    let untilMiss = misses ? random.scaled(pattern.source.length) : -1;
    let work = 10 * MOST_LENGTH;

    const times = ({ min, max }: AST.Quantifier): number => {
      const isBounded = Number.isFinite(max);
      if (untilMiss-- === 0) return isBounded && (min === 0 || random.chance(0.5)) ? max + 1 : min - 1;
      if (random.chance(leaning)) return isBounded && random.chance(0.5) ? max : min;
      return Math.min(max, min + (random.chance(0.05) ? random.scaled(30) : random.below(4)));
    };
    const character = (node: OneCharacter): number | undefined => {
      const members = this.members.get(node) ?? membersOf(node, pattern.flags);
      this.members.set(node, members);
      if (untilMiss-- === 0) return random.pick(members.beyond);
      if (random.chance(leaning))
        return end === undefined ? random.pick(members.edges) : members.edges.at(end);
      return members.ascii > 0 && random.chance(0.95)
        ? members.inside[random.below(members.ascii)]
        : random.pick(members.inside);
    };
    const add = (node: AST.Pattern | AST.Element): void => {
      const start = codes.length;
      if (node.type === "Assertion" || start > MOST_LENGTH || work-- < 0) return;
      if (node.type === "Quantifier")
        for (let left = Math.min(times(node), MOST_LENGTH); left > 0 && work > 0; left--) add(node.element);
      else if (node.type === "Backreference")
        codes.push(...[node.resolved].flat().flatMap((one) => captured.get(one) ?? []));
      else if ("alternatives" in node) {
        random.pick(node.alternatives).elements.forEach(add);
        captured.set(node, codes.slice(start));
      } else codes.push(...[character(node) ?? []].flat());
    };
    if (tree) add(tree);
    return codes;
  }
}
