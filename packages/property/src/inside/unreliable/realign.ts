// A strike names its call by an ordinal, so to remove what made some calls moves the later ones from under their strikes.
// This pass of the shrinker moves the strikes with them.
import type { Input } from "@pun-lang/gen";
import type { Problem } from "@pun-lang/gen/internal";
import { type Strike, type StrikesCodec, strikesIn } from "@pun-lang/typescript/values";

type Pass = NonNullable<Problem["extras"]["pass"]>;

/** The pass waits until the plain ones have left no more strikes than this. */
const FEW_STRIKES = 12;
const FEW_PARTS = 400;

/** To remove a rejection takes away a retry, or lets the work go on. This is by how many calls, as a rule. */
const USUAL_SHIFTS = [1, -1, 2, -2, 3];

const moved = (strikes: readonly Strike[], from: number, by: number): Strike[] =>
  strikes.flatMap((strike, index) =>
    index < from ? strike : strike.at < by ? [] : { ...strike, at: strike.at - by },
  );

/** The strikes stand at `place` in an input. `lastCalls` says how many calls the latest run made. */
export const realigning = (codec: StrikesCodec, place: number, lastCalls: () => number): Pass =>
  function* (state) {
    const strikesOf = (): Strike[] => strikesIn(state.best.input[place]).sort((a, b) => a.at - b.at);
    const struck = (input: Input, strikes: readonly Strike[]): Input =>
      input.with(place, codec.listOf(strikes));
    const count = strikesOf().length;
    if (count === 0 || count > FEW_STRIKES || state.best.parts.length > FEW_PARTS) return;

    yield* state.test(struck(state.best.input, []));
    let calls = lastCalls();
    for (let index = 0; index < state.best.parts.length; index++) {
      const { best } = state;
      const part = best.parts[index];
      const rest =
        part.parameter !== place && !part.shape.isString && part.shape.isList && best.children(part).at(-1);
      if (!rest) continue;
      const shorter = best.with(part, rest.value);
      yield* state.test(struck(shorter, []));
      const [lost, strikes] = [calls - lastCalls(), strikesOf()];
      if (lost <= 0) continue;
      const candidates = strikes.map((_, from) => struck(shorter, moved(strikes, from, lost)));
      if (!(yield* state.first(candidates))) continue;
      calls -= lost;
      index--;
    }

    for (let index = strikesOf().length - 2; index >= 0; index--) {
      const others = strikesOf().toSpliced(index, 1);
      yield* state.first(USUAL_SHIFTS.map((by) => struck(state.best.input, moved(others, index, by))));
    }
  };
