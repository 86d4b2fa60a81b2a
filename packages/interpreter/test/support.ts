import { parseTerm, renderDiagnostic } from "@pun-lang/syntax";
import { check, checkTerm } from "@pun-lang/types";
import { expect } from "vitest";
import { Halt, Machine, printValue } from "../src/index.js";
import { oracleFor, outcomeOf } from "./oracle.js";

function refuse(diagnostics) {
  throw new Error(diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join("\n"));
}

/** A checked program on a machine of its own, with ways to run terms over it. */
export function load(text = "", machine = new Machine()) {
  const source = { name: "test.pun", text };
  const { program, diagnostics } = check(source);
  if (!program) refuse(diagnostics);
  const oracle = oracleFor(source);
  const read = (written) => {
    const parsed = parseTerm({ name: "term", text: written });
    const checked = parsed.ok ? checkTerm(program, parsed.value) : parsed;
    return checked.ok ? { term: parsed.value, ...checked.value } : refuse(checked.diagnostics);
  };
  const run = (written, steps?) => machine.run(machine.compile(read(written).core), [], steps);
  const print = (result, type?) =>
    result instanceof Halt ? result.message : printValue(result, { ...program, type });
  return {
    machine,
    run,
    show: (written, steps?) => print(run(written, steps)),
    /** Runs the term, requires the oracle to agree, and gives the result as text. */
    agreed(written) {
      const { term, core, type } = read(written);
      const result = machine.run(machine.compile(core));
      expect(outcomeOf(result), written).toEqual(oracle(term));
      return print(result, type);
    },
  };
}
