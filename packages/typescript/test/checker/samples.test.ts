import { afterAll, expect, test } from "vitest";
import { TypeReader } from "../../src/checker/index.js";
import { IMPORT, project, removeProjects, SMALL_CONFIG } from "./support.js";

afterAll(removeProjects);

test("a property of strings gets the file's long literals, but not its titles or imports", async () => {
  const text = `${IMPORT}import "./some/other-module.js";
    declare function test(title: string, body: () => void): void;
    test("parses a rule, with (brackets)", () => void ["allow(user: 1)", \`first line\nsecond\`, "plain words only", "a,b,"]);
    property("reads text: any, at all", (text: string) => true);
    property("reads none", (n: number) => true);`;
  const folder = project({ ...SMALL_CONFIG, "a.test.ts": text });
  const reader = new TypeReader();
  const { calls } = await reader.properties(`${folder}/a.test.ts`, text);
  reader.close();
  expect(calls.map(({ result }) => result.samples)).toEqual([
    ["first line\nsecond", "allow(user: 1)"],
    undefined,
  ]);
});
