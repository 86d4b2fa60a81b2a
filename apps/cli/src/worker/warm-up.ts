// Run by the build. V8 saves bytecode only for the functions that have run, so a typical check runs first.
import { writeFileSync } from "node:fs";
import { Signal } from "../signal.js";
import { bytecodePath, loadTasks } from "./cached.js";

const PROGRAM = `
data Tree a = Tip | Bin [Tree a, a, Tree a] .
items : Tree a -> list a .
items t = case t of ; Tip -> [] ; Bin [l, x, r] -> items l ++ x :: items r .
property holds t n . let xs = items t in sort xs == xs ==> length (n :: xs) > 0 .
property fails f xs . if length xs > 1 then map (\\x -> f x + 1) xs == reverse xs else true .
`;

const folder = process.argv[2];
const { tasks, script } = loadTasks(folder);
const { snapshot, properties } = tasks.load({ name: "warm-up", text: PROGRAM });
if (snapshot === undefined) throw new Error("The warm-up program has errors");
for (const name of properties) {
  const options = { seed: 1, tests: 1000 };
  tasks.runBatch({
    snapshot,
    name,
    options,
    index: 0,
    deadline: Number.POSITIVE_INFINITY,
    signal: new Signal().cells,
  });
}
writeFileSync(bytecodePath(folder), script.createCachedData());
