import { afterAll, describe, expect, test } from "vitest";
import { type Storage, TypeReader } from "../../src/checker/index.js";
import { type Files, IMPORT, project, removeProjects, SMALL_CONFIG, show, write } from "./support.js";

afterAll(removeProjects);

const TEXT = `${IMPORT}import type { A } from "./a";\nproperty("a", (a: A) => true);`;
const FILES = { ...SMALL_CONFIG, "a/index.ts": "export type A = 1;" };

const kept = new Map<string, Map<string, string>>();

function storageOf(folder: string): Storage {
  const entries = kept.get(folder) ?? new Map<string, string>();
  kept.set(folder, entries);
  return { read: (name) => entries.get(name), write: (name, text) => void entries.set(name, text) };
}

/** What a new run reads, and whether it had to start TypeScript. */
async function run(folder: string, text = TEXT, version = "1"): Promise<[string, "started" | "cached"]> {
  const reader = new TypeReader({ cache: { storage: storageOf(folder), version } });
  try {
    const { calls } = await reader.properties(`${folder}/a.test.ts`, text);
    return [show(calls[0].result), reader.isRunning ? "started" : "cached"];
  } finally {
    reader.close();
  }
}

describe("the cache", () => {
  test("answers until the file, pun or what the types came from changes", async () => {
    const folder = project(FILES);
    expect(await run(folder)).toEqual(["a: 1", "started"]);
    expect(await run(folder)).toEqual(["a: 1", "cached"]);
    expect(await run(folder, TEXT, "2")).toEqual(["a: 1", "started"]);
    const text = TEXT.replace("a: A", "b: A");
    expect(await run(folder, text, "2")).toEqual(["b: 1", "started"]);
    const changes: readonly (readonly [Files, string])[] = [
      [{ "a/index.ts": "export type A = 2;" }, "b: 2"],
      [{ "a.ts": "export type A = 3;" }, "b: 3"],
      [{ "a.ts": "export interface Keys { x: 1 } export type A = keyof Keys;" }, 'b: "x"'],
      [
        { "far/away.d.ts": 'import "../a"; declare module "../a" { interface Keys { y: 1 } }' },
        'b: "x" | "y"',
      ],
      [
        { "a.ts": 'export type { A } from "kit";', "node_modules/kit/index.d.ts": "export type A = 4;" },
        "b: 4",
      ],
      [{ "node_modules/kit/index.d.ts": "export type A = 5;" }, "b: 5"],
    ];
    for (const [files, expected] of changes) {
      write(folder, files);
      expect(await run(folder, text, "2")).toEqual([expected, "started"]);
    }
    expect(kept.get(folder)?.size).toBe(1);
  });

  test("sees an edit to a configuration that is reached through a package", async () => {
    const base = (to: string): Files => ({
      "node_modules/base/tsconfig.json": JSON.stringify({
        compilerOptions: { lib: ["es5"], paths: { alias: [`../../${to}`] } },
      }),
    });
    const folder = project({
      ...FILES,
      ...base("a/index.ts"),
      "b.ts": "export type A = 2;",
      "tsconfig.json": '{ "extends": "base/tsconfig.json" }',
    });
    const text = TEXT.replace("./a", "alias");
    expect(await run(folder, text)).toEqual(["a: 1", "started"]);
    write(folder, base("b.ts"));
    expect(await run(folder, text)).toEqual(["a: 2", "started"]);
  });

  test("does not keep a type that did not resolve", async () => {
    const folder = project(SMALL_CONFIG);
    expect((await run(folder))[0]).toContain("does not resolve");
    write(folder, FILES);
    expect(await run(folder)).toEqual(["a: 1", "started"]);
  });
});

describe("one reader", () => {
  const folder = project({ ...FILES, "b.ts": "export type A = 3;" });
  const reader = new TypeReader({ cache: { storage: storageOf(folder), version: "1" } });
  afterAll(() => reader.close());
  const read = async (text = TEXT): Promise<string> =>
    show((await reader.properties(`${folder}/a.test.ts`, text)).calls[0].result);
  const pathsTo = (target: string): Files => ({
    "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es5"], paths: { alias: [target] } } }),
  });

  test("sees changes that it is told of", async () => {
    expect(await read()).toBe("a: 1");
    write(folder, { "a/index.ts": "export type A = 2;" });
    reader.filesChanged();
    expect(await read()).toBe("a: 2");
    for (const [target, expected] of [
      ["./a/index.ts", "a: 2"],
      ["./b.ts", "a: 3"],
    ]) {
      write(folder, pathsTo(target));
      reader.filesChanged();
      expect(await read(TEXT.replace("./a", "alias"))).toBe(expected);
    }
  });

  test("leaves nothing running when it is closed during a question", async () => {
    const answer = read(TEXT.replace("A) =>", "A[]) =>"));
    reader.close();
    expect(await answer).toBe("a: array<2>");
    expect(reader.isRunning).toBe(false);
  });
});
