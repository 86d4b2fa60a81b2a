// The contenders for a law in `law.ts`. All run in vitest, where a property that does nothing goes first and loads the tool.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { VITEST, writeConfig } from "../vitest-project.js";
import { type Contender, type Finished, FOR_EVER, type Killed, REPLAY_SECONDS, RUNS } from "./contender.js";
import type { Entry } from "./meter.js";
import { type Conditions, type Metered, meteredNode } from "./metered.js";

const METER = fileURLToPath(new URL("../../dist/real/meter.js", import.meta.url));

interface TestFile {
  readonly imports: string;
  readonly idle: string;
  readonly law: string;
  readonly hasPlugin: boolean;
}

const PLAIN = {
  imports: 'import { test } from "vitest";',
  idle: 'test("idle", () => {});',
  hasPlugin: false,
};

const FAST_CHECK = {
  imports: `${PLAIN.imports}\nimport fc from "fast-check";\nimport checked from "./fc.mjs";`,
  idle: 'test("idle", () => fc.assert(fc.property(fc.boolean(), () => true), { numRuns: 2 }));',
  hasPlugin: false,
};

/** The base profile has Hegel's defaults, even under CI. A remembered failure would be tried first, so none is stored. */
const HEGEL = {
  imports: `${PLAIN.imports}
    import * as hegel from "@hegeldev/hegel";
    import checked from "./hegel.mjs";
    const settings = { profile: "base", database: hegel.Database.disabled };
    async function body(tc) {
      if (!(await checked(tc))) throw new Error("The law does not hold.");
    }`,
  idle: 'test("idle", () => hegel.test((tc) => void tc.draw(hegel.generators.booleans()), settings));',
  hasPlugin: false,
};

const PUN: TestFile = {
  imports: 'import { property } from "pun-lang/test";',
  idle: 'property("idle", (_flag: boolean) => true);',
  law: 'property("law", law);',
  hasPlugin: true,
};

/** The entry is the law's, and is missing if its test did not end. */
async function vitest<Meta>(
  file: TestFile,
  conditions: Conditions,
): Promise<[Metered, Entry<Meta> | undefined]> {
  const at = (name: string): string => join(conditions.cwd, name);
  const imports = `import "./meter.js";\nimport { law } from "./law.ts";\n${file.imports}`;
  copyFileSync(METER, at("meter.js"));
  writeConfig(conditions.cwd, file);
  // Or that of a folder above would apply.
  writeFileSync(at("tsconfig.json"), '{ "compilerOptions": { "types": ["node"] } }');
  writeFileSync(at("law.test.ts"), `${imports}\n${file.idle}\n${file.law}\n`);
  writeFileSync(at("entries.jsonl"), "");
  const run = await meteredNode([VITEST, "run"], conditions);
  const lines = readFileSync(at("entries.jsonl"), "utf8").split("\n").slice(0, -1);
  const [idle, law] = lines.map((line): Entry<Meta> => JSON.parse(line));
  if (idle === undefined || idle.error !== undefined)
    throw new Error(`vitest could not start in ${conditions.cwd}:\n${run.stdout}${run.stderr}`);
  return [run, law];
}

async function hunt<Meta>(
  file: TestFile,
  conditions: Conditions,
  read: (meta: Meta, output: string) => Omit<Finished, "cost"> | undefined,
): Promise<Finished | Killed> {
  const [{ status, cpu, stdout, stderr }, law] = await vitest<Meta>(file, conditions);
  if (status === null && law === undefined) return { killedAfter: cpu };
  const problem = law?.error ?? "vitest's worker ended before the test did.";
  const result = (law && read(law.meta, stdout + stderr)) ?? { tests: 0, counterexamples: [], problem };
  return { ...result, cost: { process: cpu, property: law?.cpu ?? cpu } };
}

/** Whether a test with this body passes. */
async function passes(file: Omit<TestFile, "law">, cwd: string, body: string): Promise<boolean> {
  const law = `test("law", async ({ expect }) => { ${body} });`;
  const [, entry] = await vitest({ ...file, law }, { cwd, seconds: REPLAY_SECONDS });
  return entry !== undefined && entry.error === undefined;
}

interface PunMeta {
  readonly pun?: {
    readonly status: string;
    readonly tests: number;
    readonly arguments?: readonly { readonly value: string }[];
  };
}

const pun: Contender = {
  files: ["law.ts"],
  efforts: ["default", "endless"],
  hunt(cwd, { seed, effort, seconds }) {
    const env = { PUN_SEED: `${seed}`, PUN_TESTS: "", PUN_TIME: effort === "endless" ? `${FOR_EVER}` : "" };
    return hunt<PunMeta>(PUN, { cwd, seconds, env }, ({ pun }) => {
      if (pun === undefined || pun.status === "gave-up") return undefined;
      const args = pun.arguments?.map(({ value }) => value).join(", ");
      return { tests: pun.tests, counterexamples: args === undefined ? [] : [args] };
    });
  },
  holds: (cwd, args) => passes(PLAIN, cwd, `expect(await law(${args})).toBe(true);`),
};

interface FastCheckMeta {
  readonly numRuns?: number;
  readonly path: string | null;
  readonly shown: string;
}

/** Not every value of fast-check's prints as JavaScript, so one is replayed by its seed and path. */
interface Replay {
  readonly shown: string;
  readonly seed: number;
  readonly path: string;
}

const fastCheck: Contender = {
  files: ["law.ts", "fc.mjs"],
  efforts: ["default", "thorough", "endless"],
  hunt(cwd, { seed, effort, seconds }) {
    const law = `test("law", { timeout: 0 }, async ({ task }) => {
      const { numRuns, counterexample, counterexamplePath: path } = await fc.check(checked, { seed: ${seed}, numRuns: ${RUNS[effort]} });
      Object.assign(task.meta, { numRuns, path, shown: fc.stringify(counterexample) });
    });`;
    return hunt<FastCheckMeta>({ ...FAST_CHECK, law }, { cwd, seconds }, ({ numRuns, path, shown }) => {
      // A law that changes its arguments spoils the path to the shrunk ones. The first that failed are then judged.
      const replays: Replay[] = path
        ? [
            { shown, seed, path },
            { shown: "not shrunk", seed, path: path.split(":")[0] },
          ]
        : [];
      const counterexamples = replays.map((replay) => JSON.stringify(replay));
      return numRuns === undefined ? undefined : { tests: numRuns, counterexamples };
    });
  },
  holds(cwd, counterexample) {
    const { seed, path }: Replay = JSON.parse(counterexample);
    // If the input passes, fast-check goes on to those beside it. A path that leads nowhere makes it throw.
    const body = `const replay = async () => fc.check(checked, { seed: ${seed}, path: "${path}", numRuns: 1, endOnFailure: true });
      expect((await replay().catch(() => ({}))).counterexamplePath).not.toBe("${path}");`;
    return passes(FAST_CHECK, cwd, body);
  },
};

interface HegelMeta {
  readonly tests: number;
  readonly hasPassed?: true;
}

/** Hegel prints the values that a failure drew, and then a blob that replays it. */
const HEGEL_REPORT = /(const draw_1 = .*?)\s+To reproduce this failure.*?\.reproduceFailure\("(.*?)"\)/s;

const hegel: Contender = {
  files: ["law.ts", "hegel.mjs"],
  efforts: ["default", "thorough", "endless"],
  hunt(cwd, { seed, effort, seconds }) {
    // A draw throws one of these two errors to drop its input. What follows a failure is shrinking.
    const law = `test("law", { timeout: 0 }, async ({ task }) => {
      let hasFailed = false;
      task.meta.tests = 0;
      await hegel.testAsync(async (tc) => {
        try {
          await body(tc);
          if (!hasFailed) task.meta.tests++;
        } catch (error) {
          if (!hasFailed && !["StopTestError", "AssumeError"].includes(error.name)) {
            hasFailed = true;
            task.meta.tests++;
          }
          throw error;
        }
      }, { ...settings, seed: ${seed}, testCases: ${RUNS[effort]} });
      task.meta.hasPassed = true;
    });`;
    return hunt<HegelMeta>({ ...HEGEL, law }, { cwd, seconds }, ({ tests, hasPassed }, output) => {
      if (hasPassed) return { tests, counterexamples: [] };
      const [, shown, blob] = HEGEL_REPORT.exec(output) ?? [];
      return blob === undefined ? undefined : { tests, counterexamples: [JSON.stringify({ shown, blob })] };
    });
  },
  holds(cwd, counterexample) {
    const { blob }: { blob: string } = JSON.parse(counterexample);
    const body = `const replay = new hegel.Hegel(body).settings(settings).reproduceFailure("${blob}").run();
      await expect(replay).rejects.toThrow(hegel.DidNotReproduceError);`;
    return passes(HEGEL, cwd, body);
  },
};

export const IN_VITEST = { pun, "fc-default": fastCheck, hegel };
