// All that pun knows of a schema library is the interface at https://standardschema.dev.
import { access } from "../literals.js";
import { Misuse } from "../misuse.js";
import { Unmade } from "../unmade.js";

interface GivenIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

interface Result {
  readonly value?: unknown;
  readonly issues?: readonly GivenIssue[] | undefined;
}

export interface StandardSchema {
  readonly "~standard": {
    validate(value: unknown): Result | Promise<Result>;
    readonly jsonSchema?: { input(options: { target: string; libraryOptions?: object }): unknown };
  };
}

/** A schema may be a function, so this must be asked before whether a value is one. */
export const isStandardSchema = (given: unknown): given is StandardSchema =>
  typeof Object(given)["~standard"]?.validate === "function";

export type Path = readonly unknown[];

export interface Issue {
  readonly path: Path;
  readonly message: string;
}

export interface Verdict {
  readonly output?: unknown;
  /** There are none if the input is accepted. */
  readonly issues: readonly Issue[];
}

const keyOf = (step: unknown): unknown =>
  typeof step === "object" && step && "key" in step ? step.key : step;

/** A transform that throws, as `JSON.parse` does, rejects its input like any other rule. */
export function validate(name: string, schema: StandardSchema, input: unknown): Verdict {
  let result: Result | Promise<Result>;
  try {
    result = schema["~standard"].validate(input);
  } catch (thrown) {
    return { issues: [{ path: [], message: `it threw ${String(thrown)}` }] };
  }
  if ("then" in result) {
    result.then(undefined, () => {});
    throw new Misuse(
      `The schema \`${name}\` validates asynchronously, and pun cannot wait while it makes an input. Give it a schema without the async rules, and check those in the property's body.`,
    );
  }
  if (!result.issues) return { output: result.value, issues: [] };
  return {
    issues: Array.from(result.issues, ({ path, message }) => ({
      path: Array.from(path ?? [], keyOf),
      message,
    })),
  };
}

function printPath(path: Path, index: (at: number) => string): string {
  const steps = path.map((key) => (typeof key === "number" ? `[${index(key)}]` : access(String(key))));
  return steps.join("").replace(/^\./, "");
}

export function rejection(name: string, { path, message }: Issue): Unmade {
  const place = (index: (at: number) => string): string =>
    path.length === 0 ? "rejected the value as a whole" : `rejected \`${printPath(path, index)}\``;
  return new Unmade(
    name,
    `${place(String)}: ${message}`,
    place(() => ""),
  );
}

/** Throws `Unmade` unless the schema accepts the input. */
export function outputOf(name: string, schema: StandardSchema, input: unknown): unknown {
  const { output, issues } = validate(name, schema, input);
  if (issues.length > 0) throw rejection(name, issues[0]);
  return output;
}
