// The examples in the docs are run: `pun` blocks, terminal sessions, and the packages' README examples.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { setUp } from "./properties/support.js";
import { folder, ROOT } from "./support.js";

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const blocksOf = (page) =>
  Array.from(read(page).matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```/gm), ([, language, file, text]) => ({
    language,
    file,
    text,
  }));

const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const readmes = readdirSync(join(ROOT, "packages"))
  .filter((name) => !JSON.parse(read(`packages/${name}/package.json`)).private)
  .map((name) => `packages/${name}/README.md`);

/** How many tests a search takes is not part of what the docs promise. */
const steady = (output) =>
  output
    .replace(/: \.+ /g, ": ... ")
    .replace(/after [\d,]+ tests?/g, "after N tests")
    .replace(/ \([\d,]+ discarded\)/g, "");

const isImported = ({ language, file }) => language === "ts" && file !== "";

const isOurs = ({ language, text }) =>
  language === "pun" || (language === "console" && /^\$ (pun|printf) /.test(text));

test.each(pages.filter((page) => page !== "docs/typescript.md" && blocksOf(page).some(isOurs)))(
  "the examples of %s run",
  (page) => {
    const { cwd, write, pun, shell } = folder();
    const files = new Map();
    cpSync(join(ROOT, "examples"), join(cwd, "examples"), {
      recursive: true,
      filter: (path) => !path.includes("node_modules"),
    });
    for (const { file, text } of blocksOf(page).filter(isImported)) write(file, text);
    for (const { language, file, text } of blocksOf(page).filter(isOurs)) {
      if (language === "pun") {
        // A block that is marked `FILE, continued` is pasted at the end of that file.
        const [name, continued] = (file || "example.pun").split(", ");
        files.set(name, continued ? files.get(name) + text : text);
        write(name, files.get(name));
        expect(pun("types", name), text).toMatchObject({ status: 0 });
        continue;
      }
      for (const [, line, expected] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        const { stdout, stderr } = shell(line);
        expect(steady(stderr + stdout), line).toBe(steady(expected));
      }
    }
  },
);

const isTestFile = ({ file, text }) => file.endsWith(".test.ts") && text.includes('"pun-lang/test"');

test.each(pages.filter((page) => blocksOf(page).some(isTestFile)))(
  "the properties of %s give what it shows",
  (page) => {
    const files = Object.fromEntries(
      blocksOf(page)
        .filter(isImported)
        .map(({ file, text }) => [file, text]),
    );
    const tests = blocksOf(page)
      .filter(isTestFile)
      .map(({ file }) => file);
    const { results, tsc } = setUp(files, ["zod"]);
    const { output } = results(...tests);
    const reports = blocksOf(page).filter(({ file }) => file === "vitest");
    for (const { text } of reports) expect(steady(output)).toContain(steady(text));
    expect(output.match(/^ FAIL /gm) ?? []).toHaveLength(reports.length);
    expect(output).toMatch(/Tests +\d+ (passed|failed)/);
    expect(tsc("--noEmit", "--skipLibCheck", "--module", "preserve", ...tests)).toEqual({
      status: 0,
      output: "",
    });
  },
);

test("the tutorial's fix, pasted as it stands, mends its bug", () => {
  const block = (name) => blocksOf("docs/tutorial.md").find(({ file }) => file === name).text;
  const [, before, after] = /change `(.*)` to\s+`(.*)`/.exec(read("docs/tutorial.md"));
  const mended = block("ranges.pun").replace(before, after) + block("ranges.pun, continued");
  expect(folder({ "ranges.pun": mended }).pun("check", "--tests", "1000", "--jobs", "1").status).toBe(0);
});

test.each(readmes)("the example of %s prints what it says", (page) => {
  const { text } = blocksOf(page).find(({ language }) => language === "ts");
  const cwd = join(ROOT, dirname(page));
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
    cwd,
    input: text,
    encoding: "utf8",
    env: {},
  });
  const expected = Array.from(text.matchAll(/^console\.log\(.*\); \/\/ (.*)/gm), ([, line]) => `${line}\n`);
  expect(expected).not.toEqual([]);
  expect(stderr + stdout).toBe(expected.join(""));
});

test.each(readmes)("%s names every export", (page) => {
  const exported = Array.from(
    read(join(dirname(page), "src/index.ts")).matchAll(/\{([^}]*)\}/g),
    ([, list]) => list.match(/\w+(?=\s*(,|$))/g),
  ).flat();
  expect(exported.filter((name) => !new RegExp(`\`[^\`]*\\b${name}\\b`).test(read(page)))).toEqual([]);
});

test.each([...pages, ...readmes])("the links of %s lead somewhere", (page) => {
  const targets = Array.from(
    read(page)
      .replace(/```[\s\S]*?```|`[^`]*`/g, "")
      .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
    ([, path]) => join(ROOT, dirname(page), path),
  );
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
});
