// All that pun knows of a schema library is the interface at https://standardschema.dev.
import { installProbes, type Overheard } from "@pun-lang/instrument";
import { access } from "../literals.js";
import { Misuse } from "../misuse.js";
import { Unmade } from "../unmade.js";
import { type Path, partAt, withPart } from "./paths.js";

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

export interface Issue {
  readonly path: Path;
  readonly message: string;
  /** This is the issue as the schema gave it. There is none if the schema threw, or gave a promise. */
  readonly given?: object;
}

export interface Verdict {
  readonly output?: unknown;
  /** There are none if the input is accepted. */
  readonly issues: readonly Issue[];
  readonly overheard: Overheard;
}

/** A JSON Schema has no form for a date or a bigint, and a library leaves such parts open only if it is asked to. */
const LENIENT = { unrepresentable: "any", fallback: ({ base }: { base: unknown }) => base };

/** Gives nothing if the schema offers none, or cannot be written as one. */
export function jsonSchemaOf(schema: StandardSchema): unknown {
  let json: unknown;
  try {
    installProbes().aside(() => {
      json = schema["~standard"].jsonSchema?.input({ target: "draft-2020-12", libraryOptions: LENIENT });
    });
  } catch {}
  return json;
}

const keyOf = (step: unknown): unknown =>
  typeof step === "object" && step && "key" in step ? step.key : step;

const PROMISED = "it threw, or gave a promise";

export class Validator {
  private isAsync = false;
  private hasAccepted = false;

  constructor(
    readonly name: string,
    private readonly schema: StandardSchema,
  ) {}

  /** The library's branches are kept from the search, which they would lead away from the code under test. */
  judge(input: unknown): Verdict {
    if (this.isAsync) throw this.refusal("validates asynchronously");
    let verdict: Omit<Verdict, "overheard"> = { issues: [] };
    const overheard = installProbes().aside(() => {
      verdict = this.validate(input);
    });
    this.hasAccepted ||= verdict.issues.length === 0;
    return { ...verdict, overheard };
  }

  /** A transform that throws, as `JSON.parse` does, rejects its input like any other rule. */
  private validate(input: unknown): Omit<Verdict, "overheard"> {
    try {
      const result = this.schema["~standard"].validate(input);
      if ("then" in result) {
        // A library may answer a throw with a promise too. Only how that settles tells the two apart.
        result.then(
          () => {
            this.isAsync = true;
          },
          () => {},
        );
        return { issues: [{ path: [], message: PROMISED }] };
      }
      if (!result.issues) return { output: result.value, issues: [] };
      const issues = Array.from(result.issues, (given) => ({
        path: Array.from(given.path ?? [], keyOf),
        message: given.message,
        given,
      }));
      return { issues: issues.length > 0 ? issues : [{ path: [], message: "it gave no reason" }] };
    } catch (thrown) {
      return { issues: [{ path: [], message: `it threw ${String(thrown)}` }] };
    }
  }

  /** Gives the fields of the object at a path. No issue tells of an optional one, but the schema has to look for it. */
  fieldsSought(input: unknown, path: Path): string[] {
    const value = partAt(input, path) as object;
    const names = new Set<string>();
    const note = (key: string | symbol): void => {
      if (typeof key === "string" && !(key in Object.prototype) && key !== "then") names.add(key);
    };
    const watched = new Proxy(value, {
      get(target, key) {
        note(key);
        return Reflect.get(target, key);
      },
      has(target, key) {
        note(key);
        return Reflect.has(target, key);
      },
    });
    this.judge(withPart(input, path, watched));
    return [...new Set([...names, ...Object.keys(value)])];
  }

  private refusal(problem: string): Misuse {
    return new Misuse(
      `The schema \`${this.name}\` ${problem}, and pun cannot wait while it makes an input. Give it a schema without the async rules, and check those in the property's body.`,
    );
  }

  /** Throws `Unmade` unless the input was accepted. */
  outputOf({ output, issues: [issue] }: Verdict): unknown {
    if (issue === undefined) return output;
    if (issue.message === PROMISED && !this.hasAccepted)
      throw this.refusal("gives a promise, so it is async or its own code throws");
    const place = (index: (at: number) => string): string => {
      const steps = issue.path.map((key) =>
        typeof key === "number" ? `[${index(key)}]` : access(String(key)),
      );
      return steps.length === 0
        ? "rejected the value as a whole"
        : `rejected \`${steps.join("").replace(/^\./, "")}\``;
    };
    throw new Unmade(
      this.name,
      `${place(String)}: ${issue.message}`,
      place(() => ""),
    );
  }
}
