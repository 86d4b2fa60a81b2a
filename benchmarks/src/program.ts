import { check, type Program } from "@pun-lang/types";

/** The checked program of a source that is meant to have no errors. */
export function programOf(name: string, text: string): Program {
  const { program, diagnostics } = check({ name, text });
  if (program === undefined) throw new Error(`${name}: ${diagnostics.map(({ title }) => title).join("; ")}`);
  return program;
}
