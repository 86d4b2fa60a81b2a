import { type Inputs, type Properties, precondition, withArbitraries } from "../inputs.js";
import { laws } from "./laws.js";
import type * as Program from "./program.js";

export function properties(program: typeof Program, inputs: Inputs<Program.Term>): Properties {
  return withArbitraries(laws(program, precondition(inputs)), {
    "one-round-keeps-type": [inputs.subject],
    "many-rounds-keep-type": [inputs.subject],
  });
}
