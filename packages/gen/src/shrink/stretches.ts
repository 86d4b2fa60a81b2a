// This pass changes a text by whole tokens and pairs of brackets, since a text with a syntax can seldom lose one character.
import { stringOf, textOf } from "@pun-lang/interpreter/internal";
import type { Anatomy, Part } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import { type Stretch, Tokens } from "../input/stretches.js";
import type { Shrinking, Trying } from "./state.js";

/** Every stretch is tried in a text of at most this many tokens. A longer one has only a few that begin at each token. */
const FEW_TOKENS = 40;

/** Nearly every syntax takes one of these in the place of a value. */
const ATOMS = ["", "a", "0"];

const lengthOf = ({ start, end }: Stretch): number => end - start;

function* simpler(text: string): Generator<string> {
  // If only the length matters, this saves trying every stretch of a long text in vain.
  yield "a".repeat(text.length);
  const tokens = new Tokens(text);
  const { all } = tokens;
  const isTried = (_: Stretch, at: number, { length }: Stretch[]): boolean =>
    all.length <= FEW_TOKENS || at < 6 || (at & (at + 1)) === 0 || at === length - 1;
  const stretches = all.flatMap((_, first) => tokens.from(first).filter(isTried));
  stretches.sort((a, b) => lengthOf(b) - lengthOf(a));
  for (const stretch of stretches) {
    for (const atom of ATOMS) yield tokens.with(stretch, atom);
    yield tokens.at(stretch);
  }
  const pairs = tokens.pairs();
  for (const { outer, inner } of pairs) {
    yield tokens.with(outer, tokens.at(inner));
    for (const other of pairs)
      if (other.outer.start > outer.start && other.outer.end < outer.end)
        yield tokens.with(outer, tokens.at(other.outer));
  }
  // A name may have to be the same in several places, as a key or a tag does.
  for (const token of new Set(all))
    if (all.indexOf(token) !== all.lastIndexOf(token))
      for (const atom of [...ATOMS, "b"]) yield all.map((one) => (one === token ? atom : one)).join("");
}

/** A text of letters and digits alone has no syntax to keep. */
const hasSyntax = (text: string): boolean => text.length > 2 && /\W/.test(text);

export function* balancedStretches(state: Shrinking): Trying {
  yield* state.eachPart(function* (part: Part, from: Anatomy): Generator<Input> {
    const text = part.shape.isString && part.parent?.shape !== part.shape ? textOf(part.value) : "";
    if (hasSyntax(text)) for (const one of simpler(text)) yield from.with(part, stringOf(one));
  });
}
