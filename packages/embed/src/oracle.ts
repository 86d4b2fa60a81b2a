import { type Code, Halt, type Machine } from "@pun-lang/interpreter";
import { fromPlain, layoutOf, signatureOf, toPlain } from "@pun-lang/interpreter/internal";
import { errorAt } from "@pun-lang/syntax";
import { type CheckedTerm, type Core, inPrelude, printType, type Variable } from "@pun-lang/types";
import { type Mapping, obstacleIn } from "@pun-lang/types/internal";
import { placeOfError } from "./error-place.js";
import { errorFrom, refuseJavaScript } from "./results.js";

const MAX_STEPS = 100_000_000;

export type Oracle = (...args: unknown[]) => unknown;

export function oracleOf(
  machine: Machine,
  name: string,
  { type, core }: CheckedTerm,
  mapping: Mapping,
): Oracle {
  const { parameters, result } = signatureOf(type);
  const { span } = core;
  refuseJavaScript(core, span, "This term");
  const obstacle = [...parameters, result].map((type) => obstacleIn(type, mapping)).find(Boolean);
  if (obstacle) {
    const title = `Only data can pass between JavaScript and pun, but this is a \`${printType(type)}\``;
    const hint = obstacle.includes("function")
      ? "Apply it to its functions in pun, as in `map abs`."
      : `Its type ${obstacle}.`;
    throw errorFrom([errorAt(span, title, "", hint)]);
  }
  const variables = parameters.map((): Variable => ({ kind: "variable", name: "argument", span }));
  const args = variables.map((variable): Core => ({ kind: "local", variable, span }));
  const place = core.kind === "global" && !inPrelude(core.definition.span) ? core.definition.span : span;
  const [layouts, resultLayout] = [
    parameters.map((type) => layoutOf(type, mapping)),
    layoutOf(result, mapping),
  ];
  const call: Core = args.length === 0 ? core : { kind: "apply", callee: core, args, span };
  let code: Code | undefined;
  return (...given) => {
    // Further arguments are ignored, as JavaScript's own functions do, so `items.map(oracle)` works.
    const input = layouts.map((layout, at) => fromPlain(given[at], layout, `${name}: arguments[${at}]`));
    code ??= machine.compile(call, variables);
    const value = machine.run(code, input, MAX_STEPS);
    if (value instanceof Halt)
      throw errorFrom([errorAt(placeOfError(value, call, variables, input) ?? place, value.message)]);
    return toPlain(value, resultLayout);
  };
}
