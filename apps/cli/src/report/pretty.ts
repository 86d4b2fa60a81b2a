import {
  counted,
  detailLines,
  headline,
  type Outcome,
  replayCommand,
  type Settings,
  type Style,
  statsLines,
  type Target,
  testsAskedFor,
} from "@pun-lang/node";
import { withEscapes } from "@pun-lang/syntax/internal";
import { coloursFor, EXIT, say } from "../terminal.js";
import type { Reporter, Summary } from "./reporter.js";

const MOST_DOTS = 50;
const CLEAR_LINE = "\r\u001b[K";

/** The first tests get a dot each, and later dots stand for more and more. */
function dots(tests: number, asked: number): string {
  const scale = Number.isFinite(asked) ? asked : 1_000_000;
  let count = 0;
  while (count < Math.min(MOST_DOTS, tests) && scale * ((count + 1) / MOST_DOTS) ** 3 <= tests) count++;
  return ".".repeat(count);
}

export class PrettyReporter implements Reporter {
  private readonly live = process.stdout.isTTY === true && process.env.TERM !== "dumb";
  private readonly style: Style = {
    width: Math.max(40, process.stdout.columns || 100),
    colours: coloursFor(process.stdout),
  };
  private file: string | undefined;
  private afterBlankLine = true;

  constructor(
    private readonly settings: Settings,
    private readonly layout: { readonly severalFiles: boolean; readonly replay: boolean },
  ) {}

  private start(file: string): void {
    if (this.live) process.stdout.write(CLEAR_LINE);
    if (this.layout.severalFiles && file !== this.file)
      say(`${this.afterBlankLine ? "" : "\n"}${this.style.colours.bold(withEscapes(file))}`);
    this.file = file;
  }

  progress({ file, name }: Target, tests: number): void {
    if (!this.live) return;
    this.start(file);
    // A line that wraps could not be cleared again.
    const line = `testing ${name}: ${dots(tests, testsAskedFor(this.settings))} ${counted(tests, "test")}`;
    process.stdout.write(line.slice(0, (process.stdout.columns || 80) - 1));
  }

  property(outcome: Outcome): void {
    const { file, name, tests, exhaustive, stats, status } = outcome;
    // If the pipe closes before the run ends, the status still tells of what was reported.
    if (status !== "passed" && this.layout.replay) process.exitCode = EXIT.failed;
    this.start(file);
    const row = dots(tests, exhaustive ? tests : testsAskedFor(this.settings));
    say(`testing ${name}: ${row && `${row} `}${headline(outcome, this.style)}`);
    const blocks = [
      detailLines(outcome, this.style),
      stats ? statsLines(stats, tests, this.style) : [],
    ].filter((lines) => lines.length > 0);
    if (blocks.length > 0) say(`\n${blocks.map((lines) => `${lines.join("\n")}\n`).join("\n")}`);
    this.afterBlankLine = blocks.length > 0;
  }

  finish({ outcomes, errors, interrupted, notRun }: Summary): void {
    if (outcomes.length === 0 && !interrupted) return;
    const finished = outcomes.filter((outcome) => !outcome.interrupted);
    const count = (status: Outcome["status"]): number =>
      finished.filter((outcome) => outcome.status === status).length;
    const unfinished = outcomes.length - finished.length + notRun;
    const broken = new Set(errors.map(({ file }) => file)).size;
    const tally = [
      `${count("passed")} passed`,
      count("failed") > 0 && `${count("failed")} failed`,
      count("gave-up") > 0 && `${count("gave-up")} gave up`,
      interrupted && `${unfinished} interrupted`,
      broken > 0 && `${counted(broken, "file")} with errors`,
    ];
    const bad = finished.filter(({ status }) => status !== "passed");
    const how =
      bad.length > 0 && this.layout.replay
        ? `Replay: ${replayCommand(bad, this.settings)}`
        : `Seed: ${this.settings.seed}`;
    say(`${this.afterBlankLine ? "" : "\n"}${tally.filter(Boolean).join(", ")}. ${how}`);
  }
}
