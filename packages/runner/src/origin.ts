// Two bugs can give one verdict: each makes a conjunct of the conclusion false, or both halt in one helper. Running a
// failing input once more tells which it has met, so that shrinking keeps to the first.
import type { Input } from "@pun-lang/gen";
import { type Halt, Machine, Observer } from "@pun-lang/interpreter";
import { type Caller, LONG_STEPS } from "@pun-lang/interpreter/internal";
import type { Core, Property } from "@pun-lang/types";

/** Origins are compared by identity. */
export type Origin = (input: Input) => unknown;

/** Each conjunct nests the code a level deeper. */
const MOST_CONJUNCTS = 100;

/** Makes a term that gives the number of the conclusion's first false conjunct, unless it has only one. */
function numbered(conclusion: Core): Core | undefined {
  const { span } = conclusion;
  let count = 0;
  const before = (core: Core, rest: Core): Core => {
    if (core.kind === "let") return { ...core, body: before(core.body, rest) };
    if (core.kind === "if" && core.branches.length === 1 && count < MOST_CONJUNCTS) {
      const {
        branches: [{ condition, result }],
        otherwise,
      } = core;
      if (otherwise.kind === "literal" && otherwise.value === false)
        return before(condition, before(result, rest));
    }
    const otherwise: Core = { kind: "literal", value: BigInt(++count), span };
    return { kind: "if", branches: [{ condition: core, result: rest }], otherwise, span };
  };
  const term = before(conclusion, { kind: "literal", value: 0n, span });
  return count > 1 ? term : undefined;
}

/** Tells apart the inputs that meet the precondition and give this verdict, unless all have the same origin. */
export function originFor(
  property: Property,
  verdict: false | Halt,
  call: Caller | undefined,
): Origin | undefined {
  const variables = property.parameters.map(({ variable }) => variable);
  if (verdict === false) {
    const term = numbered(property.conclusion);
    if (term === undefined) return undefined;
    const machine = new Machine({ call });
    const code = machine.compile(term, variables);
    return (input) => {
      const number = machine.run(code, input, LONG_STEPS);
      return typeof number === "number" ? number : undefined;
    };
  }
  // A fault of JavaScript has a stack of its own.
  if (verdict.cause !== "error" || verdict.fault) return undefined;
  const observer = new Observer();
  const machine = new Machine({ call }, observer);
  const code = machine.compile(property.test, variables);
  const body = property.term.span;
  return (input) => {
    machine.run(code, input, LONG_STEPS);
    const calls = observer.calls();
    // The origin is the outermost call of the function that halted, since a simpler input recurses less.
    const { span } = calls.find(({ name }) => name === calls.at(-1)?.name) ?? {};
    // A property that calls a function twice has not found two bugs in it.
    return span?.source === body.source && body.start <= span.start && span.end <= body.end
      ? undefined
      : span;
  };
}
