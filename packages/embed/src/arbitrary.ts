import { valueArbitrary } from "@pun-lang/gen";
import { type Caller, fromPlain, layoutOf, toPlain } from "@pun-lang/interpreter/internal";
import { errorAt } from "@pun-lang/syntax";
import type { Program } from "@pun-lang/types";
import { type Mapping, obstacleIn } from "@pun-lang/types/internal";
import type { Arbitrary } from "fast-check";
import { CloningArbitrary, cloneable } from "./cloning.js";
import { WithinNumbers } from "./numbers.js";
import { readPredicate, readType, sourceOf } from "./read.js";
import { errorFrom, refuseJavaScript } from "./results.js";

/** `call` runs the JavaScript that the predicate uses. */
export function arbitraryOf(
  program: Program,
  written: string,
  predicate: string | undefined,
  { mapping, call }: { readonly mapping: Mapping; readonly call?: Caller | undefined },
): Arbitrary<unknown> {
  const type = readType(program, written);
  const span = { source: sourceOf("type", written), start: 0, end: written.length };
  const obstacle = obstacleIn(type, mapping);
  if (obstacle) throw errorFrom([errorAt(span, `This type ${obstacle}, and so is not plain data`)]);
  const term = predicate === undefined ? undefined : readPredicate(program, type, predicate);
  if (term && !call) refuseJavaScript(term.core, term.core.span, "This predicate");
  const layout = layoutOf(type, mapping);
  const values = valueArbitrary(program, type, term?.core, { call });
  // The way back lets fast-check shrink a value that it did not draw, such as one of its `examples`.
  const plain = (mapping === "native" ? new WithinNumbers(values, term?.core.span ?? span) : values).map(
    (value) => cloneable(() => toPlain(value, layout)),
    (data) => fromPlain(data, layout, "value"),
  );
  return new CloningArbitrary(plain);
}
