// From an input that breaks a property to the simplest one, with its explanation.
import { type Input, type Subject, shrink, whichMatter } from "@pun-lang/gen";
import { Halt, printValue, type Value } from "@pun-lang/interpreter";
import { printTerm } from "@pun-lang/syntax";
import type { Program, Property, Type } from "@pun-lang/types";
import { CHAR, dataTypesIn, FLOAT, isString, printTypeIn } from "@pun-lang/types/internal";
import { rounded, stopwatch } from "./clock.js";
import { falseParts } from "./explain/false-parts.js";
import { trace } from "./explain/trace.js";
import { treeOf } from "./explain/tree.js";
import type { Failure } from "./result.js";
import { LONG_STEPS, ranOut, TEST_STEPS } from "./steps.js";
import type { Broken, Trials } from "./trial.js";

const MAX_SHOWN_LENGTH = 100_000;

/** A simpler input seldom needs many more steps, and waiting for those that do would use up the effort. */
const stepsForCandidates = (steps: number): number =>
  Math.min(50_000 + 10 * steps, Math.max(TEST_STEPS, 3 * steps));

/** A slow failure gets room for a few hundred candidates, up to some seconds' worth. */
const effortFor = (steps: number): number => Math.min(1_500_000_000, Math.max(120_000_000, 400 * steps));

/** Adds its type to a value that may not show it, where that can decide which record or operator the body uses. */
function typed(value: string, type: Type, program: Program): string {
  if (isString(type) || (type.kind === "data" && (type.data === CHAR || type.data === FLOAT))) return value;
  const decides = [...dataTypesIn(type)].some(
    (data) => data === CHAR || data === FLOAT || data.constructors[0].labels,
  );
  return decides ? `(${value} : ${printTypeIn(program, type)})` : value;
}

export interface Finding {
  readonly broken: Broken;
  readonly foundBy: Failure["foundBy"];
}

export function describeFailure(
  property: Property,
  subject: Subject,
  trials: Trials,
  { broken, foundBy }: Finding,
  interrupted: () => boolean,
): Failure {
  const { program, machine } = subject;
  const { nameOf } = program;
  const elapsed = stopwatch();
  const original = broken.verdict;
  const reason = original === false ? "false" : original.cause === "error" ? "error" : "diverged";
  const failsAlike = (input: Input): boolean => {
    const verdict = trials.run(input, stepsForCandidates(broken.steps));
    return original === false ? verdict === false : verdict instanceof Halt && verdict.span === original.span;
  };
  // An input that diverges was shrunk on the way to finding that it does.
  const { input, cutShort } =
    reason === "diverged"
      ? broken
      : shrink(subject, broken.input, failsAlike, { interrupted, effort: effortFor(broken.steps) });
  const again = reason === "error" ? trials.run(input, Math.max(LONG_STEPS, 3 * broken.steps)) : original;
  const verdict = ranOut(again) ? original : again;

  const print = (value: Value, type?: Type): string =>
    printValue(value, { nameOf, type, maxLength: MAX_SHOWN_LENGTH });
  const seen: Value[] = [];
  const show = (value: Value): void => void seen.push(value);
  const parts = verdict === false ? falseParts(property, input, machine, print, show) : [];
  const halt = verdict instanceof Halt ? trace(program, property, input, verdict, show) : undefined;
  // "Any value fails" must not stand above a value that passes.
  const matter =
    reason === "diverged"
      ? input.map(() => true)
      : whichMatter(subject, input, failsAlike, { seen, interrupted });

  const args = property.parameters.map(({ variable: { name }, type }, at) => ({
    name,
    value: printValue(input[at], { nameOf, type }),
    matters: matter[at],
    tree: treeOf(input[at], type, nameOf, print),
  }));
  return {
    reason,
    counterexample: Object.fromEntries(args.map(({ name, value }) => [name, value])),
    term:
      args
        .map(
          ({ name, value }, at) => `let ${name} = ${typed(value, property.parameters[at].type, program)} in `,
        )
        .join("") + printTerm(property.term),
    arguments: args,
    falseParts: parts,
    halt,
    foundBy,
    shrinkMs: rounded(elapsed()),
    shrinkCutShort: cutShort,
  };
}
