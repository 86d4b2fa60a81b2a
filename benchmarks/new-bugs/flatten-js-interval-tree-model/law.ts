import * as imported from "@flatten-js/interval-tree";

// The class is the default export, one level deeper when loaded as CommonJS.
const IntervalTree = imported.default.default ?? imported.default;

type Op =
  | { kind: "insert"; range: [number, number] }
  | { kind: "remove"; which: number }
  | { kind: "search"; range: [number, number] };

const ordered = ([a, b]: [number, number]): [number, number] => (a <= b ? [a, b] : [b, a]);

// The tree holds and finds the same entries as a plain list.
export function law(ops: Op[]): boolean {
  const tree = new IntervalTree();
  const model: { range: [number, number]; label: string }[] = [];
  for (const [step, op] of ops.entries()) {
    if (op.kind === "insert") {
      const entry = { range: ordered(op.range), label: "entry" + step };
      tree.insert(entry.range, entry.label);
      model.push(entry);
    } else if (op.kind === "remove") {
      if (model.length === 0) continue;
      const [entry] = model.splice(Math.abs(Math.trunc(op.which)) % model.length, 1);
      tree.remove(entry.range, entry.label);
      if (tree.exist(entry.range, entry.label)) return false;
    } else {
      const [low, high] = ordered(op.range);
      const expected = model
        .filter(({ range }) => range[0] <= high && low <= range[1])
        .map(({ label }) => label);
      if (tree.search([low, high]).sort().join() !== expected.sort().join()) return false;
    }
    if (tree.size !== model.length) return false;
    if (!model.every(({ range, label }) => tree.exist(range, label))) return false;
  }
  return true;
}
