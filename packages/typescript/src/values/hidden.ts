// Some of an input is no argument: the choices of `draw`, for example. A property gets such a part only once its body
// has asked for it, so that all others keep their inputs, and can still be tried on every one.
import type { Value } from "@pun-lang/interpreter";
import { listOf } from "@pun-lang/interpreter/internal";
import { choicesCodec } from "./choices.js";
import type { Builder, Codec } from "./codec.js";
import { type Recipe, tagged } from "./recipe.js";
import { strikesCodec } from "./strikes.js";

/** Each is a list, which is empty if the input makes no use of it. Users' stores hold these names. */
const CODECS = { faults: strikesCodec, draws: choicesCodec } as const;

type List = keyof typeof CODECS;

/** The part `calls` has no place of its own. It lies within each call among the arguments. */
export type HiddenPart = List | "calls";

const NAMES = Object.keys(CODECS) as List[];
const HIDDEN = tagged("hidden");

/** The hidden parts are saved as one more argument, which is a list of each part's name and recipe. */
const entriesIn = (recipes: readonly unknown[]): Map<unknown, unknown> | undefined => {
  const entries = HIDDEN.parse(recipes.at(-1));
  return entries && new Map(entries.filter(Array.isArray) as unknown as [unknown, unknown][]);
};

export const hiddenPartsIn = (recipes: readonly unknown[]): HiddenPart[] =>
  [...NAMES, "calls" as const].filter((name) => entriesIn(recipes)?.has(name));

export class Hidden {
  readonly codecs: ReadonlyMap<HiddenPart, Codec>;

  /** The parts stand in an input after its first `count`, which are the parameters. */
  constructor(
    builder: Builder,
    readonly parts: ReadonlySet<HiddenPart>,
    readonly count: number,
  ) {
    this.codecs = new Map(
      NAMES.filter((name) => parts.has(name)).map((name) => [name, CODECS[name](builder)]),
    );
  }

  /** Gives the part's place in an input, if inputs have it. */
  placeOf(part: HiddenPart): number | undefined {
    const at = [...this.codecs.keys()].indexOf(part);
    return at < 0 ? undefined : this.count + at;
  }

  save(input: readonly Value[]): Recipe[] {
    const entries = [...this.codecs].map(([name, codec], at) => [name, codec.save(input[this.count + at])]);
    if (this.parts.has("calls")) entries.push(["calls", []]);
    return entries.length > 0 ? [HIDDEN.write(entries)] : [];
  }

  /** Gives the recipes of the arguments, and the hidden values, unless one of those does not fit. */
  load(recipes: readonly unknown[]): { args: readonly unknown[]; values: Value[] } | undefined {
    const entries = entriesIn(recipes);
    const values = [...this.codecs].map(([name, codec]) =>
      entries?.has(name) ? codec.load(entries.get(name)) : listOf([]),
    );
    const args = entries ? recipes.slice(0, -1) : recipes;
    return values.every((value) => value !== undefined) ? { args, values } : undefined;
  }
}
