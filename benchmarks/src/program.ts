// Loads pun source that is meant to have no errors.
import { parseTerm } from "@pun-lang/syntax";
import { type Core, check, checkTerm, type Program, type Type } from "@pun-lang/types";

export function programOf(name: string, text: string): Program {
  const { program, diagnostics } = check({ name, text });
  if (program === undefined) throw new Error(`${name}: ${diagnostics.map(({ title }) => title).join("; ")}`);
  return program;
}

export function termOf(program: Program, text: string, type?: Type): Core {
  const term = parseTerm({ name: "<term>", text });
  const checked = term.ok ? checkTerm(program, term.value, type) : term;
  if (!checked.ok) throw new Error(`${text}: ${checked.diagnostics.map(({ title }) => title).join("; ")}`);
  return checked.value.core;
}
