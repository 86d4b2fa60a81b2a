// `draw.from` knows no static type, so a schema's input is made from integers on a tape, and then mended.
import type { Random } from "@pun-lang/gen/internal";
import type { Int } from "@pun-lang/interpreter";
import type { TypeNode } from "../../schema.js";
import type { Tape } from "../tape.js";
import { byChance, type Choose } from "./choose.js";
import { type Mended, Mender } from "./mender.js";
import { Narrowing } from "./narrowing.js";
import { Outline } from "./outline.js";
import { Samples } from "./samples.js";
import { jsonSchemaOf, type StandardSchema, Validator } from "./standard.js";

const MOST_DRAWS = 3;

interface Maker {
  readonly validator: Validator;
  make(choose: Choose): Mended;
}

const makers = new WeakMap<StandardSchema, Maker>();

function makerOf(name: string, schema: StandardSchema): Maker {
  const known = makers.get(schema);
  if (known?.validator.name === name) return known;
  const types: TypeNode[] = [{ kind: "unknown" }];
  const [validator, samples, json] = [new Validator(name, schema), new Samples(types), jsonSchemaOf(schema)];
  let root = new Narrowing(types, json, "samples").narrowed(undefined);
  if (types[root].kind === "unknown")
    root = new Outline(types, new Mender(validator, samples, 0)).typeAt(undefined, []);
  const mender = new Mender(validator, samples, root);
  const maker: Maker = { validator, make: (choose) => mender.mend(samples.of(root, choose)) };
  makers.set(schema, maker);
  return maker;
}

/** Draws an input that the schema accepts, if it finds one, as the integers that `fromSchema` reads. */
export function choicesForSchema(name: string, schema: StandardSchema, random: Random): readonly Int[] {
  const [maker, choose] = [makerOf(name, schema), byChance(random)];
  for (let left = MOST_DRAWS; ; left--) {
    const made: number[] = [];
    const { verdict } = maker.make((low, high) => made[made.push(choose(low, high) + 0) - 1]);
    if (verdict.issues.length === 0 || left === 1) return made;
  }
}

/** Gives the schema's output, or throws `Unmade`. */
export function fromSchema(name: string, schema: StandardSchema, tape: Tape): unknown {
  const { validator, make } = makerOf(name, schema);
  return validator.outputOf(make((low, high) => Number(tape.next(low, high)) + 0).verdict);
}
