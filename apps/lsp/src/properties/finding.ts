// The wording of a property's result. Many editors show only a message's first line, so that has the input.
import { pathToFileURL } from "node:url";
import { counted } from "@pun-lang/node";
import type { Excerpt, Failure, FalsePart, PropertyResult } from "@pun-lang/runner";
import {
  type Diagnostic,
  type DiagnosticRelatedInformation,
  DiagnosticSeverity,
  Range,
} from "vscode-languageserver-types";
import type { Sources } from "../sources.js";

const MOST_CHARACTERS = 500;

const VERBS: Readonly<Record<Failure["reason"], string>> = {
  false: "Fails",
  error: "Fails with an error",
  diverged: "Does not finish",
};

export const UNCHECKED: Omit<Diagnostic, "range"> = {
  severity: DiagnosticSeverity.Hint,
  message:
    "Not checked, because it calls JavaScript. Run `pun check`, or turn on the setting `runJavaScript` in a workspace that you trust.",
};

function shortened(text: string): string {
  return text.length > MOST_CHARACTERS
    ? `${text.slice(0, MOST_CHARACTERS).replace(/[\uD800-\uDBFF]$/, "")}…`
    : text;
}

function valuesOf({ values, steps }: FalsePart): string[] {
  if (!steps) return values.map(({ label, value }) => `${shortened(label)} is ${shortened(value)}`);
  const { step, left, right } = steps.rows[steps.differs];
  return [
    `at step ${steps.differs + 1} of ${steps.of}`,
    shortened(step),
    `left is ${shortened(left)}`,
    `right is ${shortened(right)}`,
  ];
}

function stackOf({ halt }: Failure): DiagnosticRelatedInformation[] {
  return (halt?.stack ?? []).map(({ file, line, column, text }) => ({
    location: {
      uri: pathToFileURL(file).href,
      range: Range.create(line - 1, column - 1, line - 1, column - 1 + text.length),
    },
    message: text,
  }));
}

function notesOn({ flaky, output }: Failure): string[] {
  return [
    ...(flaky ? ["This is flaky: the same input did not always fail, so it is not shrunk"] : []),
    ...(output ? [`It printed:\n${shortened(output.trimEnd())}`] : []),
  ];
}

/** The parts of the program that explain a result. */
function causesOf(result: PropertyResult): { readonly at: Excerpt; readonly message: string }[] {
  if (result.status !== "failed") {
    const at = result.rejectedMost;
    return at ? [{ at, message: `${shortened(at.text)} rejected the most inputs` }] : [];
  }
  if (result.halt) return [result.halt];
  return result.falseParts.map((at) => {
    const values = valuesOf(at);
    const where = at.within ? ` in ${shortened(at.within.call)}` : "";
    return {
      at,
      message: `${shortened(at.text)} is false${where}${values.length > 0 ? `: ${values.join(", ")}` : ""}`,
    };
  });
}

/** Absent for a property that passed. */
export function findingOf(
  result: PropertyResult,
  seed: number,
  sources: Sources,
): Omit<Diagnostic, "range"> | undefined {
  if (result.status === "passed") return undefined;
  const causes = causesOf(result);
  const relatedInformation = causes.flatMap(({ at, message }): DiagnosticRelatedInformation[] => {
    const location = sources.location(at.file, at);
    return location ? [{ location, message }] : [];
  });
  const failed = result.status === "failed";
  const input = failed
    ? result.arguments.map(({ name, value }) => `${name} = ${shortened(value)}`).join(", ")
    : "";
  const headline = failed
    ? VERBS[result.reason] + (input && ` for ${input}`)
    : "Gave up: too few inputs could be tested";
  const counts = `After ${counted(result.tests, "test")}, with --seed ${seed}`;
  return {
    severity: failed ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    message: [
      headline,
      ...causes.map(({ message }) => message),
      ...(failed ? notesOn(result) : []),
      counts,
    ].join("\n"),
    relatedInformation: [...relatedInformation, ...(failed ? stackOf(result) : [])],
  };
}
