// `draw.from` knows no static type, so a schema's input is kept as integers on a tape.
import type { Random } from "@pun-lang/gen/internal";
import type { Int } from "@pun-lang/interpreter";
import type { Tape } from "../tape.js";
import { outputOf, type StandardSchema, validate } from "./standard.js";

const INPUTS = ["", 0, false, "a", 1, "a@a.aa", [], {}];

/** Draws an input that the schema accepts, if it finds one, as the integers that `fromSchema` reads. */
export function choicesForSchema(name: string, schema: StandardSchema, random: Random): readonly Int[] {
  const accepted = [...INPUTS.keys()].filter((at) => validate(name, schema, INPUTS[at]).issues.length === 0);
  return [random.pick(accepted) ?? 0];
}

/** Gives the schema's output, or throws `Unmade`. */
export function fromSchema(name: string, schema: StandardSchema, tape: Tape): unknown {
  return outputOf(name, schema, structuredClone(INPUTS[Number(tape.next(0, INPUTS.length - 1))]));
}
