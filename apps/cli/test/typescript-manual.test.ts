import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { project } from "./project.js";
import { ROOT } from "./support.js";

test("the examples of docs/typescript.md run, and compile under strict", () => {
  const page = readFileSync(`${ROOT}/docs/typescript.md`, "utf8");
  const { write, shell, tsc, vitest } = project(["fast-check", "vitest", "@pun-lang/embed", "@types/node"], {
    "package.json": '{ "type": "module" }',
  });
  const tests = [];
  for (const [, language, file, text] of page.matchAll(/^```(pun|ts|console) ?(.*)\n([\s\S]*?)^```/gm)) {
    if (language === "ts") tests.push(file);
    if (language !== "console") write(file, text);
    else {
      for (const [, line, expected] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm))
        expect(shell(line), line).toMatchObject({ status: 0, stdout: expected, stderr: "" });
    }
  }
  expect(tsc("--noEmit", "--skipLibCheck", "--types", "node", ...tests)).toEqual({ status: 0, output: "" });
  expect(vitest("run", "--testTimeout", "60000", "--no-isolate", "--maxWorkers", "1")).toEqual({
    status: 0,
    output: expect.stringContaining(`Test Files  ${tests.length} passed`),
  });
});
