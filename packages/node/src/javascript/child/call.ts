// One call of an export, from its arguments' numbers to its reply.
import { inspect } from "node:util";
import { fromPlain, type Layout, Misfit, toPlain } from "@pun-lang/interpreter/internal";
import type { Frame } from "../channel.js";
import type { Codec } from "../codec.js";
import { CALL_HEADER, type CallReply, FLAGS, type Trouble } from "../protocol.js";
import { exited, prepare, settled, Unsettled } from "./confine.js";
import type { Export } from "./exports.js";
import { begin, report, stopped, wordsMet } from "./probes.js";
import { stackOf } from "./stack.js";

export interface Callable extends Export {
  readonly parameters: readonly Layout[] | undefined;
  readonly result: Layout;
}

/** Stopping code half way costs a reload, so it may go this far past its steps. Tables that are built on first use need that. */
const GRACE_STEPS = 5_000_000;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

export function troubleOf(thrown: unknown): Trouble {
  const [stop, exit] = [stopped(), exited()];
  if (stop) return { kind: "steps", message: "", stack: stackOf(stop) };
  if (exit) return { kind: "exited", message: exit.message, stack: stackOf(exit) };
  if (thrown instanceof Unsettled) return { kind: "unsettled", message: "", stack: [] };
  if (thrown instanceof Misfit) return { kind: "misfit", message: thrown.message, stack: [] };
  try {
    const { name, message } = (thrown ?? {}) as Partial<Error>;
    if (typeof message !== "string")
      return { kind: "threw", message: typeof thrown === "string" ? thrown : inspect(thrown), stack: [] };
    const kind =
      thrown instanceof RangeError && message === "Maximum call stack size exceeded" ? "overflowed" : "threw";
    return { kind, name: typeof name === "string" ? name : undefined, message, stack: stackOf(thrown) };
  } catch {
    return { kind: "threw", message: "a value that cannot be read", stack: [] };
  }
}

/** Gives a promise only if the export did, since waiting costs as much as a small call. */
export function call(
  callables: readonly Callable[],
  codec: Codec,
  request: ArrayLike<number>,
): Frame<CallReply> | Promise<Frame<CallReply>> {
  const { value, holder, parameters, result } = callables[request[0]];
  const flags = request[2];
  const reply = (trouble?: Trouble): Frame<CallReply> & { numbers: number[] } => {
    const words = wordsMet();
    return {
      numbers: report((flags & FLAGS.coverage) !== 0),
      note: trouble || words ? { trouble, words } : undefined,
    };
  };
  const failed = (thrown: unknown): Frame<CallReply> => reply(troubleOf(thrown));
  const gave = (data: unknown): Frame<CallReply> => {
    try {
      const converted = fromPlain(data, result, "result");
      if (stopped() || exited()) return failed(undefined);
      const frame = reply();
      if (codec.write([converted], frame.numbers) === "too large")
        throw new Misfit("result: it is too large");
      return frame;
    } catch (thrown) {
      return failed(thrown);
    }
  };
  prepare((flags & FLAGS.print) !== 0);
  begin(request[1] + GRACE_STEPS, (flags & FLAGS.words) !== 0);
  try {
    const args = codec.read(request, CALL_HEADER).map((arg, at) => toPlain(arg, parameters?.[at] as Layout));
    const data: unknown = parameters ? Reflect.apply(value as () => unknown, holder, args) : value;
    return isThenable(data) ? settled(data).then(gave, failed) : gave(data);
  } catch (thrown) {
    return failed(thrown);
  }
}
