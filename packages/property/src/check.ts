// Checks one property that is written in TypeScript.
import { isRefusal, type Refusal, type Schema } from "@pun-lang/typescript/schema";
import { Misuse } from "@pun-lang/typescript/values";
import { openCorpus } from "./corpus.js";
import { watchGuidance } from "./guidance/unprobed.js";
import type { Host } from "./host.js";
import { Memory } from "./memory.js";
import { replayCommand, testsForReplay } from "./report/replay.js";
import { report } from "./report/report.js";
import { errorLike, shown } from "./report/wording.js";
import { leaveNote } from "./running.js";
import { settingsFor } from "./settings.js";
import { show } from "./show/show.js";
import { type Callable, Try } from "./try.js";

/** A property as the user wrote it. No compiler need have checked its body and its options. */
export interface Property {
  readonly types: Schema | Refusal;
  readonly body: unknown;
  readonly options: unknown;
  /** Its stack starts where the property is declared. */
  readonly declaredAt: Error;
}

/** Without `apply`, each input that needs an earlier result was discarded, so a pass would leave methods untried. */
function refuseResults({ types }: Schema): void {
  const [refusal] = types.flatMap((node) => (node.kind === "result" ? [node.refusal] : []));
  if (refusal)
    throw new Misuse(
      `${refusal.path} ${refusal.problem}. A method returns it, so make each call with \`apply(target, call)\`, which passes earlier results on.`,
    );
}

async function checkBody(
  schema: Schema,
  body: Callable,
  { options = {}, declaredAt }: Property,
  host: Host,
): Promise<void> {
  const memory = Memory.of(host);
  const settings = settingsFor(options, host, memory.seed);
  const corpus = openCorpus(settings, host);
  const hadCorpus = corpus && corpus.lines.length > 0;
  const scene = { host, declaredAt, replay: replayCommand(host, settings.seed, hadCorpus), hadCorpus };
  const unguidedNote = watchGuidance(body, host);
  for (const warning of schema.warnings ?? []) host.warn(`warning: ${warning}`);
  for (;;) {
    const one = new Try(schema, body, settings, memory, host, corpus);
    const removeNote = leaveNote(host, settings.seed, scene.replay);
    const checked = await one.run().finally(removeNote);
    if (checked === undefined) continue;
    if (one.shared.tour) show(one.shared.tour, checked, one, host);
    if (!checked.found && !settings.isReplay && !memory.hidden.has("calls")) refuseResults(schema);
    const tests = testsForReplay(checked, one.searchedMs, settings);
    const replay = replayCommand(host, settings.seed, hadCorpus, tests);
    report(checked, one, { ...settings, hasFailedBefore: memory.hasFailed }, { ...scene, replay });
    // A run that tried every input needed no guidance.
    const note = checked.end === "exhaustive" || settings.isReplay ? undefined : unguidedNote();
    if (note) host.warn(note);
    return memory.forget();
  }
}

/** Rejects, with the report, unless the property passes. */
export async function check(property: Property, host: Host): Promise<void> {
  const { types, declaredAt, body } = property;
  try {
    if (isRefusal(types)) throw new Misuse(`${types.path} ${types.problem}. ${types.remedy}`);
    if (typeof body !== "function")
      throw new Misuse(`The property's body must be a function, but is ${shown(body)}.`);
    await checkBody(types, body as Callable, property, host);
  } catch (error) {
    if (!(error instanceof Misuse)) throw error;
    throw errorLike(declaredAt, { name: "PropertyError", message: error.message }, { host, declaredAt });
  }
}
