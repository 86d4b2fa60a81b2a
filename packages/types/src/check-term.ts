// Terms and types that come from outside a program's files, but use its names.
import type { Result, Term, TypeExpression } from "@pun-lang/syntax";
import { Analysis } from "./analysis.js";
import type { Core } from "./core.js";
import { guarded } from "./guarded.js";
import { checkComparisons } from "./infer/comparisons.js";
import { Inference } from "./infer/infer.js";
import { readType } from "./infer/read-type.js";
import { finish, instantiate, type Working } from "./infer/unknown.js";
import { prelude } from "./load-prelude.js";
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
    resolve([], term, new TopLevel(program.scope, analysis), analysis);
    const inference = new Inference(analysis);
    const type = expected ? instantiate(expected, inference.level) : inference.fresh();
    inference.check(term, type, { subject: "The term" });
    checkComparisons(analysis);
    return analysis.failed
      ? undefined
      : { type: finish(type), core: new Lowering(analysis, prelude().append).term(term) };
  });
  return resultOf(checked, analysis);
}

/** Skips inference, for a term that is well typed by construction. */
export function lowerTerm(program: Program, term: Term): Core {
  const analysis = new Analysis();
  resolve([], term, new TopLevel(program.scope, analysis), analysis);
  return new Lowering(analysis, prelude().append).term(term);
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
