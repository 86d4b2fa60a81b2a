// The program's own functions that return a type. People's generators call these to build valid values.
import type { Code } from "@pun-lang/interpreter";
import type { Core, Definition, Type, Variable } from "@pun-lang/types";
import type { Shape } from "../shape.js";
import type { Subject } from "../subject.js";

export interface Builder {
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
    .filter(({ span }) => span.source.name !== "<prelude>");
  const definitions = [...new Set([...used, ...others])];
  return Array.from(shapes).flatMap((shape) => {
    // A function that came out of the program would have no term to be printed by.
    if (shape.kind !== "data" || shape.holdsFunction) return [];
    return definitions
      .flatMap((definition) => builderOf(definition, shape, subject) ?? [])
      .slice(0, MAX_PER_SHAPE);
  });
}
