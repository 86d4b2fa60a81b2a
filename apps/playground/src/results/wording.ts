// The words for results. The runner gives data only.
import type { PropertyResult } from "@pun-lang/runner";

export const grouped = (count: number): string => count.toLocaleString("en");

export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

export const shortened = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, "")}…` : text;

const FAILED = { false: "Failed", error: "Failed with an error", diverged: "Diverged" };

/** A skipped input may be one on which the program never ends, so a pass that skipped any is not shown as a pass. */
export const standingOf = ({ status, skipped }: PropertyResult): PropertyResult["status"] | "undecided" =>
  status !== "failed" && skipped > 0 ? "undecided" : status;

export function headline(result: PropertyResult): string {
  const tests = counted(result.tests, "test");
  const discarded = result.discarded > 0 ? `, ${grouped(result.discarded)} discarded` : "";
  if (result.status === "failed") return `${FAILED[result.reason]} after ${tests}${discarded}`;
  if (standingOf(result) === "undecided")
    return `Undecided on ${counted(result.skipped, "input")}${result.tests > 0 ? `, passed ${tests}` : ""}${discarded}`;
  if (result.status === "gave-up") return `Gave up after ${tests}${discarded}`;
  if (!result.exhaustive) return `Passed ${tests}${discarded}`;
  return result.tests + result.discarded > 1 ? `Holds for every input: ${tests}${discarded}` : "Holds";
}

/** What limits the meaning of a result. */
export function caveats(result: PropertyResult): string[] {
  const { status, skipped, tooDeep, endedBy, onlyDistinct } = result;
  return [
    tooDeep > 0 &&
      `Skipped ${counted(tooDeep, "input")} that recursed more deeply than there is room for here. ` +
        "The pun command has a larger stack.",
    skipped > tooDeep && `Skipped ${counted(skipped - tooDeep, "input")} that took too long to wait for.`,
    onlyDistinct !== undefined &&
      onlyDistinct > 0 &&
      `Only ${counted(onlyDistinct, "distinct input")} among the tests.`,
    status === "passed" &&
      endedBy === "effort" &&
      "The search used up its effort before it had all its tests.",
    result.stillDiscovering === true && "The run ended while it was still finding new behaviour.",
    result.unreached !== undefined && `No input reached ${counted(result.unreached, "arm")}.`,
    status === "gave-up" && skipped === 0 && "Too few inputs met the precondition to show anything.",
    status === "failed" &&
      result.shrinkCutShort &&
      "Shrinking was cut short, so a simpler input may fail too.",
  ].filter((caveat) => caveat !== false);
}

/** `total` counts the properties without a result too. */
export function summary(results: readonly PropertyResult[], total: number): string {
  const having = (wanted: ReturnType<typeof standingOf>): number =>
    results.filter((result) => standingOf(result) === wanted).length;
  const parts: readonly (readonly [number, string])[] = [
    [having("failed"), "failed"],
    [having("undecided"), "undecided"],
    [having("gave-up"), "gave up"],
    [having("passed"), "passed"],
    [total - results.length, "not finished"],
  ];
  const said = parts.filter(([count]) => count > 0).map(([count, what]) => `${grouped(count)} ${what}`);
  return said.join(", ") || "No properties to check";
}
