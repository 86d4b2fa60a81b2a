// Finds the preconditions at the head of a property's body, and splits them into conjuncts.
import type { Binding, Span, Term } from "@pun-lang/syntax";
import type { Core, CoreBinding } from "../core.js";
import type { Property } from "../program.js";
import { temporary } from "./chains.js";
import type { Lowering } from "./lower.js";

type Step =
  | { readonly kind: "written"; readonly bindings: readonly Binding[]; readonly span: Span }
  | { readonly kind: "evaluate"; readonly bindings: readonly CoreBinding[]; readonly span: Span }
  | { readonly kind: "require"; readonly conjuncts: Core[] };

export const isLiteral = (term: Term | Core, value: boolean): boolean =>
  "value" in term && term.value === value;

/** The two sides of `a && b`, or of `if a then b else false`, which is the same core term. */
function sidesOfAnd(core: Core): readonly [Core, Core] | undefined {
  if (core.kind !== "if" || core.branches.length > 1 || !isLiteral(core.otherwise, false)) return undefined;
  return [core.branches[0].condition, core.branches[0].result];
}

/** The arguments of a call to a function that is conjunction by its definition, whatever its name. */
function argumentsOfAnd(core: Core): readonly Core[] | undefined {
  if (core.kind !== "apply" || core.callee.kind !== "global" || core.args.length !== 2) return undefined;
  const { body } = core.callee.definition;
  if (body.kind !== "lambda" || body.parameters.length !== 2) return undefined;
  const sides = sidesOfAnd(body.body) ?? [];
  const joinsBoth = body.parameters.every((parameter) =>
    sides.some((side) => side.kind === "local" && side.variable === parameter),
  );
  return joinsBoth ? core.args : undefined;
}

function stepsOf(condition: Core): Step[] {
  const sides = sidesOfAnd(condition);
  if (sides) return sides.flatMap(stepsOf);
  if (!argumentsOfAnd(condition)) return [{ kind: "require", conjuncts: [condition] }];
  // A function evaluates all its arguments, so an error in a later one counts even if an earlier one is false.
  const leaves = (core: Core): Core[] => argumentsOfAnd(core)?.flatMap(leaves) ?? [core];
  const bindings = leaves(condition).map((value) => ({ variable: temporary(value.span), value }));
  const conjuncts = bindings.map(({ variable }): Core => ({ kind: "local", variable, span: variable.span }));
  return [
    { kind: "evaluate", bindings, span: condition.span },
    { kind: "require", conjuncts },
  ];
}

function headOf(body: Term, lowering: Lowering): { steps: Step[]; conclusion: Term } {
  const steps: Step[] = [];
  // A `let` belongs to the head only if a precondition follows it.
  let [count, conclusion] = [0, body];
  for (let rest = body; ; ) {
    if (rest.kind === "let") {
      steps.push({ kind: "written", bindings: rest.bindings, span: rest.span });
      rest = rest.body;
      continue;
    }
    let conditions: readonly Term[];
    if (rest.kind === "operators" && rest.operators[0] === "==>") {
      [conditions, rest] = [rest.operands.slice(0, -1), rest.operands[rest.operators.length]];
    } else if (
      rest.kind === "if" &&
      rest.branches.length === 1 &&
      isLiteral(rest.otherwise, true) &&
      !isLiteral(rest.branches[0].result, false)
    ) {
      [conditions, rest] = [[rest.branches[0].condition], rest.branches[0].result];
    } else return { steps: steps.slice(0, count), conclusion };
    for (const step of conditions.map(lowering.term).flatMap(stepsOf)) {
      const last = steps.at(-1);
      if (last?.kind === "require" && step.kind === "require") last.conjuncts.push(...step.conjuncts);
      else steps.push(step);
    }
    [count, conclusion] = [steps.length, rest];
  }
}

export function lowerProperty(
  body: Term,
  lowering: Lowering,
): Pick<Property, "conjuncts" | "test" | "precondition" | "conclusion" | "consequent"> {
  const { span } = body;
  const { steps, conclusion } = headOf(body, lowering);
  const conjuncts = steps.flatMap((step) => (step.kind === "require" ? step.conjuncts : []));
  const indexOf = new Map(conjuncts.map((conjunct, index) => [conjunct, BigInt(index)]));
  const literal = (value: bigint | boolean): Core => ({ kind: "literal", value, span });

  // Without a result for a rejection, the conjuncts are left out.
  const around = (last: Core, rejected?: (conjunct: Core) => Core): Core =>
    steps.reduceRight((rest: Core, step): Core => {
      if (step.kind === "written") return lowering.bindings(step.bindings, rest, step.span);
      if (rejected === undefined) return rest;
      if (step.kind === "evaluate")
        return { kind: "let", bindings: step.bindings, body: rest, span: step.span };
      // Each rejection is a branch of one flat `if`, so that many conjuncts do not nest.
      const branches = step.conjuncts.map((conjunct) => ({
        condition: {
          kind: "compare",
          operator: "==",
          of: "booleans",
          left: conjunct,
          right: literal(false),
          span: conjunct.span,
        } as const,
        result: rejected(conjunct),
      }));
      return { kind: "if", branches, otherwise: rest, span: rest.span };
    }, last);

  const lowered = lowering.term(conclusion);
  return {
    conjuncts: conjuncts.map((conjunct) => conjunct.span),
    test: around(lowered, (conjunct) => literal(indexOf.get(conjunct) ?? 0n)),
    conclusion: around(lowered),
    consequent: lowered,
    precondition: around(literal(true), () => literal(false)),
  };
}
