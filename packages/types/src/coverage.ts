// Warns of values that no arm matches, and of arms that no value reaches.

import { type Arm, childrenOf, type FunctionParameter, type Span, type Term } from "@pun-lang/syntax";
import { printCharacter, printString } from "@pun-lang/syntax/internal";
import type { Analysis } from "./analysis.js";
import type { CorePattern } from "./core.js";
import { memoised } from "./infer/unknown.js";
import { ANY, characterIn, lowerPattern, type StandIn } from "./lower/pattern.js";
import { CHAR, type Constructor, FLOAT, LIST } from "./type.js";

/** The problem is exponential at worst. Past this much work on one `case`, it gets no warnings. */
const MAX_WORK = 2_000_000;

const LETTER_A = 97n;

type Head = Constructor | bigint | boolean;

interface Row {
  readonly patterns: readonly CorePattern[];
  readonly arm: number;
}

const headOf = (pattern: CorePattern): Head | undefined =>
  pattern.kind === "any" ? undefined : pattern.kind === "literal" ? pattern.value : pattern.tag;

const blanksFor = (head: Head): CorePattern[] => (typeof head === "object" ? head.fields.map(() => ANY) : []);

function patternOf(head: Head, fields: readonly CorePattern[]): CorePattern {
  return typeof head === "object"
    ? { kind: "construct", tag: head, fields }
    : { kind: "literal", value: head };
}

/** `least` is the first integer to try. */
function firstAbsent(present: ReadonlyMap<Head, unknown>, least: bigint): Head | undefined {
  const [head] = present.keys();
  if (typeof head === "object") return head.data.constructors.find((tag) => !present.has(tag));
  if (typeof head === "boolean") return [false, true].find((value) => !present.has(value));
  let value = least;
  while (present.has(value)) value++;
  return value;
}

/** Splits the values by their first column, as compiling the match to a decision tree would. */
class Matcher {
  readonly reached = new Set<number>();
  work = 0;

  /** An arm with a guard may let any value pass on to the later ones. */
  constructor(private readonly guarded: ReadonlySet<number>) {}

  /** Marks the arms that some value reaches. Returns values that none matches, if there are any. */
  explore(all: readonly Row[], width: number, least = 0n): CorePattern[] | undefined {
    this.work += (all.length + 1) * (width + 1);
    if (this.work > MAX_WORK) return undefined;
    let passed = 0;
    for (; all[passed]?.patterns.every(({ kind }) => kind === "any"); passed++) {
      this.reached.add(all[passed].arm);
      if (!this.guarded.has(all[passed].arm)) return undefined;
    }
    const rows = all.slice(passed);
    if (rows.length === 0) return Array.from({ length: width }, () => ANY);
    const others: Row[] = [];
    const byHead = new Map<Head, Row[]>();
    const widened = (head: Head, { patterns, arm }: Row): Row => ({
      patterns: [...blanksFor(head), ...patterns],
      arm,
    });
    for (const { patterns, arm } of rows) {
      const [first, ...rest] = patterns;
      const head = headOf(first);
      if (head === undefined) {
        others.push({ patterns: rest, arm });
        for (const [known, group] of byHead) group.push(widened(known, { patterns: rest, arm }));
      } else {
        const group = byHead.get(head) ?? others.map((row) => widened(head, row));
        group.push({ patterns: [...(first.kind === "construct" ? first.fields : []), ...rest], arm });
        byHead.set(head, group);
      }
      this.work += head === undefined ? byHead.size : others.length;
      if (this.work > MAX_WORK) return undefined;
    }
    let missing: CorePattern[] | undefined;
    const absent = byHead.size === 0 ? undefined : firstAbsent(byHead, least);
    if (byHead.size === 0 || absent !== undefined) {
      const rest = this.explore(others, width - 1);
      missing = rest && [absent === undefined ? ANY : patternOf(absent, blanksFor(absent)), ...rest];
    }
    for (const [head, group] of byHead) {
      const arity = blanksFor(head).length;
      const found = this.explore(group, width - 1 + arity, head === CHAR.constructors[0] ? LETTER_A : 0n);
      missing ??= found && [patternOf(head, found.slice(0, arity)), ...found.slice(arity)];
    }
    return missing;
  }
}

/** Nothing unless the pattern is a whole list of characters. */
function stringIn(pattern: CorePattern): string | undefined {
  if (pattern.kind !== "construct" || pattern.tag.data !== LIST) return undefined;
  if (pattern.fields.length === 0) return "";
  const first = characterIn(pattern.fields[0]);
  const rest = first && stringIn(pattern.fields[1]);
  return rest === undefined ? undefined : first + rest;
}

function show(pattern: CorePattern, nested = false): string {
  if (pattern.kind !== "construct") return pattern.kind === "any" ? "_" : String(pattern.value);
  const { tag, fields } = pattern;
  if (fields.length === 0) return tag.name;
  const listed = (): string => fields.map((field) => show(field)).join(", ");
  switch (tag.data.notation) {
    case "float":
      return "_";
    case "character": {
      const character = characterIn(pattern);
      return character === undefined ? "_" : printCharacter(character);
    }
    case "record":
    case "declared": {
      if (tag.labels === undefined) return `${tag.name} [${listed()}]`;
      const entries = tag.labels.flatMap((label, at) => {
        const shown = show(fields[at]);
        return shown === "_" ? [] : [`${label}: ${shown}`];
      });
      if (tag.data.notation === "record") return entries.length === 0 ? "_" : `{ ${entries.join(", ")} }`;
      return entries.length === 0 ? `${tag.name} {}` : `${tag.name} { ${entries.join(", ")} }`;
    }
    case "tuple":
      return `(${listed()})`;
    case "tree":
      return `[node ${fields.map((field) => show(field, true)).join(" ")}]`;
    case "list": {
      const whole = stringIn(pattern);
      if (whole !== undefined) return printString(whole);
      const text = `${show(fields[0], true)} :: ${show(fields[1])}`;
      return nested ? `(${text})` : text;
    }
  }
}

function checkMatch(
  arms: readonly Pick<Arm, "pattern" | "guard">[],
  span: Span,
  what: string,
  analysis: Analysis,
): void {
  const guarded = new Set<number>();
  // Only their equality matters, so each float has a number. The two zeros share one.
  const numberOf = memoised((_: number, index) => BigInt(index));
  const rows = arms.map(({ pattern, guard }, arm) => {
    if (guard) guarded.add(arm);
    const standIn: StandIn = ({ value }) => {
      if (typeof value === "number")
        return {
          kind: "construct",
          tag: FLOAT.constructors[0],
          fields: [{ kind: "literal", value: numberOf(value) }],
        };
      // A long string is not spelt out, so nothing is known of what it matches.
      guarded.add(arm);
      return ANY;
    };
    return { patterns: [lowerPattern(pattern, analysis, standIn)], arm };
  });
  const matcher = new Matcher(guarded);
  const missing = matcher.explore(rows, 1);
  if (matcher.work > MAX_WORK) return;
  const warn = (at: Span, title: string, message: string): void =>
    analysis.report({ severity: "warning", title, labels: [{ span: at, message }] });
  if (missing) {
    const problem = guarded.size > 0 ? "nothing is sure to match" : "nothing matches";
    warn(span, `This ${what} does not cover every value`, `${problem} \`${show(missing[0])}\``);
  }
  for (const [arm, { pattern }] of arms.entries()) {
    if (!matcher.reached.has(arm))
      warn(pattern.span, "This arm is unreachable", "earlier arms match all that it does");
  }
}

export function checkParameters(parameters: readonly FunctionParameter[], analysis: Analysis): void {
  for (const { pattern } of parameters)
    if (pattern) checkMatch([{ pattern }], pattern.span, "pattern", analysis);
}

/** The term must be well typed. */
export function checkCoverage(term: Term, analysis: Analysis): void {
  if (term.kind === "case")
    checkMatch(term.arms, { ...term.span, end: term.subject.span.end }, "`case`", analysis);
  if (term.kind === "lambda") checkParameters(term.parameters, analysis);
  if (term.kind === "let") {
    for (const { pattern, parameters } of term.bindings) {
      checkMatch([{ pattern }], pattern.span, "pattern", analysis);
      checkParameters(parameters, analysis);
    }
  }
  for (const child of childrenOf(term)) checkCoverage(child.term, analysis);
}
