// These edits change a text by whole tokens, and split no pair of brackets. So a text that parsed often still does.
import { stringOf, textOf } from "@pun-lang/interpreter/internal";
import { stringsIn } from "../input/long-lists.js";
import type { Random } from "../input/random.js";
import type { Shape } from "../input/shape.js";
import { PAIRS, SEPARATORS, type Stretch, Tokens } from "../input/stretches.js";
import { changing, type Edit, type Editor } from "./editor.js";

/** Gives a stretch that is mostly short. It is empty if it would begin where a pair or the text ends. */
function anyStretch(random: Random, tokens: Tokens): Stretch {
  const first = random.below(tokens.all.length);
  const stretches = tokens.from(first);
  return stretches[random.scaled(stretches.length - 1)] ?? gapAt(tokens, first);
}

const gapAt = ({ offsets }: Tokens, token: number): Stretch => ({
  start: offsets[token],
  end: offsets[token],
});

/** Gives a place for a new piece: a gap between two tokens, or a stretch that the piece replaces. */
const anyPlace = (random: Random, tokens: Tokens): Stretch =>
  random.chance(0.5) ? gapAt(tokens, random.below(tokens.all.length + 1)) : anyStretch(random, tokens);

type TextChange = (editor: Editor, tokens: Tokens, shape: Shape) => string | undefined;

/** Takes a stretch from another input, or all that follows a token which the two texts share. */
const splice: TextChange = ({ random, sources }, tokens, shape) => {
  const donor = sources.donor();
  const part = donor && random.pick(stringsIn(donor, shape));
  if (part === undefined) return undefined;
  const other = new Tokens(textOf(part.value));
  const roll = random.fraction();
  if (roll < 0.15) return tokens.text + random.pick(["", ...SEPARATORS, "\n", "\n\n"]) + other.text;
  if (roll < 0.6) return tokens.with(anyPlace(random, tokens), other.at(anyStretch(random, other)));
  const cut = random.below(tokens.all.length);
  const alike = random.pick([...other.all.keys()].filter((at) => other.all[at] === tokens.all[cut]));
  return tokens.text.slice(0, tokens.offsets[cut]) + other.text.slice(other.offsets[alike ?? 0]);
};

const wrap: TextChange = ({ random }, tokens) => {
  const stretch = anyStretch(random, tokens);
  const own = PAIRS.filter(([open]) => tokens.text.includes(open));
  const [open, close] = random.pick(own.length > 0 && random.chance(0.5) ? own : PAIRS);
  return tokens.with(stretch, open + tokens.at(stretch) + close);
};

/** Repeats a stretch after a separator. It is often all that a pair holds, which repeats each member. */
const copy: TextChange = ({ random }, tokens) => {
  const stretch = (random.chance(0.3) && random.pick(tokens.pairs())?.inner) || anyStretch(random, tokens);
  const own = SEPARATORS.filter((one) => tokens.text.includes(one));
  const separator = random.pick(own.length > 0 && random.chance(0.6) ? own : ["", ",", ...SEPARATORS]);
  return tokens.with(stretch, tokens.at(stretch) + separator + tokens.at(stretch));
};

/** Puts in a text of one rule of a syntax that the code has taken to. */
const piece: TextChange = ({ random, drawer, sources }, tokens) => {
  const format = sources.format?.();
  return format && tokens.with(anyPlace(random, tokens), drawer.writer.piece(format));
};

const VALUE = /(?<number>\d+(?:\.\d+)?)|(?<quoted>"[^"\n]*"|'[^'\n]*')|[a-z]+/gi;

/** Gives a number or a quoted text another of its kind. A name becomes one of the code's words, or any value. */
const token: TextChange = ({ random, problem, drawer }, tokens) => {
  const found: RegExpExecArray | undefined = random.pick([...tokens.text.matchAll(VALUE)]);
  if (found === undefined) return undefined;
  const place = { start: found.index, end: found.index + found[0].length };
  const kind = (["number", "quoted"] as const).find((one) => found.groups?.[one]);
  const name = !kind && random.chance(0.5) && random.pick(problem.written.names);
  return tokens.with(
    place,
    name
      ? String.fromCodePoint(...name)
      : drawer.writer.value(kind ?? random.pick(["bare", "bare", "quoted", "number"])),
  );
};

const CHANGES = { splice, wrap, copy, piece, token };

export const stretchEdits = (shape: Shape): Edit[] =>
  (Object.keys(CHANGES) as (keyof typeof CHANGES)[]).map((name) => ({
    ...changing(
      name,
      shape,
      (editor, _, { value, size }) => {
        editor.problem.charge("drawn value", size);
        const text = CHANGES[name](editor, new Tokens(textOf(value)), shape);
        return text === undefined ? undefined : () => stringOf(text);
      },
      ({ parent }) => parent?.shape !== shape,
    ),
    isForSyntax: true,
  }));
