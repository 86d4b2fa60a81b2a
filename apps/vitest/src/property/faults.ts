// The ways in which a call of a body fails.
import type { Input } from "@pun-lang/gen";
import type { Tables } from "@pun-lang/typescript/values";

export type Cause =
  | { readonly kind: "false" | "hung" | "unsettled" }
  /** `escaped` is for work that the body did not await. */
  | { readonly kind: "thrown" | "escaped" | "looped"; readonly thrown: unknown };

export interface Fault {
  readonly cause: Cause;
  readonly input: Input;
  /** What the input's functions were given. */
  readonly tables: Tables;
}

export const isError = (thrown: unknown): thrown is Error =>
  typeof thrown === "object" && thrown !== null && typeof (thrown as Error).message === "string";

export interface Frame {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const NOT_THE_USERS = /^node:|\/node_modules\/(?:vitest|@vitest|chai|tinyspy)\//;

/** Whether a path, or a line of a stack, is in pun's own code. */
export const isOwn = (place: string): boolean =>
  place.replaceAll("\\", "/").includes(__dirname.replaceAll("\\", "/"));

/** Innermost first, and without those of Node, vitest and pun. */
export function framesOf(error: unknown): Frame[] {
  const stack: unknown = isError(error) ? error.stack : undefined;
  return Array.from(
    String(stack).matchAll(/^ +at (?:async )?(?:.*? \()?(?:file:\/\/)?(.+):(\d+):(\d+)\)?$/gm),
    ([, file, line, column]) => ({
      file: file.replaceAll("\\", "/"),
      line: Number(line),
      column: Number(column),
    }),
  ).filter(({ file }) => !NOT_THE_USERS.test(file) && !isOwn(file));
}

export const OVERFLOW = "Maximum call stack size exceeded";

/** Two bugs may throw through one helper, so its caller counts too, and so does the place in the body. */
export function identityOf(cause: Cause): string {
  if (!("thrown" in cause)) return cause.kind;
  const { thrown } = cause;
  if (!isError(thrown)) return typeof thrown;
  // Where the stack gives out is chance.
  if (thrown.message === OVERFLOW) return OVERFLOW;
  const places = framesOf(thrown).map(({ file, line, column }) => `${file}:${line}:${column}`);
  return [thrown.name, places[0], places.length > 2 ? places[1] : "", places.at(-1)].join("\n");
}
