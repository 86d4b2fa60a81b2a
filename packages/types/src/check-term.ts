// Terms and types that come from outside a program's files, but use its names.
import { childrenOf, type Pattern, type Result, type Term, type TypeExpression } from "@pun-lang/syntax";
import { patternsIn } from "@pun-lang/syntax/internal";
import { Analysis } from "./analysis.js";
import type { Core } from "./core.js";
import { guarded } from "./guarded.js";
import { checkComparisons } from "./infer/comparisons.js";
import { Inference } from "./infer/infer.js";
import { readType } from "./infer/read-type.js";
import { finish, instantiate, type Working } from "./infer/unknown.js";
import { preludeDefinition } from "./load-prelude.js";
import { Lowering } from "./lower/lower.js";
import type { Program } from "./program.js";
import { resolve } from "./resolve/resolve.js";
import { TopLevel } from "./resolve/top-level.js";
import { INTEGER, type Type } from "./type.js";

export interface CheckedTerm {
  readonly type: Type;
  readonly core: Core;
}

function resultOf<T>(value: T | undefined, analysis: Analysis): Result<T> {
  return value === undefined || analysis.failed
    ? { ok: false, diagnostics: analysis.diagnostics }
    : { ok: true, value };
}

/** A type variable in `expected` is any type that fits. */
export function checkTerm(program: Program, term: Term, expected?: Type): Result<CheckedTerm> {
  const analysis = new Analysis();
  const checked = guarded(term.span, analysis, () => {
    const topLevel = new TopLevel(program.scope, analysis);
    resolve([], term, topLevel, analysis);
    const inference = new Inference(analysis, topLevel);
    const type = expected ? instantiate(expected, inference.level) : inference.fresh();
    inference.check(term, type, { subject: "The term" });
    inference.settle(0);
    checkComparisons(analysis);
    return analysis.failed
      ? undefined
      : { type: finish(type), core: new Lowering(analysis, preludeDefinition).term(term) };
  });
  return resultOf(checked, analysis);
}

const TYPED_FORMS: ReadonlySet<Term["kind"]> = new Set([
  "record",
  "select",
  "annotated",
  "float",
  "character",
  "string",
]);

/** Whether the term's meaning may depend on its types: which record it uses, or which operands. */
function needsTypes(term: Term): boolean {
  const isTyped = (pattern: Pattern | undefined): boolean =>
    pattern !== undefined &&
    (TYPED_FORMS.has(pattern.kind as Term["kind"]) || patternsIn(pattern).some(isTyped));
  const patterns =
    term.kind === "case"
      ? term.arms
      : term.kind === "lambda"
        ? term.parameters
        : term.kind === "let"
          ? term.bindings.flatMap((binding) => [binding, ...binding.parameters])
          : [];
  return (
    TYPED_FORMS.has(term.kind) ||
    patterns.some(({ pattern }) => isTyped(pattern)) ||
    childrenOf(term).some((child) => needsTypes(child.term))
  );
}

/** For a term that is well typed by construction. It skips inference, unless the term needs it or a type is given. */
export function lowerTerm(program: Program, term: Term, type?: Type): Core {
  if (type || needsTypes(term)) {
    const checked = checkTerm(program, term, type);
    if (checked.ok) return checked.value.core;
    throw new Error(`The term is not well typed: ${checked.diagnostics[0].title}`);
  }
  const analysis = new Analysis();
  resolve([], term, new TopLevel(program.scope, analysis), analysis);
  return new Lowering(analysis, preludeDefinition).term(term);
}

/** As for a property's parameter, whatever the type leaves open becomes `integer`. */
export function checkType(program: Program, written: TypeExpression): Result<Type> {
  const analysis = new Analysis();
  const open = (): Working => INTEGER;
  const topLevel = new TopLevel(program.scope, analysis);
  const read = (): Type =>
    finish(readType(written, { variable: open, blank: open, mistake: open }, topLevel, analysis));
  return resultOf(guarded(written.span, analysis, read), analysis);
}
