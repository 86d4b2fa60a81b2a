// `check`, which runs a property inside a test, and `property`, which declares that test too.
import { presentOwner } from "@pun-lang/node/background";
import { muteConsole } from "../call/console.js";
import { Invocation } from "../call/invocation.js";
import { check as checkProperty } from "../check.js";
import type { Host } from "../host.js";
import { errorLike } from "../report/wording.js";
import { type Mode, RUNNER, type Runner } from "../runner/runner.js";
import { isTool } from "../runner/tools.js";
import { type Place, placeOfCall, typesAt } from "./places.js";
import { runnerWithoutSetUp } from "./without-set-up.js";

const presentRunner = (): Runner => Reflect.get(globalThis, RUNNER) ?? runnerWithoutSetUp();

const errorAt = ({ error: declaredAt }: Place, message: string): Error =>
  errorLike(declaredAt, { name: "PropertyError", message }, { host: { isTool }, declaredAt });

/** The probes, the console and the runner's `expect` serve one property at a time. */
let line: Promise<unknown> = Promise.resolve();

function inTurn(work: () => Promise<void>): Promise<void> {
  const done = line.then(work);
  line = done.catch(() => {});
  return done;
}

/** This many checks have begun in each test. The later ones are remembered under a title with their number. */
const checksIn = new WeakMap<object, number>();

function numbered(host: Host): Host {
  const count = (checksIn.get(host.test) ?? 0) + 1;
  checksIn.set(host.test, count);
  host.onEnd?.(() => void checksIn.delete(host.test));
  return count > 1 ? { ...host, fullTitle: `${host.fullTitle} (check ${count})` } : host;
}

const UNAWAITED =
  "The test ended before its `check` did, so that proved nothing. Put `await` or `return` before `check`.";

/** Fails the test if it ends first, and then stops the check, which would disturb the tests after it. */
async function whileTestRuns(host: Host, place: Place, work: (host: Host) => Promise<void>): Promise<void> {
  const ending = new AbortController();
  let isDone = false;
  const atExit = (): void => {
    console.error(errorAt(place, UNAWAITED));
    process.exitCode ||= 1;
  };
  if (host.onEnd === undefined) process.once("exit", atExit);
  host.onEnd?.(() => {
    ending.abort();
    return isDone ? undefined : errorAt(place, UNAWAITED);
  });
  const signal = {
    get aborted() {
      return host.signal.aborted || ending.signal.aborted;
    },
  };
  // mocha reports through the console, so that must be heard again as soon as the test has ended.
  const mute = (): (() => void) => {
    if (ending.signal.aborted) return () => {};
    const unmute = (host.muteConsole ?? muteConsole)();
    ending.signal.addEventListener("abort", unmute);
    return () => {
      ending.signal.removeEventListener("abort", unmute);
      if (!ending.signal.aborted) unmute();
    };
  };
  try {
    await inTurn(async () =>
      ending.signal.aborted ? undefined : work({ ...host, signal, muteConsole: mute }),
    );
  } catch (error) {
    if (!ending.signal.aborted) throw error;
  } finally {
    isDone = true;
    process.off("exit", atExit);
  }
}

async function run(place: Place, title: string | undefined, body: unknown, options: unknown): Promise<void> {
  const runner = presentRunner();
  if (runner.refusal) throw errorAt(place, runner.refusal);
  if (Invocation.present && presentOwner() === Invocation.present)
    throw errorAt(
      place,
      "`check` was called inside a property. Use `draw` for values that depend on others.",
    );
  await whileTestRuns(numbered(runner.presentHost(place.frame?.file ?? "")), place, async (host) => {
    const types = await typesAt(place, title, body, runner);
    await checkProperty({ types, body, options, declaredAt: place.error }, host);
  });
}

export function check(body: unknown, options?: unknown): Promise<void> {
  return run(placeOfCall(check), undefined, body, options);
}

const ONLY_CHECK =
  "`property` needs vitest, jest or node:test. Under any other runner, call `check` inside one of its tests.";

const declarer = (mode: Mode) =>
  function declare(title: string, body: unknown, options?: unknown): void {
    const place = placeOfCall(declare);
    const runner = presentRunner();
    if (runner.declare === undefined) throw errorAt(place, runner.refusal ?? ONLY_CHECK);
    runner.declare(mode, title, () => run(place, String(title), body, options), place.frame);
  };

export const property = Object.assign(declarer("run"), { skip: declarer("skip"), only: declarer("only") });
