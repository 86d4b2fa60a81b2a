// Counts the search trees of a run that differ in shape or keys. `--stats` also counts those that differ only in values.
import { type Find, Search } from "@pun-lang/gen";
import type { Value } from "@pun-lang/interpreter";
import { Checker } from "@pun-lang/runner";
import type { Program } from "@pun-lang/types";

const outline = (tree: Value): string =>
  typeof tree === "object" && tree.tag.fields.length > 0
    ? `(${outline(tree.f0)}${tree.f1}${outline(tree.f3)})`
    : "";

/** The tree is the property's first argument. A checker does not hand out its inputs, so this listens to its searches. */
export function distinctTrees(program: Program, property: string, tests: number): number {
  const outlines = new Set<string>();
  const { attempt } = Search.prototype;
  Search.prototype.attempt = function (this: Search): Find | undefined {
    const find = attempt.call(this);
    if (find) outlines.add(outline(find.input[0]));
    return find;
  };
  try {
    new Checker(program).check(property, { seed: 1, tests });
  } finally {
    Search.prototype.attempt = attempt;
  }
  return outlines.size;
}
