import { renderDiagnostic } from "@pun-lang/syntax";
import { check } from "@pun-lang/types";
import { Checker } from "../src/index.js";

export function checkerOf(text, supervisor) {
  const { program, diagnostics } = check({ name: "test.pun", text });
  if (!program) throw new Error(diagnostics.map((one) => renderDiagnostic(one)).join("\n"));
  return new Checker(program, supervisor);
}

/** The result of the property named `p`. */
export const resultOf = (text, options = {}, supervisor) =>
  checkerOf(text, supervisor).check("p", { seed: 1, tests: 500, ...options });

export const untimed = ({ ms, shrinkMs, ...rest }) => rest;
