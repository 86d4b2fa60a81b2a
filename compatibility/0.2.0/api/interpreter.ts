import assert from "node:assert/strict";
import { Halt, type Host, Machine, type PrintOptions, printValue } from "@pun-lang/interpreter";
import { parseTerm } from "@pun-lang/syntax";
import { checkTerm } from "@pun-lang/types";
import { programOf, source, valueOf } from "./shared.js";

const program = programOf(`import "./a.ts" { twice : integer -> integer } .
data Point = { x : Float, name : String } .
upto m n = if m >= n then [] else m :: upto (m + 1) n .`);

function run(text: string, host?: Host) {
  const { type, core } = valueOf(checkTerm(program, valueOf(parseTerm(source(text)))));
  const machine = new Machine(host);
  const value = machine.run(machine.compile(core));
  const options: PrintOptions = { type };
  return value instanceof Halt ? value : printValue(value, options);
}

assert.equal(run('drop 1 "a"'), '""');
assert.equal(run(`({ name: "é\\n", x: -0.0 }, 'c')`), `({ x: -0.0, name: "é\\n" }, 'c')`);
assert.equal(run("last (upto 0 100000)", { heapUsed: () => 0 }), "Just [99999]");

assert.equal(run("twice 21", { call: (_, args) => ({ result: 2 * Number(args[0]), steps: 1 }) }), "42");
const unhosted = run("twice 21");
assert(unhosted instanceof Halt && unhosted.cause === "error");
export const causes: Halt["cause"][] = ["time", "range"];
