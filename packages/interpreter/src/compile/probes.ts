// The statements by which compiled code reports to a coverage.
import type { Core, CoreOf } from "@pun-lang/types";
import type { Coverage } from "../coverage.js";
import { CONTEXTS } from "../trace.js";
import type { Unit } from "./unit.js";

/** Before the body of an arm or a branch. */
export function probeBranch(body: Core, coverage: Coverage, unit: Unit): void {
  const [site, context] = [coverage.siteOf(body), coverage.contextOf(body)];
  const trace = unit.link(coverage.trace);
  if (coverage.conclusions.has(body)) unit.emit(`${trace}.clearBranches();`);
  if (site === undefined) return;
  const slot = coverage.hasContexts ? unit.hold(`${site * CONTEXTS} + ${trace}.context`) : site * CONTEXTS;
  unit.emit(`${unit.link(coverage.counts)}[${site}]++;`);
  unit.emit(`if (${unit.link(coverage.trace.hits)}[${slot}]++ === 0) ${trace}.enter(${slot});`);
  if (context !== undefined) unit.emit(`${trace}.context = ${context};`);
}

/** After a call in an arm. So each child of a node is in the context of that node, and not of its last sibling. */
export function resumeContext(context: number, coverage: Coverage, unit: Unit): void {
  unit.emit(`${unit.link(coverage.trace)}.context = ${context};`);
}

export function probeComparison(
  core: CoreOf<"compare" | "arithmetic">,
  a: string,
  b: string,
  coverage: Coverage,
  unit: Unit,
): void {
  const site = coverage.comparisonOf(core);
  if (site === undefined) return;
  const trace = unit.link(coverage.trace);
  const compare = (left: string, right: string): string =>
    `if (${trace}.comparing) ${trace}.compare(${site}, ${left}, ${right});`;
  if (core.kind === "arithmetic")
    unit.emit(compare(`Number(${a})`, `Math.round(Number(${a}) / Number(${b})) * Number(${b})`));
  else if (core.of === "integers") unit.emit(compare(a, b));
  else if (core.of === "characters" || core.of === "floats") unit.emit(compare(`${a}.f0`, `${b}.f0`));
  else unit.emit(`if (typeof ${a} === "number") ${compare(a, b)}`);
}
