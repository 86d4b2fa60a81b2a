import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { project } from "./project.js";
import { folder, ROOT } from "./support.js";

const example = (name) => readFileSync(`${ROOT}/examples/${name}`, "utf8");
const failing = ({ properties }) =>
  properties.filter(({ status }) => status !== "passed").map(({ name }) => name);

test.each([
  ["laws.pun", ["sub-is-commutative"]],
  ["bst.pun", []],
  ["cart.pun", ["stays-valid"]],
  ["red-black.pun", ["insert-valid"]],
])("%s fails where it says it does", (name, expected) => {
  const { report } = folder({ [name]: example(name) });
  expect(
    failing(report("--seed", "1", "--tests", expected.length > 0 ? "2000" : "500", "--jobs", "1")),
  ).toEqual(expected);
});

test("the wiki's planted bug is found in two steps, and its comment's fix mends it", {
  tags: ["slow"],
}, () => {
  const code = example("wiki/wiki.ts");
  const { report, write, pun, tsc } = project([], { "wiki.ts": code, "wiki.pun": example("wiki/wiki.pun") });
  expect(tsc("--noEmit", "wiki.ts")).toEqual({ status: 0, output: "" });
  expect(pun("fmt", "--check").status).toBe(0);
  expect(report("--seed", "1", "--tests", "1000", "--jobs", "1").properties).toMatchObject([
    { status: "passed" },
    { reason: "false", falseParts: [{ steps: { differs: 1, rows: { length: 2 } } }] },
  ]);
  write("wiki.ts", code.replace("delete(title.toLowerCase())", "delete(slug(title))"));
  expect(failing(report("--seed", "1", "--tests", "1000", "--jobs", "1"))).toEqual([]);
});

test("the examples are formatted", () => {
  const files = Object.fromEntries(
    readdirSync(`${ROOT}/examples`)
      .filter((name) => name.endsWith(".pun"))
      .map((name) => [name, example(name)]),
  );
  expect(folder(files).pun("fmt", "--check")).toMatchObject({ status: 0, stdout: "" });
});

/** A bug for each kind of property to find. */
test.each([
  [
    "validity",
    "else if k > j then [node l j w (insert k v r)]",
    "else if k >= j then [node l j w (insert k v r)]",
    "insert-valid",
  ],
  ["postcondition", "else [node l k v r] .", "else t .", "insert-post"],
  [
    "metamorphic",
    "if k < j then [node (insert k v l) j w r]",
    "if k < j then [node leaf k v leaf]",
    "insert-insert",
  ],
  [
    "inductive",
    "union l (union r (insert k v b))",
    "union l (union r (if find k b == Nothing then insert k v b else b))",
    "union-insert",
  ],
  ["model-based", "if k < j then [node (delete k l) j w r]", "if k < j then delete k l", "delete-model"],
  [
    "preservation of equivalence",
    "else if k > j then [node l j w (delete k r)]",
    "else if k > j then t",
    "delete-preserves-equivalence",
  ],
])("a %s property finds a bug planted in the case study", (_, right, wrong, property) => {
  const source = example("bst.pun");
  expect(source).toContain(right);
  const { report } = folder({ "bst.pun": source.replace(right, wrong) });
  expect(failing(report("--seed", "1", "--only", property))).toEqual([property]);
});

test("the paper's method alone finds the paper's planted bug", () => {
  const source = example("bst.pun").replace("[node (insert k v l) j w r]", "[node leaf k v leaf]");
  const { properties } = folder({ "bst.pun": source }).report(
    "--seed",
    "1",
    "--strategy",
    "terms",
    "--only",
    "insert-post",
  );
  expect(properties).toMatchObject([{ status: "failed", foundBy: "terms" }]);
});
