// Warns of values that no arm matches, and of arms that no value reaches.
import { childrenOf, type Pattern, type Span, type Term } from "@pun-lang/syntax";
import type { Analysis } from "./analysis.js";
import type { CorePattern } from "./core.js";
import { lowerPattern } from "./lower/pattern.js";
import type { Constructor } from "./type.js";

/** The problem is exponential at worst. Past this much work on one `case`, it gets no warnings. */
const MAX_WORK = 2_000_000;

const ANY: CorePattern = { kind: "any", variable: undefined };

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

function firstAbsent(present: ReadonlyMap<Head, unknown>): Head | undefined {
  const [head] = present.keys();
  if (typeof head === "object") return head.data.constructors.find((tag) => !present.has(tag));
  if (typeof head === "boolean") return [false, true].find((value) => !present.has(value));
  let value = 0n;
  while (present.has(value)) value++;
  return value;
}

/** Splits the values by their first column, as compiling the match to a decision tree would. */
class Matcher {
  readonly reached = new Set<number>();
  work = 0;

  /** Marks the arms that some value reaches. Returns values that none matches, if there are any. */
  explore(rows: readonly Row[], width: number): CorePattern[] | undefined {
    this.work += (rows.length + 1) * (width + 1);
    if (this.work > MAX_WORK) return undefined;
    if (rows.length === 0) return Array.from({ length: width }, () => ANY);
    if (rows[0].patterns.every(({ kind }) => kind === "any")) {
      this.reached.add(rows[0].arm);
      return undefined;
    }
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
    const absent = byHead.size === 0 ? undefined : firstAbsent(byHead);
    if (byHead.size === 0 || absent !== undefined) {
      const rest = this.explore(others, width - 1);
      missing = rest && [absent === undefined ? ANY : patternOf(absent, blanksFor(absent)), ...rest];
    }
    for (const [head, group] of byHead) {
      const arity = blanksFor(head).length;
      const found = this.explore(group, width - 1 + arity);
      missing ??= found && [patternOf(head, found.slice(0, arity)), ...found.slice(arity)];
    }
    return missing;
  }
}

function show(pattern: CorePattern, nested = false): string {
  if (pattern.kind !== "construct") return pattern.kind === "any" ? "_" : String(pattern.value);
  const { tag, fields } = pattern;
  if (fields.length === 0) return tag.name;
  const listed = (): string => fields.map((field) => show(field)).join(", ");
  switch (tag.data.notation) {
    case "declared":
      return `${tag.name} [${listed()}]`;
    case "tuple":
      return `(${listed()})`;
    case "tree":
      return `[node ${fields.map((field) => show(field, true)).join(" ")}]`;
    case "list": {
      const text = `${show(fields[0], true)} :: ${show(fields[1])}`;
      return nested ? `(${text})` : text;
    }
  }
}

function checkMatch(patterns: readonly Pattern[], span: Span, what: string, analysis: Analysis): void {
  const matcher = new Matcher();
  const missing = matcher.explore(
    patterns.map((pattern, arm) => ({ patterns: [lowerPattern(pattern, analysis)], arm })),
    1,
  );
  if (matcher.work > MAX_WORK) return;
  const warn = (at: Span, title: string, message: string): void =>
    analysis.report({ severity: "warning", title, labels: [{ span: at, message }] });
  if (missing)
    warn(span, `This ${what} does not cover every value`, `nothing matches \`${show(missing[0])}\``);
  for (const [arm, pattern] of patterns.entries()) {
    if (!matcher.reached.has(arm))
      warn(pattern.span, "This arm is unreachable", "earlier arms match all that it does");
  }
}

/** The term must be well typed. */
export function checkCoverage(term: Term, analysis: Analysis): void {
  if (term.kind === "case") {
    checkMatch(
      term.arms.map(({ pattern }) => pattern),
      { ...term.span, end: term.subject.span.end },
      "`case`",
      analysis,
    );
  }
  if (term.kind === "let") {
    for (const { pattern } of term.bindings) checkMatch([pattern], pattern.span, "pattern", analysis);
  }
  for (const child of childrenOf(term)) checkCoverage(child.term, analysis);
}
