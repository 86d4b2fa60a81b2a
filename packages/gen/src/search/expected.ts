// What a parser expects next shows in what it compares its text with, looks for in it, or matches against it.
import type { Int } from "@pun-lang/interpreter";
import type { Pattern } from "@pun-lang/interpreter/internal";
import { bothWays, type Operands } from "../edit/operands.js";
import { PRINTABLE } from "../input/code-points.js";
import { hashText } from "../input/random.js";

/** This stands in a text for the token that is not yet known. Most parsers read it as a name, and compare it with their keywords. */
export const GAP = "Q";

/** A token is likelier to be right if the code tried it on the gap, or has only just begun to look for it. */
const WEIGHTS = { tried: 8, fresh: 4, other: 0.2 };

/** Code may make its tokens from its input, so they are counted in a table that does not grow. */
const SLOTS = 4096;

const CHARACTERS = new Map<Int, string>([10, ...PRINTABLE].map((code) => [code, String.fromCodePoint(code)]));

/** A token is a text, or any match of a pattern. */
export type Token = string | Pattern;

/** An option is a token that may stand next. */
export interface Option {
  readonly token: Token;
  /** This is set if the code tried the token on the gap, and is the text that it should follow. */
  readonly before?: string;
  readonly weight: number;
}

const keyOf = (token: Token): string => (typeof token === "string" ? token : `/${token.source}`);

export const slotOf = (token: Token): number => (hashText(keyOf(token)) >>> 0) % SLOTS;

/** Lists all the tokens that a test showed an interest in. Much code reads characters as their codes. */
export const tokensIn = ({ words, patterns, numbers }: Operands): Token[] => [
  ...new Set([...words, ...numbers.flat().flatMap((code) => CHARACTERS.get(code) ?? [])]),
  ...patterns,
];

/** Lists the tokens that a test tried on the gap. If it read the end of the text together with the gap, a token replaces that too. */
function triedOnGap(text: string, { texts, patterns, comparisons }: Operands): Omit<Option, "weight">[] {
  const tried = (token: Token | undefined, tested = ""): Omit<Option, "weight">[] => {
    const back = tested.lastIndexOf(GAP);
    if (token === undefined || back < 0 || !text.endsWith(tested.slice(0, back))) return [];
    const isAnchored = typeof token === "string" || token.source.startsWith("^");
    return [{ token, before: isAnchored ? text.slice(0, text.length - back) : text }];
  };
  const all = [
    ...bothWays(texts).flatMap(([own, other]) => tried(other, own)),
    ...patterns.flatMap((pattern) => pattern.texts.flatMap((own) => tried(pattern, own))),
    ...bothWays(comparisons).flatMap(([own, other]) => tried(CHARACTERS.get(other), CHARACTERS.get(own))),
  ];
  return [...new Map(all.map((one) => [keyOf(one.token), one])).values()];
}

export class Expectations {
  /** A token that is an option everywhere, such as the mark of a comment, is seldom the one to go on with. */
  private readonly counts = { tried: new Uint32Array(SLOTS), untried: new Uint32Array(SLOTS) };

  /** Weighs what may follow a text, from a test of it with the gap behind it. `earlier` has the slots of the tokens before. */
  after(text: string, operands: Operands, earlier: ReadonlySet<number>): Option[] {
    const { tried, untried } = this.counts;
    // The code also compares pieces of the text itself.
    const isOwn = (token: Token): boolean =>
      typeof token === "string" && (token.includes(GAP) || token.length > 1) && (text + GAP).includes(token);
    return [
      ...triedOnGap(text, operands).map((one) => ({
        ...one,
        weight: WEIGHTS.tried / ++tried[slotOf(one.token)],
      })),
      ...tokensIn(operands).flatMap((token) => {
        const slot = slotOf(token);
        const weight = earlier.has(slot) ? WEIGHTS.other : WEIGHTS.fresh;
        return isOwn(token) ? [] : { token, weight: weight / ++untried[slot] };
      }),
    ];
  }
}
