// The errors that an error holds.
import { counted } from "./numbers.js";

const MOST_LINES = 12;
const MOST_SIBLINGS = 5;

type Holder = Partial<Pick<AggregateError, "name" | "message" | "cause" | "errors">>;

/**
 * A line for its `cause` and for each error of an `AggregateError`, with theirs indented below. `print` is for what
 * is no error. The text is not escaped, and a getter may throw.
 */
export function innerErrorLines(thrown: unknown, print: (value: unknown) => string): string[] {
  const lines: string[] = [];
  const seen = new Set([thrown]);
  const add = (label: string, inner: unknown, indent: string): void => {
    if (lines.length >= MOST_LINES) return;
    const { name, message }: Holder = Object(inner);
    const text = typeof message === "string" ? [name, message].filter(Boolean).join(": ") : print(inner);
    lines.push(`${indent}${label}: ${text.replaceAll("\n", `\n${indent}  `)}`);
    if (seen.size < seen.add(inner).size) visit(Object(inner), `${indent}  `);
  };
  const visit = ({ name, cause, errors }: Holder, indent: string): void => {
    if (cause !== undefined) add("cause", cause, indent);
    if (!Array.isArray(errors) || (name !== "AggregateError" && !errors.every(isError))) return;
    for (const [at, one] of errors.slice(0, MOST_SIBLINGS).entries()) add(`errors[${at}]`, one, indent);
    if (errors.length > MOST_SIBLINGS)
      lines.push(`${indent}… ${counted(errors.length - MOST_SIBLINGS, "more error")}`);
  };
  visit(Object(thrown), "");
  return lines;
}

const isError = (value: unknown): boolean => value instanceof Error;
