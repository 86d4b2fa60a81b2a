// The examples in the docs are run: `pun` blocks, terminal sessions, test files, and the packages' README examples.
// With UPDATE_DOCS=1, each session and report in the docs is replaced by what was printed.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { project } from "./project.js";
import { folder, ROOT } from "./support.js";

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const blocksOf = (page) =>
  Array.from(read(page).matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```/gm), ([, language, file, text]) => ({
    page,
    language,
    file,
    text,
  }));

const markdownUnder = (path) =>
  readdirSync(join(ROOT, path), { withFileTypes: true }).flatMap((entry) => {
    if (/^(\.|node_modules$|dist$)/.test(entry.name)) return [];
    if (entry.isDirectory()) return markdownUnder(join(path, entry.name));
    return entry.name.endsWith(".md") ? [join(path, entry.name)] : [];
  });

const pages = ["README.md", ...markdownUnder("docs")];
const readmes = readdirSync(join(ROOT, "packages"))
  .filter((name) => !JSON.parse(read(`packages/${name}/package.json`)).private)
  .map((name) => `packages/${name}/README.md`);

/** How many tests a search takes is not part of what the docs promise. */
const steady = (output) =>
  output
    .replace(/: \.+ /g, ": ... ")
    .replace(/after [\d,]+ tests?/g, "after N tests")
    .replace(/ \([\d,]+ discarded\)/g, "");

function expectShown(page, shown, printed) {
  if (process.env.UPDATE_DOCS)
    writeFileSync(
      join(ROOT, page),
      read(page).replace(shown, () => printed),
    );
  else expect.soft(steady(printed), page).toBe(steady(shown));
}

const isSession = ({ language, text }) => language === "console" && /^\$ (pun|printf) /.test(text);
const isPun = ({ language }) => language === "pun";
const isTestFile = ({ file }) => file.endsWith(".test.ts");
const isReport = ({ file }) => file === "vitest";

/** Writes the page's files into a folder, and runs its terminal sessions there. */
function follow(page, { cwd, write, read, pun, shell }) {
  cpSync(join(ROOT, "examples"), join(cwd, "examples"), {
    recursive: true,
    filter: (path) => !path.includes("node_modules"),
  });
  const blocks = blocksOf(page);
  const sessions = blocks.filter(isSession).map(({ text }) => text);
  for (const { language, file, text } of blocks) if (language === "ts" && file) write(file, text);
  for (const block of blocks) {
    if (isPun(block)) {
      // A block that is marked `FILE, continued` is pasted at the end of that file.
      const [name, continued] = (block.file || "example.pun").split(", ");
      write(name, continued ? read(name) + block.text : block.text);
      if (continued || !sessions.some((text) => text.includes(` ${name}`)))
        expect(pun("types", name), block.text).toMatchObject({ status: 0 });
    } else if (isSession(block)) {
      for (const [shown, line] of block.text.matchAll(/^\$ (.*)\n(?:(?!\$ ).*\n)*/gm)) {
        const { stdout, stderr } = shell(line);
        expectShown(page, shown, `$ ${line}\n${stderr}${stdout}`);
      }
    }
  }
}

const has = (page, ...kinds) => kinds.some((kind) => blocksOf(page).some(kind));
const forVitest = pages.filter((page) => has(page, isTestFile, isReport));

test.each(pages.filter((page) => !forVitest.includes(page) && has(page, isPun, isSession)))(
  "the examples of %s run",
  (page) => follow(page, folder()),
);

// They share one project, since starting vitest and tsc takes longer than the examples do.
test("the examples for vitest compile under strict, and fail only with the reports that are shown", () => {
  const place = project(
    ["vitest", "pun-lang", "zod", "fast-check", "@pun-lang/embed", "@types/node"],
    { "package.json": '{ "type": "module" }' },
    { PUN_SEED: "1", PUN_TESTS: "500" },
  );
  for (const page of forVitest) follow(page, place);
  const blocks = forVitest.flatMap(blocksOf);
  const sources = blocks.filter(({ language, file }) => language === "ts" && file);
  expect(
    sources.filter(({ file, text }) => place.read(file) !== text),
    "two files of one name",
  ).toEqual([]);
  const typed = sources.map(({ file }) => file);
  expect(place.tsc("--noEmit", "--skipLibCheck", "--types", "node", ...typed)).toEqual({
    status: 0,
    output: "",
  });

  const reports = blocks.filter(isReport);
  const titleOf = (report) => report.split("\n")[0];
  const files = new Set([
    ...blocks.filter(isTestFile).map(({ file }) => file),
    ...reports.map(({ text }) => /FAIL +(\S+)/.exec(text)[1]),
  ]);
  const flags = ["--no-isolate", "--maxWorkers=1", "--testTimeout=60000", "--exclude=examples/**"];
  const { output } = place.vitest("run", ...flags, ...files);
  expect(output).toMatch(new RegExp(`Test Files .*\\(${files.size}\\)`));
  expect(output.match(/^ FAIL .*/gm).sort(), output).toEqual(reports.map(({ text }) => titleOf(text)).sort());
  // A user who sets no variable is not told to.
  const printed = output.replace(/ (PUN_TESTS=|--tests )500/g, "").match(/^ FAIL [\s\S]*?^Replay: .*\n/gm);
  for (const { page, text } of reports)
    expectShown(
      page,
      text,
      printed.find((report) => titleOf(report) === titleOf(text)),
    );
});

test("the tutorial's fix, pasted as it stands, mends its bug", () => {
  const block = (name) => blocksOf("docs/language/tutorial.md").find(({ file }) => file === name).text;
  const [, before, after] = /change `(.*)` to\s+`(.*)`/.exec(read("docs/language/tutorial.md"));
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

const REFERENCE = "docs/typescript/reference.md";
const namesIn = (text, pattern) => Array.from(text.matchAll(pattern), ([, name]) => name);

/** Gives the names in the first column of the tables under a heading of the reference. */
function listedUnder(heading) {
  const section = read(REFERENCE)
    .split(/^## /m)
    .find((text) => text.startsWith(`${heading}\n`));
  return new Set(namesIn(section, /^\| (`.*?) +\|/gm).flatMap((cell) => namesIn(cell, /`([\w.]+)/g)));
}

/** Gives the members of the declaration that starts with these words, and ends at the start of a line. */
const membersOf = (path, start) =>
  namesIn(read(path).split(start)[1].split(/^\}/m)[0], /^ {2}(?:readonly )?(\w+)/gm);

test("the reference lists every export and option of `pun-lang/test` and of `pun()`, and no other", () => {
  const [api, types] = ["test-api.d.ts", "value-types.d.ts"].map((name) => `packages/property/${name}`);
  const exported = (kinds) =>
    namesIn(read(api) + read(types), new RegExp(`^export (?:declare )?(?:${kinds}) (\\w+)`, "gm"));
  const functions = [
    ...exported("const|function|class").filter((name) => name !== "draw"),
    ...namesIn(read(api), /readonly (\w+): Declare/g).map((name) => `property.${name}`),
    ...membersOf(api, "const draw").map((name) => `draw.${name}`),
  ];
  const ofRunners = ["vitest", "jest"].flatMap((app) =>
    membersOf(`apps/${app}/src/api.d.ts`, "interface Options"),
  );
  expect(listedUnder("Functions")).toEqual(new Set(functions));
  expect(listedUnder("Types")).toEqual(new Set(exported("type")));
  expect(namesIn(read(REFERENCE), /`(\w+)/g)).toEqual(expect.arrayContaining(exported("interface")));
  expect(listedUnder("Options of a property")).toEqual(new Set(membersOf(api, "interface PropertyOptions")));
  expect(listedUnder("Options of `unreliable`")).toEqual(
    new Set(membersOf(api, "interface UnreliableOptions")),
  );
  expect(listedUnder("Options of `pun()`")).toEqual(new Set(ofRunners));
});

test("the reference names every environment variable of pun's, and no other", () => {
  const variablesIn = (paths) => new Set(paths.flatMap((path) => namesIn(read(path), /\b(PUN_[A-Z_]+)/g)));
  const sources = ["packages", "apps"]
    .flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => join(parent, name, "src")))
    .flatMap((src) => readdirSync(join(ROOT, src), { recursive: true }).map((path) => join(src, path)))
    .filter((path) => path.endsWith(".ts"));
  expect(variablesIn([REFERENCE])).toEqual(variablesIn(sources));
});

const withoutBlocks = (page) => read(page).replace(/^```[\s\S]*?^```/gm, "");

/** As GitHub makes them. */
const anchorsOf = (page) =>
  Array.from(withoutBlocks(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test("each relative link in the repository leads to a file, and to a heading that is there", () => {
  const links = markdownUnder(".").flatMap((page) =>
    Array.from(
      withoutBlocks(page)
        .replace(/`[^`]*`/g, "")
        .matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g),
      ([, path, anchor]) => ({ page, target: path ? join(dirname(page), path) : page, anchor }),
    ),
  );
  const leads = ({ target, anchor }) =>
    existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter((link) => !leads(link))).toEqual([]);
});
