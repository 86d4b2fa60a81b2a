// The ways in which a call of a body fails.
import type { Input } from "@pun-lang/gen";
import { type CallFrame, framesOf } from "@pun-lang/node/background";
import type { Tables } from "@pun-lang/typescript/values";
import type { Host } from "../host.js";
import type { Journal } from "../inside/applying/journal.js";
import type { Drawing } from "../inside/drawing.js";
import type { Injected } from "../inside/unreliable/schedule.js";

export type Hook = "beforeEach" | "afterEach";

/** `hook` is set if it was a hook that failed, and not the body. */
export type Cause = Way & { readonly hook?: Hook };

type Way =
  | { readonly kind: "false" }
  /** `hung` is for the synchronous part of a call, and `unsettled` for its promise. */
  | { readonly kind: "hung" | "unsettled"; readonly waitedMs: number }
  /** `escaped` is for work that the body did not await. */
  | { readonly kind: "thrown" | "escaped" | "looped"; readonly thrown: unknown };

export interface Fault {
  readonly cause: Cause;
  readonly input: Input;
  /** What the input's functions were given. */
  readonly tables: Tables;
  readonly args: readonly unknown[];
  readonly journal: Journal | undefined;
  readonly drawing: Drawing | undefined;
  readonly injected: readonly Injected[] | undefined;
}

export const isError = (thrown: unknown): thrown is Error =>
  typeof thrown === "object" && thrown !== null && typeof (thrown as Error).message === "string";

export const thrownBy = (cause: Cause): Error | undefined =>
  "thrown" in cause && isError(cause.thrown) ? cause.thrown : undefined;

export const isTimeout = (cause: Cause | undefined): boolean =>
  cause?.kind === "hung" || cause?.kind === "unsettled";

/** The frames in the user's code and packages, innermost first. */
export const userFrames = (error: unknown, host: Pick<Host, "isTool">): CallFrame[] =>
  framesOf(error).filter(({ file }) => !/^(?:node:|evalmachine\.)/.test(file) && !host.isTool(file));

export const OVERFLOW = "Maximum call stack size exceeded";

/** Two bugs may throw through one helper, so its caller counts too, and so does the place in the body. */
export function identityOf(cause: Cause, host: Pick<Host, "isTool">): string {
  if (!("thrown" in cause)) return cause.kind;
  const { thrown } = cause;
  if (!isError(thrown)) return typeof thrown;
  // Where the stack gives out is chance.
  if (thrown.message === OVERFLOW) return OVERFLOW;
  const places = userFrames(thrown, host).map(({ file, line, column }) => `${file}:${line}:${column}`);
  return [thrown.name, places[0], places.length > 2 ? places[1] : "", places.at(-1)].join("\n");
}
