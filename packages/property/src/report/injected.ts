// The faults that `unreliable` made in a failing call, in the order in which they happened.
import { relative } from "node:path";
import { counted } from "@pun-lang/node";
import { shortenRepeats } from "@pun-lang/runner/internal";
import { withEscapes } from "@pun-lang/syntax/internal";
import { type Fault, userFrames } from "../call/faults.js";
import type { FaultRecord, Host } from "../host.js";
import type { Injected, Sent } from "../inside/unreliable/schedule.js";

const MOST_LISTED = 100;
const LONGEST_CALL = 200;

export const NO_CALL =
  "The property passed, but no asynchronous call went through `unreliable`, so no fault was tried. Give the code what `unreliable` returns. It wraps an object's own methods, and not those of the objects in its fields.";

const WORDS = {
  "reject before": "rejected, and took no effect",
  "reject after": "took effect, then rejected",
  "hold before": "was held back before it took effect",
  "hold after": "took effect, then was held back",
} as const;

function quote(call: Sent): string {
  const text = withEscapes(shortenRepeats(call.source()));
  return text.length > LONGEST_CALL ? `${text.slice(0, LONGEST_CALL)}…` : text;
}

function textOf({ kind, call, overtakers, overtaken }: Injected): string {
  const more = overtaken - overtakers.length;
  const names = [...overtakers.map(quote), ...(more > 0 ? [counted(more, "more call")] : [])];
  const list = new Intl.ListFormat("en-GB").format(names);
  return `${quote(call)} ${WORDS[kind]}${list && `, while ${list} overtook it`}`;
}

export const faultsOf = (injected: readonly Injected[] | undefined, host: Host): FaultRecord[] | undefined =>
  injected?.slice(0, MOST_LISTED).map((fault) => {
    const { kind, call } = fault;
    const frame = userFrames(call.place, host).at(0);
    const at = frame && { file: relative(host.cwd, frame.file), line: frame.line, column: frame.column };
    return { kind, call: call.source(), ordinal: call.ordinal, text: textOf(fault), ...at };
  });

export function faultLines({ injected = [], cause }: Fault, host: Host): string[] {
  const faults = faultsOf(injected, host) ?? [];
  const more = injected.length - faults.length;
  const culprit = injected.findLast(
    (fault) => "error" in fault && "thrown" in cause && fault.error === cause.thrown,
  );
  return [
    ...faults.map(
      ({ text, ordinal, file, line }) =>
        `    ${text}   // call ${ordinal}${file ? `, at ${file}:${line}` : ""}`,
    ),
    ...(more > 0 ? [`    and ${counted(more, "more fault")}`] : []),
    ...(culprit
      ? [
          `The error is the one that \`unreliable\` made for ${quote(culprit.call)}, and nothing caught it. If the code may pass it on, catch it in the property, and then check what must still hold. To only hold calls back, give \`{ fails: false }\`.`,
        ]
      : []),
  ];
}
