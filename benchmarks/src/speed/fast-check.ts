// fast-check's side of the comparisons, as a process: `check`, `fixed-key` or `sample`, a count, a size and a seed.
import fc from "fast-check";
import { handWritten } from "../peers/bst/hand-written.js";
import * as program from "../peers/bst/program.js";
import { equal, put } from "../peers/pairs.js";
import { pairs } from "../peers/search-tree.js";

const [job, ...numbers] = process.argv.slice(2);
const [numRuns, size, seed] = numbers.map(Number);
const { subject: tree, key, value } = handWritten(size);
const holds = (t: program.Tree, k: number, v: number): boolean =>
  equal(pairs(program.insert(k, v, t)), put(k, v, pairs(t)));

if (job === "check") fc.assert(fc.property(tree, key, value, holds), { seed, numRuns });
else if (job === "fixed-key")
  fc.assert(
    fc.property(tree, (t) => holds(t, 7, 0)),
    { seed, numRuns },
  );
else
  console.log(
    fc
      .sample(tree, { seed, numRuns })
      .map((one) => JSON.stringify(one))
      .join("\n"),
  );
