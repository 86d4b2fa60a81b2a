import { CONTEXTS, OUTCOMES, type Trace } from "@pun-lang/interpreter/internal";
import type { Probes } from "./probes.js";

/** Adds the last run to a trace. Its sites are shared out by a hash, so give it some thousands of each kind. */
export function addToTrace(probes: Probes, trace: Trace): void {
  const [branchSites, comparisonSites] = [trace.hits.length / CONTEXTS, trace.left.length / OUTCOMES];
  probes.report({
    branch: (key, times) => trace.branch(((key >>> 0) % branchSites) * CONTEXTS, times),
    comparison: (key, left, right) => trace.keepCloser((key >>> 0) % comparisonSites, left, right),
  });
  const met = trace.words && probes.wordsMet();
  if (met) trace.addWords(met);
}
