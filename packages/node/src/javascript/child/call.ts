// One call of an export, from its arguments' numbers to its reply.
import { installProbes } from "@pun-lang/instrument";
import { fromPlain, type Layout, Misfit, toPlain } from "@pun-lang/interpreter/internal";
import { ownStopwatch } from "../../own-time.js";
import { afterChanges, noticeChanges, withOwnBuiltIns } from "../built-ins.js";
import type { Frame } from "../channel.js";
import type { Codec } from "../codec.js";
import { CALL_HEADER, type CallReply, FLAGS, GRACE_STEPS, type Trouble } from "../protocol.js";
import type { Export } from "./exports.js";
import { reached } from "./survey.js";
import { asPresentTest, awaited, workStarted } from "./tests.js";
import { interruption, troubleOf } from "./trouble.js";

export interface Callable extends Export {
  readonly parameters: readonly Layout[] | undefined;
  readonly result: Layout;
  /** It has been called this often. */
  calls: number;
}

const probes = installProbes();
const { apply } = Reflect;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** Ends the probes' run, and gives the start of the reply. */
function report(withCoverage: boolean, isAsync: boolean): number[] {
  const numbers = [probes.end(), 0, 0, Number(isAsync)];
  probes.report({
    branch(key, times) {
      reached.calls.add(key);
      if (withCoverage) numbers.push(key, times);
      if (withCoverage) numbers[1]++;
    },
    comparison(key, left, right) {
      if (withCoverage) numbers.push(key, left, right);
      if (withCoverage) numbers[2]++;
    },
  });
  return numbers;
}

/** Gives a promise only if the export did, since waiting costs as much as a small call. */
export function call(
  callables: readonly Callable[],
  codec: Codec,
  request: ArrayLike<number>,
): Frame<CallReply> | Promise<Frame<CallReply>> {
  const callable = callables[request[0]];
  const { value, holder, parameters, result } = callable;
  const calls = ++callable.calls;
  const flags = request[2];
  const before = workStarted();
  let elapsed: (() => number) | undefined;
  let ms: number | undefined;
  const reply = (own?: Trouble): Frame<CallReply> & { numbers: number[] } => {
    const numbers = report((flags & FLAGS.coverage) !== 0, workStarted() !== before);
    const [trouble, words] = [interruption() ?? own, probes.wordsMet()];
    return { numbers, note: trouble || words || elapsed ? { trouble, words, ms } : undefined };
  };
  const failed = (thrown: unknown): Frame<CallReply> => {
    ms = elapsed?.();
    return afterChanges(() => reply(troubleOf(thrown)));
  };
  const gave = (data: unknown): Frame<CallReply> => {
    ms = elapsed?.();
    // Code that sets itself up on first use does so early, so changes are looked for after ever more calls.
    if ((calls & (calls - 1)) === 0) noticeChanges();
    try {
      return withOwnBuiltIns(() => {
        const converted = fromPlain(data, result, "result");
        const frame = reply();
        if (!frame.note?.trouble && codec.write([converted], frame.numbers) === "too large")
          throw new Misfit("result: it is too large");
        return frame;
      });
    } catch (thrown) {
      return failed(thrown);
    }
  };
  try {
    const args = withOwnBuiltIns(() => {
      probes.begin(request[1] + GRACE_STEPS, (flags & FLAGS.words) !== 0);
      const plain = codec
        .read(request, CALL_HEADER)
        .map((arg, at) => toPlain(arg, parameters?.[at] as Layout));
      if (flags & FLAGS.timed) elapsed = ownStopwatch();
      return plain;
    });
    const data = parameters ? asPresentTest(() => apply(value as () => unknown, holder, args)) : value;
    return isThenable(data) ? asPresentTest(() => awaited(data)).then(gave, failed) : gave(data);
  } catch (thrown) {
    return failed(thrown);
  }
}
