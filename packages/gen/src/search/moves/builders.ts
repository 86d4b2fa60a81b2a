// The program's own functions that return a type. People's generators call these to build valid values.
import { type Code, Halt } from "@pun-lang/interpreter";
import { type Core, type Definition, inPrelude, type Type, type Variable } from "@pun-lang/types";
import { Anatomy, type Part } from "../../anatomy.js";
import type { Shape } from "../../shape.js";
import { HELPER_STEPS, type Subject } from "../../subject.js";
import type { Move, Mover } from "./mover.js";

interface Builder {
  readonly result: Shape;
  readonly parameters: readonly Shape[];
  /** Compiled on first use. */
  code(): Code;
}

/** Each needs some effort to be found useless, so only this many are tried for one type. */
const MAX_PER_SHAPE = 16;

function fits(type: Type, shape: Shape, chosen: (Shape | undefined)[]): boolean {
  if (type.kind === "variable") {
    chosen[type.id] ??= shape;
    return chosen[type.id] === shape;
  }
  if (type.kind !== "data") return type.kind === shape.kind && type.kind !== "function";
  return (
    shape.type.kind === "data" &&
    shape.type.data === type.data &&
    type.args.every((arg, at) => fits(arg, shape.args[at], chosen))
  );
}

function builderOf(definition: Definition, result: Shape, subject: Subject): Builder | undefined {
  const inputs: Type[] = [];
  let output = definition.type;
  for (; output.kind === "function"; output = output.to) inputs.push(output.from);
  const chosen: (Shape | undefined)[] = [];
  if (output.kind !== "data" || !fits(output, result, chosen)) return undefined;
  const parameters = inputs.map((type) => subject.universe.of(type, chosen));
  if (parameters.some((shape) => !shape.inhabited || shape.holdsFunction)) return undefined;

  const { span } = definition;
  const variables = parameters.map((): Variable => ({ kind: "variable", name: "_", span }));
  const callee: Core = { kind: "global", definition, span };
  const args = variables.map((variable): Core => ({ kind: "local", variable, span }));
  let code: Code | undefined;
  return {
    result,
    parameters,
    code() {
      code ??= subject.machine.compile(
        args.length === 0 ? callee : { kind: "apply", callee, args, span },
        variables,
      );
      return code;
    },
  };
}

/** Those that the property uses come first. Of the prelude's, only those count. */
export function buildersFor(shapes: Iterable<Shape>, subject: Subject): Builder[] {
  const used = subject.code.flatMap((core) => (core.kind === "global" ? [core.definition] : []));
  const others = Array.from(subject.program.scope.values.values())
    .flat()
    .filter(({ span }) => !inPrelude(span));
  const definitions = [...new Set([...used, ...others])];
  return Array.from(shapes).flatMap((shape) => {
    // A function that came out of the program would have no term to be printed by.
    if (shape.kind !== "data" || shape.holdsFunction) return [];
    return definitions
      .flatMap((definition) => builderOf(definition, shape, subject) ?? [])
      .slice(0, MAX_PER_SHAPE);
  });
}

/** Calls one of the program's functions, on the value that is there if the function takes one. */
function call({ result, parameters, code }: Builder, mover: Mover): Move {
  const { subject, drawer, pool } = mover.workshop;
  const { random } = drawer;
  const { machine } = subject;
  const slots = [...parameters.keys()].filter((at) => parameters[at] === result);
  const holdsScalars = [...result.inside].some(({ kind }) => kind === "character" || kind === "float");
  const any = (part: Part): boolean => part.shape === result;
  const outermost = (part: Part): boolean => any(part) && part.parent?.shape !== result;
  return (from) => {
    const part = mover.part(from, result.recursive && random.chance(0.1) ? any : outermost);
    if (part === undefined) return undefined;
    drawer.begin(from.size, random.chance(0.5) ? from.integers : [], from);
    const slot = random.pick(slots);
    const args = parameters.map((shape, at) => {
      if (at === slot) return part.value;
      const donor = shape.grows && random.chance(0.7) ? pool.near(random.below(from.size + 1)) : undefined;
      const borrowed = donor?.parts.find((one) => one.shape === shape);
      return borrowed?.value ?? drawer.value(shape, random.scaled(slots.length > 0 ? 4 : from.size + 4));
    });
    const value = machine.run(code(), args, HELPER_STEPS);
    subject.work += machine.steps;
    if (value instanceof Halt || value === part.value) return undefined;
    // A result that shares its parts can be far larger than the steps that built it.
    const built = machine.steps > 200 || holdsScalars ? new Anatomy([value], [result]) : undefined;
    return built && !(built.whole && built.ordinary) ? undefined : from.with(part, value);
  };
}

export function builderMoves(shapes: readonly Shape[], mover: Mover): Move[] {
  return buildersFor(shapes, mover.workshop.subject).map((builder) => call(builder, mover));
}
