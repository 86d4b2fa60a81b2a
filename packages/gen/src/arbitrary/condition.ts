import { type Code, Coverage, Halt, type Host, Machine, printValue, type Value } from "@pun-lang/interpreter";
import { errorAt, renderDiagnostic, type Span } from "@pun-lang/syntax";
import { type Core, inPrelude, type Program, type Type, type Variable } from "@pun-lang/types";
import type { Input } from "../input/measure.js";
import { shrink } from "../shrink/shrink.js";
import { type Goal, Subject } from "../subject/subject.js";

const STEPS = 1_100_000;

/** For the simplest value that runs out. Nothing watches the heap here, so this also bounds a loop's memory. */
const LONG_STEPS = 12_000_000;

const BLAME_EFFORT = 200 * STEPS;

/** The test is false wherever the predicate holds, so a search for counterexamples lists the valid values. */
function goalOf(type: Type, predicate: Core | undefined, span: Span): Goal {
  const variable: Variable = { kind: "variable", name: "value", span };
  const literal = (value: boolean): Core => ({ kind: "literal", value, span });
  const precondition: Core = predicate
    ? { kind: "apply", callee: predicate, args: [{ kind: "local", variable, span }], span }
    : literal(true);
  const branches = [{ condition: precondition, result: literal(false) }];
  return {
    parameters: [{ variable, type }],
    precondition,
    test: { kind: "if", branches, otherwise: literal(true), span },
  };
}

/** A type with its compiled predicate. */
export class Condition {
  private readonly span: Span;
  private readonly goal: Goal;
  private readonly machine: Machine;
  private readonly code: Code;
  /** Saves asking again whether the predicate loops. It decides no value. */
  private onlySlow = false;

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
    const verdict = this.machine.run(this.code, input, STEPS);
    if (!(verdict instanceof Halt)) return verdict === true;
    if (verdict.cause === "range") return false;
    if (verdict.cause === "error" || !this.onlySlow) {
      // On a machine of its own, so that the steps and constants of this one stay as they are.
      new Condition(this.program, this.type, this.predicate, this.call).blame(input, verdict);
      this.onlySlow = true;
    }
    return false;
  }

  error(title: string, hint?: string, span = this.span): Error {
    return new Error(renderDiagnostic(errorAt(span, title, "", hint)));
  }

  /** Throws with the simplest value that halts alike, unless that value shows the predicate to be only slow. */
  private blame(first: Input, halt: Halt): void {
    const { machine, code, program } = this;
    let longestFinished = 0;
    const haltsAlike = (input: Input): boolean => {
      const verdict = machine.run(code, input, STEPS);
      if (verdict instanceof Halt) return verdict.span === halt.span;
      longestFinished = Math.max(longestFinished, machine.steps);
      return false;
    };
    const { input } = shrink(this.subject(), first, haltsAlike, { effort: BLAME_EFFORT, reach: "local" });
    const verdict: Value | Halt = machine.run(code, input, LONG_STEPS);
    if (!(verdict instanceof Halt)) return;
    // The stack can give out before the steps do. That shows no loop if simpler values came close and finished.
    if (verdict.cause !== "error" && longestFinished > machine.steps / 4) return;
    const value = printValue(input[0], { nameOf: program.nameOf, type: this.type, maxLength: 200 });
    throw this.error(
      `The predicate gives no answer for ${value}: ${verdict.message}`,
      undefined,
      verdict.span && !inPrelude(verdict.span) ? verdict.span : undefined,
    );
  }
}
