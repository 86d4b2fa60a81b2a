// A compiler that writes no source map moves every place, as ts-jest does under `sourceMap: false`. But it keeps the
// calls in their order, so the nth in the code that ran is the nth in the source.
import { originalText } from "@pun-lang/instrument";
import type { CallFrame } from "@pun-lang/node/background";
import type { PropertyCall } from "@pun-lang/typescript/checker";
import { pathOf } from "../guidance/scripts.js";
import { ledger } from "../guidance/unprobed.js";

const HAS_MAP = /^\/\/[#@] sourceMappingURL=/m;

/** A method of that name counts only as a compiler writes an import, which is `(0, module.check)(…)`. */
const CALLS = {
  check: /(?:\(0, ?[\w$]+\.check\)|(?<![\w$.])check)\(/g,
  property: /(?:\(0, ?[\w$]+\.property\)|\bproperty\.(?:skip|only)|(?<![\w$.])property)\(/g,
};

/**
 * Gives the frame with its place in the source. That is the frame itself unless its place is one in compiled code.
 * It gives nothing if the calls there and in the source cannot be paired, since a wrong call would give wrong types.
 */
export function inSource(
  frame: CallFrame,
  kind: PropertyCall["kind"],
  all: readonly PropertyCall[],
): CallFrame | undefined {
  const script = ledger().scripts.get(pathOf(frame.file));
  if (script === undefined || HAS_MAP.test(script.code)) return frame;
  const ran = originalText(script, 0, script.code.length)
    .split("\n")
    .flatMap((text, at) =>
      Array.from(text.matchAll(CALLS[kind]), ({ index, 0: { length } }) => {
        const start = index + 1 + (at === 0 ? script.columnOffset : 0);
        return at + 1 === frame.line && start <= frame.column && frame.column < start + length;
      }),
    );
  const calls = all
    .filter((call) => call.kind === kind)
    .sort((a, b) => a.line - b.line || a.column - b.column);
  // Node's own type stripping moves nothing.
  const isUnmoved = calls.some(({ line, column }) => line === frame.line && column === frame.column);
  if (!ran.includes(true)) return frame;
  if (ran.length !== calls.length) return isUnmoved ? frame : undefined;
  const { line, column } = calls[ran.indexOf(true)];
  return { ...frame, line, column };
}
