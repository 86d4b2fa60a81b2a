import { placeOfError } from "@pun-lang/embed/internal";
import { Halt, Machine, printValue } from "@pun-lang/interpreter";
import { SETTLE_SECONDS } from "@pun-lang/interpreter/internal";
import { heapUsed, type Message, Signal, type Snapshot } from "@pun-lang/node";
import { javaScriptOf, programOf, render, stackHint } from "@pun-lang/node/worker";
import { errorAt, parseTerm, type Result, type Source } from "@pun-lang/syntax";
import { type CheckedTerm, checkTerm, type Program, printType } from "@pun-lang/types";

/** Text to print, or else messages. With neither, the task was interrupted. */
export interface Answer {
  readonly text?: string;
  /** What imported JavaScript printed. */
  readonly output?: string | undefined;
  readonly messages: readonly Message[];
}

const MAX_PRINTED_LENGTH = 16_000_000;
const INTERRUPT = Symbol("interrupt");

/** In the order of the source. */
export function listTypes(snapshot: Snapshot): string[] {
  const { source, scope, definitions, properties } = programOf(snapshot);
  // The scope also has what the file imports from JavaScript.
  const named = [...scope.values.values()].flat().filter(({ span }) => span.source === source);
  const lines = [
    ...[...new Set([...named, ...definitions])].map(({ name, type, span }) => ({
      span,
      text: `${name} : ${printType(type)}`,
    })),
    ...properties.map(({ name, parameters, span }) => ({
      span,
      text: `property ${name}${parameters.map(({ variable, type }) => ` (${variable.name} : ${printType(type)})`).join("")}`,
    })),
  ];
  return lines.sort((a, b) => a.span.start - b.span.start).map(({ text }) => text);
}

function readTerm(program: Program, source: Source): Result<CheckedTerm> {
  const parsed = parseTerm(source);
  return parsed.ok ? checkTerm(program, parsed.value) : parsed;
}

export function typeOfTerm(snapshot: Snapshot, source: Source): Answer {
  const term = readTerm(programOf(snapshot), source);
  return term.ok
    ? { text: printType(term.value.type), messages: [] }
    : { messages: render(term.diagnostics) };
}

export function evaluate(snapshot: Snapshot, source: Source, cells?: Signal["cells"]): Answer {
  const program = programOf(snapshot);
  const term = readTerm(program, source);
  if (!term.ok) return { messages: render(term.diagnostics) };
  const { core } = term.value;
  const signal = new Signal(cells);
  const javascript = javaScriptOf(program);
  const machine = new Machine({
    call: javascript?.call,
    heapUsed,
    poll() {
      if (signal.stopped) throw INTERRUPT;
    },
  });
  const answer = (): Answer => {
    javascript?.begin(true);
    const result = machine.run(machine.compile(core));
    const value = result instanceof Halt ? result : (javascript?.settle(SETTLE_SECONDS) ?? result);
    if (value instanceof Halt) {
      const hint = stackHint(value.fault?.stack ?? []);
      return { messages: render([errorAt(placeOfError(value, core) ?? core.span, value.message, "", hint)]) };
    }
    const text = printValue(value, {
      nameOf: program.nameOf,
      type: term.value.type,
      maxLength: MAX_PRINTED_LENGTH,
    });
    if (text.length <= MAX_PRINTED_LENGTH) return { text, messages: [] };
    return {
      messages: render([errorAt(core.span, "The value takes more than 16 million characters to print")]),
    };
  };
  try {
    if (javascript === undefined) return answer();
    let answered: Answer = { messages: [] };
    const output = javascript.printedDuring(() => {
      answered = answer();
    });
    return { ...answered, output };
  } catch (thrown) {
    if (thrown !== INTERRUPT) throw thrown;
    return { messages: [] };
  }
}
