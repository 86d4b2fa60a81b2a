// These passes change the characters and the floats of an input.
import { construct, type Data, int } from "@pun-lang/interpreter";
import { character, float, numberIn } from "@pun-lang/interpreter/internal";
import { isSurrogate, LAST_SURROGATE, PRINTABLE, rankOf } from "../input/code-points.js";
import { fromUnits, inUnits, placesOf } from "../input/doubles.js";
import type { Input } from "../input/measure.js";
import { lower } from "./integers.js";
import type { Shrinking, Trying } from "./state.js";

/** A double has at most this many significant digits. */
const DIGITS = 17;

/** Gives `work` each part of a kind with a way to change it: first together with its equals, and then alone. */
function* eachScalar(
  state: Shrinking,
  kind: "character" | "float",
  work: (present: () => number, build: (value: number) => Input) => Trying,
): Trying {
  const boxed = kind === "float" ? float : character;
  for (let index = 0; index < state.best.parts.length; index++) {
    if (state.best.parts[index].shape.kind !== kind) continue;
    const present = (): number => numberIn(state.best.parts[index].value);
    if (Object.is(present(), kind === "float" ? 0 : PRINTABLE[0])) continue;
    const equals = state.best.parts.filter(
      ({ shape, value }) => shape.kind === kind && numberIn(value) === present(),
    );
    const together = new Set(equals.map((part) => part.index));
    if (together.size > 1 && equals[0].index === index)
      yield* work(present, (value) =>
        state.best.map((part, old) => (together.has(part.index) ? boxed(value) : old)),
      );
    yield* work(present, (value) => state.best.with(state.best.parts[index], boxed(value)));
  }
}

export function* lowerCharacters(state: Shrinking): Trying {
  yield* state.eachPart(function* ({ shape, value, parent }, from) {
    if (!shape.countsUnits || numberIn(value) <= 0xffff || !parent) return;
    const { tag, f1 } = parent.value as Data;
    const first = character(PRINTABLE[0]);
    yield from.with(parent, construct(tag, [first, construct(tag, [first, f1 as Data])]));
  });
  yield* eachScalar(state, "character", function* (present, build) {
    const simpler = PRINTABLE.slice(0, rankOf(present()));
    if ((yield* state.first(simpler.map(build))) || simpler.length < PRINTABLE.length) return;
    // Control characters differ too much for bisection, which takes over beyond them.
    for (let code = 0; code < Math.min(present(), 32); code++) if (yield* state.attempt(build(code))) return;
    yield* lower(
      state,
      present(),
      (code) => build(isSurrogate(Number(code)) ? LAST_SURROGATE + 1 : Math.abs(Number(code))),
      0,
    );
  });
}

export function* lowerFloats(state: Shrinking): Trying {
  yield* eachScalar(state, "float", function* (present, build) {
    const start = present();
    if ((yield* state.first([0, -0, 1, -1].map(build))) || !Number.isFinite(start)) return;
    const all = placesOf(start);
    for (
      let places = 0;
      places < all;
      places = places < 3 ? places + 1 : Math.max(places + 1, all - DIGITS)
    ) {
      const units = inUnits(start, places);
      const rounded = [units, units + (start < 0 ? -1n : 1n)].map((one) => fromUnits(one, places));
      if (yield* state.first(rounded.map(build))) break;
    }
    const places = placesOf(present());
    yield* lower(state, int.of(inUnits(present(), places)), (units) => build(fromUnits(units, places)));
  });
}
