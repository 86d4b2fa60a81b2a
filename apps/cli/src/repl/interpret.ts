// Turns lines of input into commands, terms and declarations.

import { UsageError, WorkerLost } from "@pun-lang/node";
import { complain, say } from "../terminal.js";
import type { Entry } from "../worker/entries.js";
import type { CommandWorkers } from "../workers.js";
import type { Session } from "./session.js";

export const COMMANDS = [":type", ":check", ":load", ":reload", ":help", ":quit"];

const HELP = `TERM              print its value
DECLARATION .     add it, or replace the one of that name
:type TERM        print its type
:check [NAME...]  check these properties, or all
:l FILE           load a file
:reload           load that file again
:q                quit
An unfinished entry goes on over several lines. A full stop or an empty line ends it.`;

/** How a line starts that continues an entry which could have ended. */
const CONTINUES = /^(\s|[;.|&=<>+*/%]|\+\+|::|-\s|->)/;

export class Interpreter {
  private pending: Entry | undefined;
  private lines: string[] = [];
  quit = false;

  constructor(
    private readonly session: Session,
    private readonly workers: CommandWorkers,
  ) {}

  get inEntry(): boolean {
    return this.lines.length > 0;
  }

  discard(): void {
    [this.pending, this.lines] = [undefined, []];
  }

  /** Give an empty line at the end of the input. */
  async line(line: string, abort: AbortSignal): Promise<void> {
    const isCommand = /^\s*:(?!:)/.test(line) && (!this.inEntry || /^:\w/.test(line));
    const startsAnother =
      isCommand || line.trim() === "" || (this.pending?.state === "open" && !CONTINUES.test(line));
    if (startsAnother) await this.guarded(() => this.finish(abort));
    await this.guarded(async () => {
      if (isCommand) return this.command(line.trim(), abort);
      this.lines.push(line);
      this.pending = await this.workers.run("classifyEntry", this.lines.join("\n"));
      if (this.pending.state === "complete") await this.finish(abort);
    });
  }

  private async guarded(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof UsageError || error instanceof WorkerLost)) throw error;
      complain(error instanceof WorkerLost ? `That could not finish: ${error.message}` : error.message);
      this.discard();
    }
  }

  private async finish(abort: AbortSignal): Promise<void> {
    const entry = this.pending;
    this.discard();
    if (entry?.kind === "term") await this.session.evaluate(entry.text, abort);
    if (entry?.kind === "declarations") await this.session.declare(entry);
  }

  private async command(line: string, abort: AbortSignal): Promise<void> {
    const [word] = line.split(/\s/, 1);
    const rest = line.slice(word.length).trim();
    const needs = (what: string): string => {
      if (rest === "") throw new UsageError(`${word} needs ${what}.`);
      return rest;
    };
    switch (
      word === ":?" ? ":help" : COMMANDS.find((command) => word.length > 1 && command.startsWith(word))
    ) {
      case ":type":
        return this.session.showType(needs("a term"));
      case ":check":
        return this.session.check(rest.split(/\s+/).filter(Boolean), abort);
      case ":load":
        return this.session.load(needs("a file").replace(/^"(.*)"$/, "$1"));
      case ":reload":
        return this.session.load();
      case ":help":
        return say(HELP);
      case ":quit":
        this.quit = true;
        return;
      default:
        throw new UsageError(`There is no command ${word}. :help lists them.`);
    }
  }
}
