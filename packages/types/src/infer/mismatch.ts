// The wording of type errors.
import { type Diagnostic, errorAt, type Label, type Span, type Term } from "@pun-lang/syntax";
import { typePrinter } from "../print-type.js";
import type { Constructor } from "../type.js";
import { counted } from "../words.js";
import { type Clash, forEachPart, prune, type Working } from "./unknown.js";

/** Why a term has to have some type. */
export interface Demand {
  /** Starts the sentence "… must be TYPE". */
  readonly subject: string;
  readonly because?: Label | undefined;
  readonly hint?: string | undefined;
}

const MAX_SHOWN_PARTS = 60;

function rigidNames(types: readonly Working[]): Set<string> {
  const names = new Set<string>();
  for (const type of types) {
    forEachPart(type, (part) => part.kind === "unknown" && part.rigid !== undefined && names.add(part.rigid));
  }
  return names;
}

export function show(...types: Working[]): string[] {
  const print = typePrinter(rigidNames(types), MAX_SHOWN_PARTS);
  return types.map((type) => `\`${print(type)}\``);
}

export function nameOf(callee: Term): string {
  if (callee.kind === "construct") return `\`${callee.name.text}\``;
  return callee.kind === "variable" ? `\`${callee.name}\`` : "this function";
}

function arityOf(type: Working): number {
  let arity = 0;
  for (let rest = prune(type); rest.kind === "function"; rest = prune(rest.to)) arity++;
  return arity;
}

function missingArguments(term: Term | undefined, found: Working, expected: Working): string | undefined {
  const missing = arityOf(found) - arityOf(expected);
  if (missing <= 0 || (term?.kind !== "apply" && term?.kind !== "variable")) return undefined;
  const [callee, given] = term.kind === "apply" ? [term.callee, term.args.length] : [term, 0];
  const problem = missing === 1 ? "An argument is missing" : "Arguments are missing";
  return `${problem}: ${nameOf(callee)} takes ${given + missing}, but is given ${given === 0 ? "none" : given}.`;
}

export function mismatch(
  at: { span: Span; term?: Term },
  found: Working,
  expected: Working,
  clash: Clash,
  demand: Demand,
): Diagnostic {
  const [wanted, got] = show(expected, found);
  if (clash === "infinite") {
    const hint = "A value is used as a part of itself, or a function as its own argument or result.";
    return errorAt(
      at.span,
      "This would need a type that contains itself",
      `${got} would have to be ${wanted}`,
      hint,
    );
  }
  const [rigid] = rigidNames([expected, found]);
  const tooGeneral = `The signature promises that this works for every type \`${rigid}\`. Write the type that is meant, or a number such as \`0\` to have it inferred.`;
  const sameName = "These are two types with one name, declared in different files.";
  return {
    severity: "error",
    title: `${demand.subject} must be ${wanted}, but this is ${got}`,
    labels: [{ span: at.span, message: `this is ${got}` }, ...(demand.because ? [demand.because] : [])],
    hint:
      (prune(found).kind === "function" ? demand.hint : undefined) ??
      (clash === "rigid" ? tooGeneral : undefined) ??
      missingArguments(at.term, found, expected) ??
      (wanted === got ? sameName : undefined),
  };
}

export function tooManyArguments(
  callee: Term,
  type: Working,
  accepted: number,
  args: readonly Term[],
): Diagnostic {
  const [shown] = show(type);
  const title =
    accepted === 0
      ? `This is given ${counted(args.length, "argument")}, but it is ${shown} and not a function`
      : `Too many arguments: ${nameOf(callee)} takes ${accepted}, but is given ${args.length}`;
  const extra = args[accepted].span;
  const onNextLine = /[\r\n]\s*$/.test(extra.source.text.slice(callee.span.end, extra.start));
  const hint = onNextLine
    ? "Is an operator, a comma or a `.` missing at the end of the line before?"
    : undefined;
  return {
    severity: "error",
    title,
    labels: [
      { span: callee.span, message: `this is ${shown}` },
      { span: extra, message: "this argument is left over" },
    ],
    hint: hint ?? (accepted > 0 ? "A call that is itself an argument needs parentheses." : undefined),
  };
}

/** `written` is what follows the constructor: its fields, or arguments that were meant as fields. */
export function wrongFields(
  span: Span,
  tag: Constructor,
  written: readonly { span: Span }[],
  bracketed: boolean,
): Diagnostic {
  const { name, fields } = tag;
  const text = (part: { span: Span }): string => part.span.source.text.slice(part.span.start, part.span.end);
  const title = `\`${name}\` has ${counted(fields.length, "field")}, but is given ${bracketed && written.length > 0 ? written.length : "none"}`;
  const usable = written.length > 0 && written.every((part) => /^.{1,40}$/.test(text(part)));
  if (fields.length === 0) {
    const list = usable ? written.map(text).join(", ") : "…";
    return errorAt(
      span,
      title,
      "",
      `Brackets after a constructor hold its fields. If a list follows it, write \`(${name}) [${list}]\`.`,
    );
  }
  const example = usable && written.length === fields.length ? written.map(text) : fields.map(() => "_");
  return errorAt(
    span,
    title,
    "",
    `A constructor's fields go in brackets: \`${name} [${example.join(", ")}]\`.`,
  );
}
