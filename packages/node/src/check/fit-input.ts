import { realise, Subject } from "@pun-lang/gen";
import { Coverage, Machine } from "@pun-lang/interpreter";
import { LONG_STEPS } from "@pun-lang/interpreter/internal";
import { type Diagnostic, parseTerm, renderDiagnostic } from "@pun-lang/syntax";
import { checkTerm, type Property } from "@pun-lang/types";
import { programOf } from "../load/snapshot.js";
import { heapUsed } from "../threads/limits.js";
import type { Given } from "./inputs.js";
import type { Target } from "./target.js";

type Fitted = readonly string[] | { readonly problem: string };

/** The values in the order of the parameters. Several parameters can be called `_`, and take theirs in turn. */
function inOrder(given: readonly Given[], names: readonly string[], owner: string): Fitted {
  const values = names.map((): string | undefined => undefined);
  for (const { parameter, value } of given) {
    if (!names.includes(parameter)) {
      const others = names.length > 0 ? `Its parameters: ${names.join(", ")}` : "It takes none.";
      return { problem: `${owner} has no parameter \`${parameter}\`. ${others}` };
    }
    const at = names.findIndex((name, index) => name === parameter && values[index] === undefined);
    if (at < 0) return { problem: `${owner} is given more than one value for \`${parameter}\`.` };
    values[at] = value;
  }
  const missing = names.filter((_, at) => values[at] === undefined);
  return missing.length > 0
    ? { problem: `${owner} needs a value for every parameter. Missing: ${missing.join(", ")}` }
    : values.filter((value) => value !== undefined);
}

/** The runner passes over an input that does not fit, so one that the user gives is examined beforehand. */
export function fitInput({ snapshot, name, file }: Target, given: readonly Given[]): Fitted {
  const program = programOf(snapshot);
  const property = program.properties.find((one) => one.name === name) as Property;
  const names = property.parameters.map(({ variable }) => variable.name);
  const values = inOrder(given, names, `The property \`${name}\` in ${file}`);
  if ("problem" in values) return values;
  const subject = new Subject(program, property, new Machine({ heapUsed }, new Coverage([property.test])));
  for (const [at, shape] of subject.shapes.entries()) {
    const label = `${name}.${names[at]}`;
    const refuse = (why: string, diagnostics: readonly Diagnostic[] = []): Fitted => ({
      problem: [
        `The value for \`${label}\` in ${file} ${why}.`,
        ...diagnostics.slice(0, 1).map((one) => renderDiagnostic(one)),
      ].join("\n"),
    });
    const term = parseTerm({ name: `<${label}>`, text: values[at] });
    if (!term.ok) return refuse("does not parse", term.diagnostics);
    const checked = checkTerm(program, term.value, shape.type);
    if (!checked.ok) return refuse("does not fit", checked.diagnostics);
    if (realise(subject, term.value, shape, LONG_STEPS) === undefined)
      return refuse("gives an error, or does not finish");
  }
  return values;
}
