import { type Call, type Halt, Machine, Observer, printValue, type Value } from "@pun-lang/interpreter";
import { type Caller, provesLoop } from "@pun-lang/interpreter/internal";
import { placeOf } from "@pun-lang/syntax";
import { inPrelude, type Program, type Property } from "@pun-lang/types";
import { excerptOf } from "../excerpt.js";
import type { CallMade, Failure } from "../result.js";

const OUTERMOST = 3;
const INNERMOST = 4;

/** A loop shows itself soon, and an observed call takes memory. */
const LOOP_STEPS = 200_000;
const STEPS_AFTER_PROOF = 1000;
const ERROR_STEPS = 2_000_000;

/** A function's name with the source of its arguments' values. */
export const callText = (name: string, args: readonly string[]): string =>
  [name, ...args.map((text) => (/^[[({"']|^[^\s-]+$/.test(text) ? text : `(${text})`))].join(" ");

function describe(
  { name = "<function>", span, args, types }: Call,
  omitted: number,
  { nameOf }: Program,
): CallMade {
  const shown = args.map((arg, at) => printValue(arg, { nameOf, type: types?.[at], maxLength: 60 }));
  return { ...placeOf(span), call: callText(name, shown), omitted };
}

/** Runs an input that halts once more, to see the calls that lead there. */
export function trace(
  program: Program,
  property: Property,
  input: readonly Value[],
  { verdict: halt, steps }: { readonly verdict: Halt; readonly steps: number },
  call: Caller | undefined,
  /** Hears of each value that the calls show. */
  shown: (value: Value) => void,
): Failure["halt"] {
  const observer = new Observer();
  const machine = new Machine({ call }, observer);
  const code = machine.compile(
    property.test,
    property.parameters.map(({ variable }) => variable),
  );
  const isError = halt.cause === "error";
  const loopSteps = provesLoop(halt) ? steps + STEPS_AFTER_PROOF : LOOP_STEPS;
  const again = machine.run(code, input, isError ? ERROR_STEPS : loopSteps);
  const reproduced = !isError || (again as Partial<Halt>).span === halt.span;
  const calls = reproduced ? observer.calls().filter(({ span }) => !inPrelude(span)) : [];

  const counts = new Map<object, number>();
  for (const { span } of calls) counts.set(span, (counts.get(span) ?? 0) + 1);
  const commonest = calls.reduce(
    (best, call) => ((counts.get(call.span) ?? 0) >= (counts.get(best.span) ?? 0) ? call : best),
    calls[0],
  );
  const own = halt.fault || (halt.span && inPrelude(halt.span)) ? calls.at(-1)?.span : halt.span;
  const at = excerptOf((isError || halt.fault ? own : commonest?.span) ?? property.term.span);

  const omitted = Math.max(0, calls.length - OUTERMOST - INNERMOST);
  const kept = calls.toSpliced(OUTERMOST, omitted);
  for (const { args } of kept) args.forEach(shown);
  const described = kept.map((call, index) =>
    describe(call, (index === OUTERMOST - 1 ? omitted : 0) + (kept[index + 1]?.skipped ?? 0), program),
  );
  return { message: halt.message, at, calls: described, stack: halt.fault?.stack };
}
