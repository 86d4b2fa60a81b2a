// The wording of what can go wrong in a call.
import { Halt } from "@pun-lang/interpreter";
import type { StackFrame } from "@pun-lang/interpreter/internal";
import { withEscapes } from "@pun-lang/syntax/internal";
import { printType } from "@pun-lang/types";
import type { Foreign } from "@pun-lang/types/internal";
import { CALL_SECONDS, HEAP_MB, type Trouble, USE_VITEST } from "./protocol.js";

const LONGEST_MESSAGE = 2000;

/** Text from the code under test, which may hold the input. It keeps its lines and tabs, and cannot restyle a terminal. */
export const safely = (text: string): string => text.replace(/[^\n\t]+/g, withEscapes);

export const safeFrames = (stack: readonly StackFrame[]): StackFrame[] =>
  stack.map((frame) => ({
    ...frame,
    file: withEscapes(frame.file),
    name: withEscapes(frame.name),
    text: withEscapes(frame.text),
  }));

/** For a diagnostic. The frames must be safe. */
export function stackHint(stack: readonly StackFrame[]): string | undefined {
  const lines = stack.map(({ file, line, text }) => `\n       ${file}:${line}   ${text}`);
  return lines.length > 0 ? `It happened in${lines.join("")}` : undefined;
}

export const LEFT_RUNNING = "Work that nothing awaits";

/** `target` was being called, in the test with this number. Without one, the test had ended. */
export function haltOf(trouble: Trouble, target?: Foreign, test?: number): Halt {
  const { kind, stack, origin, caller, inner = [] } = trouble;
  const whole = [trouble.message, ...inner].map((text) =>
    text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text,
  );
  const message = safely(whole.join("\n"));
  const isStray = origin !== undefined && (kind === "threw" || origin !== test);
  const wording = {
    threw: `threw ${[trouble.name && safely(trouble.name), message].filter(Boolean).join(": ")}`,
    overflowed: "overflowed its stack",
    misfit: `gave what is no \`${target && printType(target.result)}\`. ${message}`,
    exited: `called ${message}`,
    unsettled: "gave a promise that nothing is left to settle",
    steps: "did not finish",
    "needs vitest": `cannot run here: ${message}. ${USE_VITEST}`,
  }[kind];
  // A stack overflows at any of the lines in its cycle.
  const place = kind === "overflowed" ? "" : `${trouble.name}:${stack[0]?.file}:${stack[0]?.line}`;
  const fault = { stack: safeFrames(stack), identity: `${kind}:${place}`, caller, costly: false };
  const cause = kind === "steps" || kind === "unsettled" ? "steps" : "error";
  if (target && !isStray) return new Halt(cause, `\`${target.name}\` ${wording}`, undefined, fault);
  // More steps for the present test would not help.
  return new Halt(cause === "steps" ? "time" : cause, `${LEFT_RUNNING} ${wording}`, undefined, {
    ...fault,
    origin,
  });
}

/** Finishes a sentence about the code that was running when its process ended. */
export const ENDINGS = {
  time: (seconds: number): string => `did not finish in ${seconds} seconds`,
  memory: (): string => `ran out of memory, of which it has ${HEAP_MB} MB`,
  crash: (): string => "ended the process that it ran in",
} as const;

export function haltOfEnding(subject: string, ending: keyof typeof ENDINGS): Halt {
  const fault = { stack: [], identity: ending, costly: true };
  return new Halt(
    ending === "time" ? "time" : "error",
    `${subject} ${ENDINGS[ending](CALL_SECONDS)}`,
    undefined,
    fault,
  );
}
