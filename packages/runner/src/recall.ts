import { type Input, realise, type Subject } from "@pun-lang/gen";
import { LONG_STEPS } from "@pun-lang/interpreter/internal";
import { parseTerm } from "@pun-lang/syntax";
import { checkTerm } from "@pun-lang/types";

/** Gives the input that these texts stand for, if they still fit the parameters. */
export function recall(texts: readonly string[], subject: Subject): Input | undefined {
  const { program, shapes } = subject;
  if (texts.length !== shapes.length) return undefined;
  const input = shapes.flatMap((shape, at) => {
    const term = parseTerm({ name: "<remembered>", text: texts[at] });
    if (!term.ok || !checkTerm(program, term.value, shape.type).ok) return [];
    return realise(subject, term.value, shape, LONG_STEPS) ?? [];
  });
  return input.length === shapes.length ? input : undefined;
}
