// Shrinks the input that broke a pun property, and explains what is left.
import type { Input, Subject } from "@pun-lang/gen";
import { relevanceHints } from "@pun-lang/gen/internal";
import { Halt, printValue, type Value } from "@pun-lang/interpreter";
import { printTerm } from "@pun-lang/syntax";
import type { Program, Property, Type } from "@pun-lang/types";
import { CHAR, dataTypesIn, FLOAT, isString, printTypeIn } from "@pun-lang/types/internal";
import { rounded, stopwatch } from "./clock.js";
import { falseParts } from "./explain/false-parts.js";
import { trace } from "./explain/trace.js";
import { treeOf } from "./explain/tree.js";
import { atOnce } from "./phases/attempt.js";
import type { Simplest } from "./phases/kind.js";
import { readable } from "./readable.js";
import { shortenRepeats } from "./report/repeats.js";
import type { Failure } from "./result.js";
import { simplify } from "./simplify.js";
import type { Broken, Trials } from "./trial.js";

const MAX_SHOWN_LENGTH = 100_000;

/** Adds its type to a value that may not show it, where that can decide which record or operator the body uses. */
function typed(value: string, type: Type, program: Program): string {
  if (isString(type) || (type.kind === "data" && (type.data === CHAR || type.data === FLOAT))) return value;
  const decides = [...dataTypesIn(type)].some(
    (data) => data === CHAR || data === FLOAT || data.constructors[0].labels,
  );
  return decides ? `(${value} : ${printTypeIn(program, type)})` : value;
}

function describeInput(
  { parameters, term }: Property,
  program: Program,
  input: Input,
  matters: readonly boolean[],
  print: (value: Value, type?: Type) => string,
): Pick<Failure, "counterexample" | "term" | "arguments"> {
  const { nameOf } = program;
  const args = parameters.map(({ variable: { name }, type }, at) => {
    const printed = printValue(input[at], { nameOf, type });
    const brief = shortenRepeats(printed);
    return {
      name,
      value: readable(printed),
      brief: brief === printed ? undefined : brief,
      matters: matters[at],
      tree: treeOf(input[at], type, nameOf, print),
    };
  });
  const bindings = args.map(
    ({ name, value }, at) => `let ${name} = ${typed(value, parameters[at].type, program)} in `,
  );
  return {
    counterexample: Object.fromEntries(args.map(({ name, value }) => [name, value])),
    term: bindings.join("") + printTerm(term),
    arguments: args,
  };
}

export interface Finding {
  readonly broken: Broken;
  readonly foundBy: Failure["foundBy"];
  readonly given?: true | undefined;
}

export function shrinkFinding(
  property: Property,
  subject: Subject,
  trials: Trials,
  { broken, foundBy, given }: Finding,
  stopped: () => boolean,
): Simplest<never, Failure> {
  const { program, machine } = subject;
  const { nameOf } = program;
  const elapsed = stopwatch();
  const { input, verdict, steps, log, cutShort, flaky, output, failsAlike, interrupted } = simplify(
    property,
    subject,
    trials,
    broken,
    stopped,
  );
  const reason = verdict === false ? "false" : verdict.cause === "error" ? "error" : "diverged";

  const print = (value: Value, type?: Type): string =>
    printValue(value, { nameOf, type, maxLength: MAX_SHOWN_LENGTH });
  const seen: Value[] = [];
  const show = (value: Value): void => void seen.push(value);
  const { calls } = trials;
  const explain = (): Pick<Failure, "falseParts" | "halt"> => ({
    falseParts: verdict === false ? falseParts(property, input, machine, print, show) : [],
    halt:
      verdict instanceof Halt
        ? trace(program, property, input, { verdict, steps }, calls?.call, show)
        : undefined,
  });
  const explanation = calls ? calls.replaying(log, explain) : explain();

  const describe = (matters: readonly boolean[]): Failure => ({
    reason,
    ...describeInput(property, program, input, matters, print),
    ...explanation,
    flaky,
    output: output || undefined,
    foundBy,
    given,
    shrinkMs: rounded(elapsed()),
    shrinkCutShort: cutShort,
  });
  return {
    input,
    substitution: failsAlike && {
      // "Any value fails" must not stand above a value that passes, so those in the explanation are tried first.
      options: { ...relevanceHints(subject, input), seen, interrupted },
      failsAlike: (other) => atOnce(subject.charged(failsAlike(other))),
    },
    report: (matters) => atOnce(describe(matters)),
  };
}
