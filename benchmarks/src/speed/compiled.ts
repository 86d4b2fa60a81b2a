// Compiled pun against plain JavaScript.
import { readFileSync } from "node:fs";
import { Halt, Machine, type Value } from "@pun-lang/interpreter";
import { figure } from "../figures.js";
import { programOf, termOf } from "../program.js";
import { kernels } from "./kernels.js";
import { type Measurement, race, type Settings } from "./measure.js";

export type Kernel = keyof typeof kernels;

const MAX_STEPS = 1_000_000_000;

/** A round takes only milliseconds, so these get more rounds than other rows do. */
const MORE_ROUNDS = 5;

export function compileKernel(kernel: Kernel, n: number): () => Value {
  const file = new URL("../../programs/kernels.pun", import.meta.url);
  const program = programOf("kernels.pun", readFileSync(file, "utf8"));
  const machine = new Machine();
  const code = machine.compile(termOf(program, `${kernel} ${n}`));
  return () => {
    const value = machine.run(code, [], MAX_STEPS);
    if (value instanceof Halt) throw new Error(`${kernel} ${n} halted: ${value.message}`);
    return value;
  };
}

export function compiled(measure: string, kernel: Kernel, n: number, { rounds }: Settings): Measurement {
  const plain = kernels[kernel];
  const [pun, js] = [compileKernel(kernel, n), () => plain(n)];
  if (pun() !== js()) throw new Error(`pun and JavaScript disagree on ${kernel} ${n}`);
  const [punMs, jsMs] = race(MORE_ROUNDS * rounds, [pun, js]);
  return {
    measure,
    pun: figure(punMs, " ms"),
    peer: `JavaScript: ${figure(jsMs, " ms")}`,
    ratio: figure(punMs / jsMs, "× the time"),
  };
}
