import type { Message, Observer, Outcome, Settings } from "@pun-lang/node";
import { withJsonEscapes } from "@pun-lang/syntax/internal";
import { say } from "../terminal.js";
import { junitReport } from "./junit.js";
import { PrettyReporter } from "./pretty.js";

export interface Summary {
  readonly outcomes: readonly Outcome[];
  /** Of the files that could not be checked. */
  readonly errors: readonly Message[];
  readonly interrupted: boolean;
  /** How many properties an interruption kept from starting. */
  readonly notRun: number;
}

export type ReporterName = "pretty" | "json" | "junit";

export interface Reporter extends Observer {
  finish(summary: Summary): void;
}

function jsonReport({ seed }: Settings, { outcomes, errors, interrupted }: Summary): string {
  const problems = errors.map(({ file, line, column, title }) => ({ file, line, column, message: title }));
  const report = { version: 1, seed, interrupted, errors: problems, properties: outcomes };
  return withJsonEscapes(JSON.stringify(report, null, 2));
}

export function reporterFor(name: ReporterName, settings: Settings, severalFiles: boolean): Reporter {
  if (name === "pretty") return new PrettyReporter(settings, { severalFiles, replay: true });
  const report = name === "json" ? jsonReport : junitReport;
  return { property: () => {}, finish: (summary) => say(report(settings, summary)) };
}
