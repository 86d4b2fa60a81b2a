// These edits call the program's own functions that return a type, as people's generators do to build valid values.
import { type Code, Halt } from "@pun-lang/interpreter";
import { type Core, type Definition, inPrelude, type Type, type Variable } from "@pun-lang/types";
import { callsJavaScript } from "@pun-lang/types/internal";
import { type Change, changing, type Edit, type Editor } from "../edit/editor.js";
import type { Part } from "../input/anatomy.js";
import type { TypedShape } from "../terms/shapes.js";
import type { Subject } from "./subject.js";

/** Each function needs some effort to be found useless, so only this many are tried for one type. */
const MAX_PER_SHAPE = 16;

/** Drawn arguments may ask for any depth, and this many steps are too few to overflow even a small stack. */
const STEPS = 3000;

function fits(type: Type, shape: TypedShape, chosen: (TypedShape | undefined)[]): boolean {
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

/** Makes the edit that calls a function, on the value that is there if the function takes one. */
function callOf(definition: Definition, result: TypedShape, subject: Subject): Edit | undefined {
  const inputs: Type[] = [];
  let output = definition.type;
  for (; output.kind === "function"; output = output.to) inputs.push(output.from);
  const chosen: (TypedShape | undefined)[] = [];
  if (output.kind !== "data" || !fits(output, result, chosen)) return undefined;
  const parameters = inputs.map((type) => subject.universe.of(type, chosen));
  if (parameters.some((shape) => !shape.inhabited || shape.holdsFunction)) return undefined;
  // What JavaScript did with an input that is no test would be neither reported nor undone.
  if (subject.program.foreign.length > 0 && callsJavaScript(definition.body)) return undefined;

  const { span } = definition;
  const variables = parameters.map((): Variable => ({ kind: "variable", name: "_", span }));
  const callee: Core = { kind: "global", definition, span };
  const args = variables.map((variable): Core => ({ kind: "local", variable, span }));
  const call: Core = args.length === 0 ? callee : { kind: "apply", callee, args, span };
  const slots = [...parameters.keys()].filter((at) => parameters[at] === result);
  let code: Code | undefined;
  const changeOf = ({ random, drawer, sources }: Editor, size: number): Change => {
    const slot = random.pick(slots);
    const values = parameters.map((shape, at) => {
      if (at === slot || !shape.grows) return at === slot ? 0 : drawer.value(shape, 0);
      const donated = random.chance(0.7) ? sources.donor()?.partsOf(shape)[0]?.value : undefined;
      return donated ?? drawer.value(shape, random.scaled(slots.length > 0 ? 4 : size + 4));
    });
    return (old) => {
      code ??= subject.machine.compile(call, variables);
      if (slot !== undefined) values[slot] = old;
      const value = subject.charged(subject.machine.run(code, values, STEPS));
      return value instanceof Halt ? old : value;
    };
  };
  const isOutermost = ({ parent }: Part): boolean => parent?.shape !== result;
  const edit = changing("call", result, (editor, from) => changeOf(editor, from.size), isOutermost);
  return slots.length > 0 ? { ...edit, builder: { shape: result, changeOf } } : edit;
}

/** The functions that the property uses come first. Of the prelude's, only those count. */
export function callEdits(shape: TypedShape, subject: Subject): Edit[] {
  // A function that came out of the program would have no term to be printed by.
  if (shape.kind !== "data" || shape.holdsFunction) return [];
  const used = subject.code.flatMap((core) => (core.kind === "global" ? [core.definition] : []));
  const others = [...subject.program.scope.values.values()].flat().filter(({ span }) => !inPrelude(span));
  return [...new Set([...used, ...others])]
    .flatMap((definition) => callOf(definition, shape, subject) ?? [])
    .slice(0, MAX_PER_SHAPE);
}
