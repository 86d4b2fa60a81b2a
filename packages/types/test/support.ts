import { renderDiagnostic } from "@pun-lang/syntax";
import { check, printType } from "../src/index.js";

export const rendered = (diagnostics) => diagnostics.map((one) => renderDiagnostic(one)).join("\n");

/** Checks a text, which can import the given files by their names. */
export function checked(text, files = {}) {
  const all = { ...files, "test.pun": text };
  const load = (name) => (name in all ? { name, text: all[name] } : { problem: "there is no such file" });
  return check({ name: "test.pun", text }, load);
}

export const titles = (text, files?) => checked(text, files).diagnostics.map(({ title }) => title);

export function programOf(text, files?) {
  const { program, diagnostics } = checked(text, files);
  if (!program) throw new Error(rendered(diagnostics));
  return program;
}

/** The type of `f`. */
export const typeOf = (text, files?) =>
  printType(programOf(text, files).definitions.find(({ name }) => name === "f").type);

export const textAt = ({ source, start, end }) => source.text.slice(start, end);
