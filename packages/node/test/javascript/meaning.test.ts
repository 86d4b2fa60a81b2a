// Instrumented code must give what it gives under Node alone.
import { execFileSync } from "node:child_process";
import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../harness/folder.js";

const SEEDS = 300;

/** Each maps a seed to what a package makes of an input, which is often a wrong one. */
const WORK = {
  acorn: "lib.parse(text(CODE), { ecmaVersion: 2024, locations: true })",
  immer:
    "(lib.enablePatches(), lib.produceWithPatches({ a: [1, { b: 2 }, 3] }, (draft) => { for (let n = next(6); n > 0; n--) draft.a.splice(next(4), next(2), ...(next(2) ? [{ n }] : [])); draft.a[next(3)].c = 1; }))",
  "fast-xml-parser": `((xml) => [lib.XMLValidator.validate(xml), new lib.XMLParser({ ignoreAttributes: false }).parse(xml)])(text(["<a>1e3</a>", "<b c='&lt;'/>", "<c>", "</c>", "<!-- x -->", "<![CDATA[<]]>", "0x1F"]))`,
  "fast-check": "lib.sample(lib.jsonValue(), { seed: next(1e6), numRuns: 2 })",
};

const subject = (name, work) => `import * as lib from "${name}";
const CODE = ["let a = 1;", "x = a < b ? /r/g : 0x1f;", "f(...xs);", "class A { #p = 1 }", "if (a) b; else", "async () => {};", "\\n", "}"];
export function result(seed) {
  let state = seed * 7919 + 1;
  const next = (below) => (state = (state * 48271) % 2147483647) % below;
  const text = (pieces) => Array.from({ length: 1 + next(5) }, () => pieces[next(pieces.length)]).join("");
  try {
    return JSON.stringify(${work});
  } catch (error) {
    return "threw " + error.message;
  }
}`;

/** Has pun compare `result` on each seed with what it gives under Node. Gives those results. */
async function compared({ cwd, write, outcomes }, seeds) {
  const script = `import { result } from "./subject.mjs";
    console.log(JSON.stringify(Array.from({ length: ${seeds} }, (_, seed) => result(seed))));`;
  const expected = execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd });
  write("expected.json", expected);
  write(
    "a.pun",
    `import "./subject.mjs" { result : integer -> String } .
import "./expected.json" { default as expected : list String } .
agree seed results = case results of ; [] -> true ; first :: rest -> result seed == first && agree (seed + 1) rest .
property same . agree 0 expected .`,
  );
  expect(await outcomes({ stats: true })).toMatchObject([
    { status: "passed", stats: { uninstrumented: [] } },
  ]);
  return JSON.parse(String(expected));
}

test.each(Object.entries(WORK))("%s means the same", async (name, work) => {
  const place = folder({ "subject.mjs": subject(name, work) });
  mkdirSync(join(place.cwd, "node_modules"));
  symlinkSync(
    realpathSync(new URL(`../../node_modules/${name}`, import.meta.url)),
    join(place.cwd, "node_modules", name),
  );
  const values = (await compared(place, SEEDS)).filter((one) => !one.startsWith("threw"));
  expect(new Set(values).size).toBeGreaterThan(20);
});

test("a function's text is as it was written", async () => {
  const place = folder({
    "subject.mjs": `import { runInNewContext } from "node:vm";
const less = (a, b) => a < b, nested = (a) => (b) => a || b
class A { m(a = 1 > 2) { for (const x of a) if (x) return x
} }
export const result = (at) =>
  String([less, nested(1), A, A.prototype.m, Function.prototype.toString.call(Math.abs), runInNewContext("(" + less + ")(1, 2)")][at]);`,
  });
  expect((await compared(place, 6))[0]).toBe("(a, b) => a < b");
});
