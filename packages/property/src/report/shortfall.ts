// The words for a run that found no failure, but tested less than it should.
import { counted, grouped, type Outcome } from "@pun-lang/node";
import type { Excerpt } from "@pun-lang/runner";
import type { Rejecter } from "../call/rejections.js";
import type { Label } from "../inside/labels.js";
import { errorLike, type Scene, shown, summaryOf } from "./wording.js";

type Worst = (Rejecter & { readonly discarded: number }) | undefined;

export function blameFor(at: Excerpt | undefined, worst: Worst): string[] {
  if (worst === undefined) return [];
  const { unmade, discarded } = worst;
  const most = `rejected the most inputs, about ${grouped(discarded)}`;
  return [
    unmade ? `\`${unmade.member}\` ${most}. It ${unmade.reason}` : `This \`assume\` ${most}:`,
    ...(at ? [`    ${at.file}:${at.line}   ${at.text}`] : []),
  ];
}

const MAY_DIFFER = "This run started from the corpus and has changed it, so the next may go differently.";

const propertyError = (lines: readonly string[], at: Error | undefined, scene: Scene): Error =>
  errorLike(
    at ?? scene.declaredAt,
    {
      name: "PropertyError",
      message: [...lines, "", ...(scene.hadCorpus ? [MAY_DIFFER] : []), `Replay: ${scene.replay}`].join("\n"),
    },
    scene,
  );

const REMEDY =
  "Say what is valid with a narrower type, `using` or `draw`, or give some valid inputs in `examples`.";

export const gaveUpError = (outcome: Outcome, worst: Worst, scene: Scene): Error =>
  propertyError(
    [
      `${summaryOf(outcome)}.`,
      ...blameFor(outcome.rejectedMost, worst),
      ...(worst?.error && !worst.unmade ? [REMEDY] : []),
    ],
    worst?.error,
    scene,
  );

export const unmetError = (outcome: Outcome, unmet: readonly [string, Label][], scene: Scene): Error =>
  propertyError(
    [
      `${summaryOf(outcome)}. None failed, but they prove less than you asked:`,
      ...unmet.map(([name, { place }]) => `    ${shown(name)} was never ${place ? "true" : "reached"}`),
    ],
    unmet[0][1].place,
    scene,
  );

export const outOfTimeError = (outcome: Outcome, scene: Scene): Error =>
  propertyError(
    [
      `${summaryOf(outcome)}, since the test's time limit left no room for more. Raise \`${scene.host.timeLimit.setting}\`.`,
    ],
    undefined,
    scene,
  );

export interface Circumstances {
  /** A user who says how long to search expects the clock to end it. */
  readonly time?: number | undefined;
  readonly isReplay: boolean;
  /** An earlier try of the same test failed. */
  readonly hasFailedBefore: boolean;
}

export function notesOnPass(
  outcome: Outcome,
  worst: Worst,
  { time, isReplay, hasFailedBefore }: Circumstances,
  { host }: Scene,
): string[] {
  const { tests, endedBy, skipped } = outcome;
  const passed = `Passed ${counted(tests, "test")}`;
  return [
    isReplay && `${passed}, and searched no further, since PUN_REPLAY is set.`,
    endedBy === "effort" &&
      [`${passed}, and found no more inputs to test.`, ...blameFor(outcome.rejectedMost, worst)].join("\n"),
    endedBy === "stop" &&
      time === undefined &&
      `${passed}, and stopped to keep within \`${host.timeLimit.setting}\`. For more, set \`time\` or \`tests\`.`,
    skipped > 0 &&
      `${passed}, but cut off ${counted(skipped, "other input")} that took too many steps. A bound on the arguments avoids that.`,
    hasFailedBefore &&
      `${passed}, but failed in an earlier try, on an input that has now passed. This is flaky.`,
  ].filter((note) => note !== false);
}
