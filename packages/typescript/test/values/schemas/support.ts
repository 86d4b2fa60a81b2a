import { Explorer, Problem, Random, shrinking } from "@pun-lang/gen/internal";
import { Trace } from "@pun-lang/interpreter/internal";
import { choicesForSchema, fromSchema, Inputs, Unmade } from "../../../src/values/index.js";
import { simplest, Tape } from "../../../src/values/tape.js";

/** A type is the name of a kind, a list of one type for an array, a function that gives a node, or an object of types. */
export function inputsOf(schema, input) {
  const types = [];
  const nodeOf = (type) => {
    if (typeof type === "string") return { kind: type };
    if (typeof type === "function") return type(refOf);
    if (Array.isArray(type)) return { kind: "array", element: refOf(type[0]) };
    const fields = Object.entries(type).map(([name, one]) => ({
      name: name.replace("?", ""),
      type: refOf(one),
      optional: name.endsWith("?") || undefined,
    }));
    return { kind: "object", fields, indexes: [] };
  };
  const refOf = (type) => types.push(nodeOf(type)) - 1;
  const type = refOf(() => ({ kind: "made", by: "schema", member: ["S"], name: "S", input: refOf(input) }));
  return new Inputs({ parameters: [{ name: "x", type }], types }, { using: { S: schema } });
}

function problemOf(inputs) {
  const problem = new Problem(inputs.shapes, { strings: [], numbers: [] }, new Trace(0, 0));
  problem.extras.draws = inputs.draws;
  problem.extras.menders = inputs.menders;
  return problem;
}

function madeBy(make) {
  try {
    return make();
  } catch (thrown) {
    if (thrown instanceof Unmade) return thrown;
    throw thrown;
  }
}

export const made = (inputs, input) => madeBy(() => inputs.argumentsOf(input)[0]);

/** Gives the inputs of a search, each with its value or with why it has none. */
export function searched(inputs, count, seed = "1") {
  const explorer = new Explorer(problemOf(inputs), { seed });
  const found = [];
  for (let tries = 0; tries < 4 * count && found.length < count; tries++) {
    const attempt = explorer.attempting();
    for (let step = attempt.next(); !step.done; ) {
      const value = made(inputs, step.value);
      found.push({ input: step.value, value });
      step = attempt.next(value instanceof Unmade ? "rejected" : "accepted");
    }
  }
  return found;
}

/** Shrinks the last of a search's inputs that fails. */
export function shrunk(inputs, fails, seed) {
  const isFailure = (value) => !(value instanceof Unmade) && fails(value);
  const { input } = searched(inputs, 150, seed).findLast(({ value }) => isFailure(value));
  const steps = shrinking(problemOf(inputs), input, { reach: "local" });
  let step = steps.next();
  while (!step.done) step = steps.next(isFailure(made(inputs, step.value)));
  return made(inputs, step.value.input);
}

export const read = (schema, choices) => madeBy(() => fromSchema("S", schema, new Tape(choices, simplest)));

export function drawnFrom(schema, count) {
  const random = new Random("1");
  return Array.from({ length: count }, () => read(schema, choicesForSchema("S", schema, random)));
}
