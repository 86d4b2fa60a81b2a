// The wording of one property's outcome.
import { withEscapes } from "@pun-lang/syntax/internal";
import type { PropertyResult } from "../result.js";
import { failureLines, pointAt } from "./details.js";
import { counted, grouped } from "./numbers.js";
import type { Style } from "./style.js";

/** A property's result, as the reports give it. */
export type Outcome = PropertyResult & {
  readonly file: string;
  /** Set if an interruption ended it. */
  readonly interrupted?: true;
  /** Set if its worker was lost, to the cause. */
  readonly crashed?: string;
};

/** What follows the dots. */
export function headline(outcome: Outcome, { colours }: Style): string {
  const { tests, discarded, skipped, exhaustive, endedBy } = outcome;
  const notes = [
    discarded > 0 && `${grouped(discarded)} discarded`,
    skipped > 0 && `${grouped(skipped)} skipped as too slow`,
  ];
  const aside = (...first: (string | false)[]): string => {
    const text = [...first, ...notes].filter(Boolean).join(", ");
    return text && colours.dim(` (${text})`);
  };
  if (outcome.status === "failed") {
    const how = { false: "failed", error: "failed with an error", diverged: "failed by diverging" }[
      outcome.reason
    ];
    const recalled = outcome.given ? "on the given input" : "on a remembered input";
    const known: Partial<Record<string, string>> = { memory: recalled, example: "on an example" };
    const when = known[outcome.foundBy] ?? `after ${counted(tests, "test")}`;
    return `${colours.red(how)} ${when}${aside(outcome.flaky === true && "flaky")}`;
  }
  if (outcome.status === "gave-up") {
    return `${colours.yellow(outcome.interrupted ? "interrupted" : "gave up")} after ${counted(tests, "test")}${aside()}`;
  }
  return (
    colours.green("ok") +
    aside(
      exhaustive && tests + discarded > 1 && `exhaustive, ${counted(tests, "input")}`,
      endedBy !== undefined && counted(tests, "test"),
    )
  );
}

/** Branches that a search has stopped getting nearer to are seldom reached with more time, so alone they get no advice. */
function timeAdvice({ stillDiscovering, unreached, stats, endedBy }: Outcome): string | undefined {
  if (!stillDiscovering) return undefined;
  const left = unreached
    ? `, with ${grouped(unreached)} ${unreached === 1 ? "branch" : "branches"} unreached${stats ? "" : " (see --stats)"}`
    : "";
  return `Ended still finding new behaviour${left}. Try ${endedBy === "stop" ? "a longer --time" : "--time 60"}.`;
}

export function detailLines(outcome: Outcome, style: Style): string[] {
  if (outcome.status === "failed") return failureLines(outcome, style);
  const { status, tests, endedBy, onlyDistinct, rejectedMost, crashed, skipped } = outcome;
  const lines: string[] = [];
  if (crashed) lines.push(`  The check could not finish: ${withEscapes(crashed)}.`);
  if (onlyDistinct) lines.push(`  Only ${counted(onlyDistinct, "distinct input")} among the tests.`);
  if (status === "passed" && endedBy === "effort")
    lines.push(`  The search used up its effort before it had the tests asked for.`);
  const advice = status === "passed" ? timeAdvice(outcome) : undefined;
  if (advice) lines.push(style.colours.dim(`  ${advice}`));
  if (status === "gave-up" && skipped > 0 && tests === 0)
    lines.push("  No input finished within the limits on steps and recursion.");
  if (rejectedMost && !outcome.interrupted) {
    lines.push(
      `  This part of the precondition rejected the most inputs, ${grouped(rejectedMost.discarded)}:`,
      pointAt(rejectedMost, style),
    );
  }
  return lines;
}
