// Reports as the errors that vitest shows.
import { resolve } from "node:path";
import {
  detailLines,
  headline,
  type Message,
  type Outcome,
  PLAIN,
  replayCommand,
  type Settings,
} from "@pun-lang/node";
import type { Place } from "@pun-lang/syntax";

/** vitest takes `stacks` as it is. It would put the text of `stack` through the test module's source map. */
function errorAt(name: string, message: string, places: readonly Place[]): Error {
  const stacks = places.map(({ file, line, column }) => ({ method: "", file: resolve(file), line, column }));
  const frames = stacks.map(({ file, line, column }) => `\n    at ${file}:${line}:${column}`);
  return Object.assign(new Error(message), { name, stack: `${name}: ${message}${frames.join("")}`, stacks });
}

export function loadError(messages: readonly Message[]): Error {
  const errors = messages.filter(({ severity }) => severity === "error");
  const [{ file, line = 1, column = 1 } = {}] = errors;
  const text = errors.map(({ plain }) => plain).join("\n\n");
  return errorAt("LoadError", text, file === undefined ? [] : [{ file, line, column }]);
}

/** Innermost first. */
function placesOf(outcome: Outcome): Place[] {
  if (outcome.status !== "failed") return outcome.rejectedMost ? [outcome.rejectedMost] : [];
  const { halt, falseParts } = outcome;
  return halt ? [...(halt.stack ?? []), halt.at] : falseParts.slice(0, 1);
}

/** For a property that failed or gave up. `line` is where it is declared. */
export function propertyError(outcome: Outcome, settings: Settings, line: number): Error {
  const report = [
    headline(outcome, PLAIN),
    detailLines(outcome, PLAIN).join("\n"),
    `Replay: ${replayCommand([outcome], settings)}`,
  ];
  const places = placesOf(outcome);
  return errorAt(
    "PropertyError",
    report.filter(Boolean).join("\n\n"),
    places.length > 0 ? places : [{ file: outcome.file, line, column: 1 }],
  );
}
