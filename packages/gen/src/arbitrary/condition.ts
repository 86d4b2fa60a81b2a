import { type Code, Coverage, Halt, type Host, Machine, printValue } from "@pun-lang/interpreter";
import { Examiner, ranOut, TEST_STEPS } from "@pun-lang/interpreter/internal";
import { errorAt, renderDiagnostic, type Span } from "@pun-lang/syntax";
import { type Core, inPrelude, type Program, type Type, type Variable } from "@pun-lang/types";
import { shrink } from "../goal/drivers.js";
import { type Goal, Subject } from "../goal/subject.js";
import { type Input, Measure } from "../input/measure.js";
import { INT32 } from "../input/shape.js";
import { Shapes } from "../terms/shapes.js";

/**
 * The simplest value that runs out gets this many steps. Nothing watches the heap here, so this also bounds a loop's
 * memory.
 */
const LONG_STEPS = 12_000_000;

/** The test is false wherever the predicate holds, so a search for counterexamples lists the valid values. */
function goalOf(type: Type, predicate: Core | undefined, span: Span): Goal {
  const variable: Variable = { kind: "variable", name: "value", span };
  const literal = (value: boolean): Core => ({ kind: "literal", value, span });
  const precondition: Core = predicate
    ? { kind: "apply", callee: predicate, args: [{ kind: "local", variable, span }], span }
    : literal(true);
  const branches = [{ condition: precondition, result: literal(false) }];
  const test: Core = { kind: "if", branches, otherwise: literal(true), span };
  return { parameters: [{ variable, type }], precondition, test };
}

/** A condition is a type with its compiled predicate. */
export class Condition {
  private readonly span: Span;
  private readonly goal: Goal;
  private readonly machine: Machine;
  private readonly code: Code;
  private examiner: Examiner | undefined;

  constructor(
    private readonly program: Program,
    private readonly type: Type,
    private readonly predicate: Core | undefined,
    private readonly call?: Host["call"],
  ) {
    this.span = predicate?.span ?? { source: program.source, start: 0, end: 0 };
    this.goal = goalOf(type, predicate, this.span);
    this.machine = new Machine({ call }, new Coverage([this.goal.test]));
    this.code = this.machine.compile(this.goal.precondition, [this.goal.parameters[0].variable]);
  }

  /** Starts afresh. A used subject numbers its shapes differently, and a cached constant takes fewer steps. */
  subject(): Subject {
    this.machine.forgetConstants();
    return new Subject(this.program, this.goal, this.machine);
  }

  /** A value on which the predicate is too slow does not meet it. Throws if the predicate fails or loops. */
  holds(input: Input): boolean {
    const verdict = this.machine.run(this.code, input, TEST_STEPS);
    if (!(verdict instanceof Halt) || verdict.cause === "range") return verdict === true;
    // JavaScript's arithmetic is exact only so far, and a property would not have been given such an integer.
    if (
      verdict.fault?.identity.startsWith("misfit") &&
      new Measure(input, [new Shapes().of(this.type)]).magnitude > INT32.high
    )
      return false;
    // The examiner runs on a machine of its own, so that the steps and constants of this one stay as they are.
    this.examiner ??= new Condition(this.program, this.type, this.predicate, this.call).examinerOf();
    const ruling = this.examiner.judge(input);
    if (!(ruling.verdict instanceof Halt) || ruling.isSlow) return false;
    const { message, span } = ruling.verdict;
    const haltsAlike = (one: Input): boolean =>
      (this.machine.run(this.code, one, TEST_STEPS) as Halt).span === span;
    const simplest = ranOut(ruling.verdict)
      ? ruling
      : shrink(this.subject(), input, haltsAlike, { reach: "local" });
    const value = printValue(simplest.input[0], {
      nameOf: this.program.nameOf,
      type: this.type,
      maxLength: 200,
    });
    const place = span && !inPrelude(span) ? span : undefined;
    throw this.error(`The predicate gives no answer for ${value}: ${message}`, undefined, place);
  }

  error(title: string, hint?: string, span = this.span): Error {
    return new Error(renderDiagnostic(errorAt(span, title, "", hint)));
  }

  private examinerOf(): Examiner {
    const { machine, code, goal } = this;
    return new Examiner(machine, goal, {
      run: (input, steps) => machine.run(code, input, steps),
      shrink: (input, runsOut, effort) => shrink(this.subject(), input, runsOut, { effort, reach: "local" }),
      longSteps: LONG_STEPS,
    });
  }
}
