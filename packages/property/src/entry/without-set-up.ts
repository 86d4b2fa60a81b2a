// No set-up has run. A runner that has one is told the line to add. Any other gets `check`, without guidance.
import { createRequire } from "node:module";
import { join } from "node:path";
import { ledger } from "../guidance/unprobed.js";
import type { Host } from "../host.js";
import { plainHost } from "../runner/plain-host.js";
import { readCallsInNode } from "../runner/reader.js";
import type { Mode, Runner } from "../runner/runner.js";
import { isMocha } from "../runner/tools.js";

const VITEST = `pun's plugin has not run. Add it to vitest.config.ts:

    import { pun } from "pun-lang/vitest";
    export default defineConfig({ plugins: [pun()] });

With \`test.projects\`, it goes in each project, unless that has \`extends: true\`.`;

const JEST = `pun is not set up for jest. Wrap the configuration in jest.config.js:

    const { pun } = require("pun-lang/jest");
    module.exports = pun({ /* your configuration */ });`;

const REGISTER = "node --import pun-lang/register";

const NODE_TEST = `pun is not set up for node:test. Add its flag to the command:

    ${REGISTER} --test`;

const MOCHA = `pun is not set up for mocha. Add its flag to the command:

    mocha --require pun-lang/register`;

type Test = ((title: string, run: () => Promise<void>) => void) & {
  readonly [One in Exclude<Mode, "run">]: Test;
};

/** vitest and Bun have these in common. Older versions lack the second. */
interface Tests {
  readonly test: Test;
  onTestFinished?(callback: () => void): void;
}

const globalNamed = <T>(name: PropertyKey): T | undefined => Reflect.get(globalThis, name);

const refusing = (refusal: string, test?: Test): Runner => ({
  load: () => undefined,
  presentHost: plainHost,
  refusal,
  ...(test && { declare: (mode, title, run) => (mode === "run" ? test : test[mode])(title, run) }),
});

function unguided(reason: string, details: () => Partial<Host> = () => ({})): Runner {
  ledger().blindness = `The search had no guidance from the code under test, and may have missed a failure. ${reason}`;
  return { load: () => undefined, presentHost: (file) => ({ ...plainHost(file), ...details() }) };
}

/** Such a runner is taken to have its default time limit. */
function insideTest(
  { onTestFinished }: Tests,
  title: string | undefined,
  command: readonly string[],
): Partial<Host> {
  const start = performance.now();
  const endsTest = (callback: () => Error | undefined): void =>
    onTestFinished?.(() => {
      const error = callback();
      if (error) throw error;
    });
  return {
    timeLimit: { ms: 5000, setting: "timeout", left: (ms) => start + ms - performance.now() },
    command: (file) => [...command, file],
    ...(title !== undefined && { title, fullTitle: title, test: {} }),
    ...(onTestFinished && { onEnd: endsTest }),
  };
}

function vitestVersion(): string {
  try {
    return createRequire(join(process.cwd(), "package.json"))("vitest/package.json").version;
  } catch {
    // vitest may have been started from outside the project.
    return "";
  }
}

function underVitest(vitest: Tests): Runner {
  const version = vitestVersion();
  if (!/^(?:[012]\.|3\.[01]\.)/.test(version)) return refusing(VITEST, vitest.test);
  const title = (): string | undefined =>
    globalNamed<{ current?: { name: string } }>("__vitest_worker__")?.current?.name;
  return unguided(`pun's plugin needs vitest 3.2 or later, and this is ${version}.`, () =>
    insideTest(vitest, title(), ["npx", "vitest", "run"]),
  );
}

function underBun(): Runner {
  const isTest = process.env.NODE_ENV === "test";
  const runner = unguided(
    "pun cannot add its probes under Bun. It can under Node, with vitest, jest or node:test.",
    () =>
      isTest
        ? insideTest(createRequire(__filename)("bun:test"), undefined, ["bun", "test"])
        : { command: (file) => ["bun", file] },
  );
  return { ...runner, callsIn: readCallsInNode };
}

export function runnerWithoutSetUp(): Runner {
  const vitest = globalNamed<Tests>("__vitest_index__");
  if (vitest) return underVitest(vitest);
  if (process.versions.bun) return underBun();
  if (Symbol.for("$$jest-matchers-object") in globalThis && process.env.JEST_WORKER_ID)
    return refusing(JEST, globalNamed("test"));
  if (process.env.NODE_TEST_CONTEXT) return refusing(NODE_TEST);
  if (isMocha()) return refusing(MOCHA);
  return unguided(`To guide it, run this with \`${REGISTER}\`.`);
}
