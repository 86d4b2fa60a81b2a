// Hands the result of a check to the host, and throws its report unless the property has passed.
import { relative } from "node:path";
import type { Outcome } from "@pun-lang/node";
import { clock } from "@pun-lang/node/background";
import { conclude, type Failure } from "@pun-lang/runner";
import type { Checked } from "@pun-lang/runner/internal";
import type { Fault } from "../call/faults.js";
import { LEAST_TESTS, type Settings } from "../settings.js";
import type { Try } from "../try.js";
import { argumentLines } from "./arguments.js";
import { drawLines, drawsOf } from "./draws.js";
import { explanations } from "./explanations.js";
import { describe, failureError } from "./failure.js";
import { faultLines, faultsOf, NO_CALL } from "./injected.js";
import { type Script, scriptOf } from "./script.js";
import { type Circumstances, gaveUpError, notesOnPass, outOfTimeError, unmetError } from "./shortfall.js";
import { excerptAt, type Scene } from "./wording.js";

type Found = NonNullable<Checked<Fault>["found"]>;

function failureOf(
  { fault, foundBy, cutShort, flaky, matters }: Found,
  { given, shrinkingSince }: Try,
  scene: Scene,
): Failure {
  const args = given.sourcesOf(fault.input, fault.tables).map((value, at) => ({
    name: given.inputs.nameAt(at),
    value,
    matters: at >= given.inputs.hidden.count || (matters[at] ?? true),
  }));
  return {
    ...describe(fault.cause, args, scene),
    flaky: flaky || undefined,
    foundBy,
    shrinkMs: Math.round(clock.now() - shrinkingSince),
    shrinkCutShort: cutShort,
  };
}

function detailsOf(
  { fault, flaky }: Found,
  failure: Failure,
  script: Script | undefined,
  one: Try,
  scene: Scene,
): string[] {
  const { cause, input, drawing } = fault;
  const { tables, args, journal } = fault;
  const { given } = one;
  const cutOff = flaky ? one.firstCutOff : one.cutOffBefore;
  const isOwn = cutOff?.attempt.input === input && cause.kind === "hung";
  return [
    ...argumentLines(failure.arguments, {
      values: one.given.shownValuesOf(input, tables),
      given: args,
      journal,
      script,
    }),
    ...drawLines(drawing, scene.host),
    ...faultLines(fault, scene.host),
    ...explanations(failure, cause, {
      recipes: given.recipesOf(input) ?? [],
      longestRequired: given.inputs.longestRequired,
      brands: given.brandsIn(input).filter((brand) => !script?.genuine.has(brand)),
      cutOff: cutOff && !isOwn ? given.sourcesOf(cutOff.attempt.input, cutOff.tables).join(", ") : undefined,
    }),
  ];
}

export function report(
  checked: Checked<Fault>,
  one: Try,
  settings: Settings & Circumstances,
  scene: Scene,
): void {
  const { found, discarded, ...counts } = checked;
  const { host } = scene;
  const { rejections, labels } = one.shared;
  if (settings.isReplay && counts.tests === 0) {
    host.skip("PUN_REPLAY is set, and this property has no example or remembered failure to run.");
    return;
  }
  const worst = counts.end === "effort" || counts.tests === 0 ? rejections.worst(host) : undefined;
  const rejecter = worst && { ...worst, discarded: Math.round(worst.share * discarded) };
  const result = conclude({
    ...counts,
    name: host.title,
    failure: found && failureOf(found, one, scene),
    conjuncts: rejecter?.frame
      ? [{ ...excerptAt(rejecter.frame, host.cwd), discarded: rejecter.discarded }]
      : [],
    tooDeep: 0,
    ms: clock.now() - one.start,
  });
  const unmet = result.status === "passed" && !settings.isReplay && !host.signal.aborted ? labels.unmet : [];
  const asksForMore =
    counts.tests < LEAST_TESTS || settings.tests !== undefined || settings.time !== undefined;
  const isCutShort = one.ranOutOfTime && counts.end === "stop" && asksForMore;
  const file = relative(host.cwd, host.file);
  const outcome: Outcome = {
    ...result,
    discarded,
    file,
    ...((unmet.length > 0 || isCutShort) && { status: "gave-up" }),
  };
  const script = found && scriptOf(found.fault, host);
  host.record({
    ...outcome,
    seed: settings.seed,
    draws: drawsOf(found?.fault.drawing, host),
    faults: faultsOf(found?.fault.injected, host),
    labels: labels.counts,
    script: script?.lines.join("\n"),
  });
  if (found && outcome.status === "failed")
    throw failureError(outcome, found.fault.cause, detailsOf(found, outcome, script, one, scene), scene);
  if (isCutShort) throw outOfTimeError(outcome, scene);
  if (unmet.length > 0) throw unmetError(outcome, unmet, scene);
  if (outcome.status === "gave-up") throw gaveUpError(outcome, rejecter, scene);
  for (const [method, wasApplied] of settings.isReplay ? [] : one.shared.wasApplied)
    if (!wasApplied)
      host.warn(
        `warning: \`apply\` skipped every call of \`${method}\`, since no earlier call had returned what it takes.`,
      );
  for (const gap of settings.isReplay ? [] : one.given.inputs.gaps) host.warn(`warning: ${gap}`);
  if (one.shared.strikes && !one.shared.hasSentCall && !settings.isReplay) host.warn(NO_CALL);
  for (const note of notesOnPass(outcome, rejecter, settings, scene)) host.warn(note);
}
