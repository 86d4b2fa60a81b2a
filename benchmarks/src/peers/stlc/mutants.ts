// The bugs of the pun workload, under the same names, as changes to program.ts.
import type { Edit } from "../../workloads.js";

export const mutants: Readonly<Record<string, Edit>> = {
  "lift-nothing": { find: "term.n < depth ? term : index(term.n + by)", replace: "term" },
  "lift-everything": { find: "term.n < depth ? term : index(term.n + by)", replace: "index(term.n + by)" },
  "lift-off-by-one": { find: "term.n < depth", replace: "term.n <= depth" },
  "lift-ignores-binder": { find: "depth + 1", replace: "depth" },
  "replace-everything": { find: "term.n === target ? fresh : term", replace: "fresh" },
  "replace-nothing": { find: "term.n === target ? fresh : term", replace: "term" },
  "replace-no-lift": { find: "lift(1, 0, fresh)", replace: "fresh" },
  "replace-ignores-binder": { find: "target + 1", replace: "target" },
  "beta-no-lifts": {
    find: "lift(-1, 0, replace(0, lift(1, 0, argument), body))",
    replace: "replace(0, argument, body)",
  },
  "beta-no-lift-back": {
    find: "lift(-1, 0, replace(0, lift(1, 0, argument), body))",
    replace: "replace(0, lift(1, 0, argument), body)",
  },
};
