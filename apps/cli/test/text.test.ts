// Whatever a counterexample or a file's name holds, it stays text.
import { readdirSync } from "node:fs";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { folder } from "./support.js";

const LITERAL = String.raw`"\x1B[2J\x9B \u202E \u2028 \0 ' \" \\ ]]> </script> & ${"`id` $(id)"} */ %s 😀\n\uD800"`;
const VALUE = `{ text: ${LITERAL}, c: '\\'', x: -0.0, empty: "" }`;
const NAME = "a\x1B[31m\u202E'%s$(id)\n<b>.pun";
const FILES = {
  [NAME]: `data R = { text : String, c : Char, x : Float, empty : String } .
text = take (length ${LITERAL} - 1) ${LITERAL} ++ [chr 55296] . // \x1B[2J
property p r . r.text == text && r.c == '\\'' && 1.0 / r.x == -infinity && r.empty == "" ==> r.text == "\x1B\u202E" .`,
};
const OBEYED = /[^\P{C}\n]|[\u2028\u2029]/u;

function remembered() {
  const place = folder(FILES);
  expect(place.pun("check", "--input", `p.r=${VALUE}`, "--tests", "1").status).toBe(1);
  return place;
}

const valueIn = (report) => /^ {4}r = (.*(?:\n {8}.*)*)/m.exec(report)[1].replace(/\n +/g, " ");

test("the store keeps it in format 1, and JSON gives it back", () => {
  const { cwd, read, pun } = remembered();
  const stored = readdirSync(`${cwd}/.pun`, { recursive: true }).filter((name) => name.endsWith(".json"));
  expect(stored.map((name) => JSON.parse(read(`.pun/${name}`)))).toEqual([
    { version: 1, file: NAME, property: "p", arguments: [{ name: "r", value: VALUE }] },
  ]);
  const { stdout } = pun("check", "--tests", "1", "--reporter", "json");
  expect(stdout).not.toMatch(OBEYED);
  const [property] = JSON.parse(stdout).properties;
  expect(property).toMatchObject({ file: NAME, foundBy: "memory", counterexample: { r: VALUE } });
  expect(pun("eval", NAME, "-e", property.term).stdout).toBe("false\n");
});

test.each(["pretty", "junit"])(
  "the %s report shows it, and its replay line repeats it",
  { tags: ["slow"] },
  (reporter) => {
    const { stdout } = remembered().pun("check", "--tests", "1", "--reporter", reporter);
    expect(stdout).not.toMatch(OBEYED);
    if (reporter === "junit") expect(XMLValidator.validate(stdout)).toBe(true);
    const report =
      reporter === "junit"
        ? new XMLParser({ htmlEntities: true }).parse(stdout).testsuites.testsuite.testcase.failure
        : stdout;
    expect(valueIn(report)).toBe(VALUE);
    const replayed = folder(FILES).shell(/Replay: (.*)/.exec(report)[1]);
    expect([replayed.status, replayed.stderr, valueIn(replayed.stdout)]).toEqual([1, "", VALUE]);
  },
);

test.each([
  [["check", "--stats", "--tests", "20", NAME, "ok.pun"]],
  [["check", "broken\x1B.pun"]],
  [["check", "missing\x1B.pun"]],
  [["types", "missing\x1B.pun"]],
  [["check", "--reporter", "junit", "broken\x1B.pun"]],
  [["check", "--reporter", "json", "broken\x1B.pun"]],
  [["fmt", "--check", NAME]],
  [["build", NAME]],
  [["repl", NAME]],
  [["eval", "-e", 'case "\x1B" of ; "\x1B\u200F" -> 1']],
  [["eval", "-e", '"\x1B" + 1']],
])("%j prints nothing that a terminal would obey", (args) => {
  const broken = 'import "\x1B[2J\u202E.pun" .\nx = "\x1B\u2028" 1 .\ny = "\x1B" = .';
  const { stdout, stderr } = folder({
    ...FILES,
    "ok.pun": "property q . true .",
    "broken\x1B.pun": broken,
  }).run(args, { input: "" });
  expect(stdout + stderr).toMatch(/\\x1B|\\u001b|\uFFFD/);
  expect(stdout + stderr).not.toMatch(OBEYED);
});
