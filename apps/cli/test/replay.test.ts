import { XMLParser } from "fast-xml-parser";
import { expect, test } from "vitest";
import { folder } from "./support.js";

const FILES = {
  "it's a.pun": `data T = A | B [integer, T] .
property same t n' . t != B [-12345, A] || n' != 777 .
property function f . f 1 + 0 != 4321 .
property blanks (_ : boolean) n (_ : unit) . n != 999 .`,
  "b.pun": "property same xs . sum xs < 1000 . property plain . false .",
};

const failuresIn = (output) => output.match(/^ {4}\S+ = .*/gm);

function remembered() {
  const place = folder(FILES);
  place.pun("check", "--seed", "1");
  return place;
}

test("the replay line of remembered failures repeats them where there is no store", {
  tags: ["slow"],
}, () => {
  const { stdout } = remembered().pun("check", "--tests", "1");
  expect(stdout.match(/on a remembered input/g)).toHaveLength(4);
  const replayed = folder(FILES).shell(/Replay: (.*)/.exec(stdout)[1]);
  expect([replayed.status, replayed.stderr]).toEqual([1, ""]);
  expect(failuresIn(replayed.stdout)).toEqual(failuresIn(stdout));
  expect(replayed.stdout.match(/on the given input/g)).toHaveLength(4);
});

test("so does each replay line of the JUnit report", { tags: ["slow"] }, () => {
  const { stdout } = remembered().pun("check", "--tests", "1", "--reporter", "junit");
  const { testsuites } = new XMLParser({ htmlEntities: true }).parse(stdout);
  const texts = testsuites.testsuite.flatMap(({ testcase }) => testcase.map(({ failure }) => failure));
  expect(texts).toHaveLength(5);
  for (const text of texts) {
    const replayed = folder(FILES).shell(/Replay: (.*)/.exec(text)[1]);
    expect([replayed.status, failuresIn(replayed.stdout)]).toEqual([1, failuresIn(text)]);
  }
});

test("a value that is nested too deeply to be read is shown briefly, remembered and replayed", {
  tags: ["slow"],
}, () => {
  const files = {
    "a.pun": `data N = Z | S [N] .
of-depth k = if k == 0 then Z else S [of-depth (k - 1)] . limit = of-depth 1200 .
property p n . n != limit .`,
  };
  const place = folder(files);
  const shown = ["    n = ‹1,200 × S [›Z‹1,200 × ]›"];
  expect(failuresIn(place.pun("check", "--input", "p.n=limit").stdout)).toEqual(shown);
  const { stdout } = place.pun("check", "--tests", "1");
  expect(stdout).toContain("on a remembered input");
  expect(failuresIn(folder(files).shell(/Replay: (.*)/.exec(stdout)[1]).stdout)).toEqual(shown);
});

const LAW = { "a.pun": "property p m n . m != 900 || n != 5 ." };
const inputs = (...texts) => texts.flatMap((text) => ["--input", text]);

test.each([
  [["p=1"], "PROPERTY.PARAMETER=VALUE"],
  [["p.n=1", "p.n=2"], "more than one value for `n`"],
])("--input %j is refused", (texts, message) => {
  expect(folder(LAW).pun("check", ...inputs(...texts))).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
