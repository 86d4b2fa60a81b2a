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

/** `hasTime` is whether the user said how long to search, and so expects the clock to end it. */
export function noteOnPass(outcome: Outcome, hasTime: boolean, { host }: Scene): string | undefined {
  const passed = `Passed ${counted(outcome.tests, "test")}`;
  if (outcome.endedBy === "effort")
    return [`${passed}, and found no more inputs to test.`, ...blameFor(outcome.rejectedMost)].join("\n");
  return outcome.endedBy === "stop" && !hasTime
    ? `${passed}, and stopped to keep within \`${host.timeLimit.setting}\`. For more, set \`time\` or \`tests\`.`
    : undefined;
}
