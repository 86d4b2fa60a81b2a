// The words for a run that found no failure, but had fewer tests than it should.
import { counted, grouped, type Outcome } from "@pun-lang/node";
import type { Discards } from "@pun-lang/runner";
import { errorLike, type Scene, summaryOf } from "./wording.js";

const blameFor = (rejecter: Discards | undefined): string[] =>
  rejecter
    ? [
        `This \`assume\` rejected the most inputs, about ${grouped(rejecter.discarded)}:`,
        `    ${rejecter.file}:${rejecter.line}   ${rejecter.text}`,
      ]
    : [];

/** The stack of `assumedAt` starts at the `assume` that rejected the most. */
export function gaveUpError(outcome: Outcome, assumedAt: Error | undefined, scene: Scene): Error {
  const lines = [
    `${summaryOf(outcome)}.`,
    ...blameFor(outcome.rejectedMost),
    ...(assumedAt ? ["Build a valid value from the arguments in the body, or give some in `examples`."] : []),
    "",
    `Replay: ${scene.replay}`,
  ];
  return errorLike(
    assumedAt ?? scene.declaredAt,
    { name: "PropertyError", message: lines.join("\n") },
    scene,
  );
}

export interface Circumstances {
  /** The user said how long to search, and so expects the clock to end it. */
  readonly hasTime: boolean;
  /** An earlier try of the same test failed. */
  readonly hasFailedBefore: boolean;
}

export function notesOnPass(
  outcome: Outcome,
  { hasTime, hasFailedBefore }: Circumstances,
  { host }: Scene,
): string[] {
  const { tests, endedBy, skipped, rejectedMost } = outcome;
  const passed = `Passed ${counted(tests, "test")}`;
  return [
    endedBy === "effort" &&
      [`${passed}, and found no more inputs to test.`, ...blameFor(rejectedMost)].join("\n"),
    endedBy === "stop" &&
      !hasTime &&
      `${passed}, and stopped to keep within \`${host.timeLimit.setting}\`. For more, set \`time\` or \`tests\`.`,
    skipped > 0 &&
      `${passed}, but cut off ${counted(skipped, "other input")} that took too many steps. A bound on the arguments avoids that.`,
    hasFailedBefore &&
      `${passed}, but failed in an earlier try, on an input that has now passed. This is flaky.`,
  ].filter((note) => note !== false);
}
