import type { Excerpt, PropertyResult } from "@pun-lang/runner";
import { FILE, type Planned } from "../protocol.js";

/**
 * The arms that some property could reach, and that none did. A property that ran no test, or did not
 * finish, leaves its arms in doubt, and those are not given.
 */
export function unreachedArms(plan: readonly Planned[], results: readonly PropertyResult[]): Excerpt[] {
  const byName = new Map(results.map((result) => [result.name, result]));
  const missed = new Map<number, Excerpt>();
  const cleared = new Set<number>();
  for (const { name, arms } of plan) {
    const result = byName.get(name);
    const listed = result && result.tests > 0 ? (result.stats?.unreached ?? []) : [];
    const own = new Map(listed.filter(({ file }) => file === FILE).map((arm) => [arm.start, arm]));
    for (const [start, arm] of own) missed.set(start, arm);
    for (const start of arms) if (!own.has(start)) cleared.add(start);
  }
  return [...missed.values()].filter(({ start }) => !cleared.has(start)).sort((a, b) => a.start - b.start);
}
