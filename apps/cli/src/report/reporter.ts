import type { Outcome } from "../check/property-run.js";
import type { Target } from "../check/select.js";
import type { Settings } from "../check/settings.js";
import type { Message } from "../messages.js";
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

export interface Reporter {
  progress?(target: Target, tests: number): void;
  property(outcome: Outcome): void;
  finish(summary: Summary): void;
}

function jsonReport({ seed }: Settings, { outcomes, errors, interrupted }: Summary): string {
  const problems = errors.map(({ file, line, column, title }) => ({ file, line, column, message: title }));
  return JSON.stringify({ version: 1, seed, interrupted, errors: problems, properties: outcomes }, null, 2);
}

export function reporterFor(settings: Settings, severalFiles: boolean): Reporter {
  if (settings.reporter === "pretty") return new PrettyReporter(settings, { severalFiles, replay: true });
  const report = settings.reporter === "json" ? jsonReport : junitReport;
  return { property: () => {}, finish: (summary) => say(report(settings, summary)) };
}
