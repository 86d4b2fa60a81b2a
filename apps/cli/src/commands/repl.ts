import { complete } from "../repl/complete.js";
import { addToHistory, HISTORY_SIZE, readHistory } from "../repl/history.js";
import { Interpreter } from "../repl/interpret.js";
import { Session } from "../repl/session.js";
import { EXIT, say } from "../terminal.js";
import { withWorkers } from "../workers.js";

export function replCommand(file: string | undefined): Promise<void> {
  return withWorkers(1, {}, async (workers) => {
    // Loaded here, so that other commands do not wait for it.
    const { createInterface } = await import("node:readline");
    const terminal = process.stdin.isTTY === true && process.stdout.isTTY === true;
    const session = await Session.open(workers);
    const interpreter = new Interpreter(session, workers);
    if (terminal) say("pun: enter a term or a declaration. :help lists the commands.");
    if (file !== undefined) await session.load(file);

    const editing = {
      output: process.stdout,
      history: terminal ? readHistory() : [],
      historySize: HISTORY_SIZE,
    };
    const completer = (line: string): [string[], string] => complete(line, session);
    const lines = createInterface({
      input: process.stdin,
      terminal,
      crlfDelay: Number.POSITIVE_INFINITY,
      ...(terminal && { ...editing, completer }),
    });
    // The input can end during an evaluation, and from Node 24 a closed interface throws when it is used.
    let closed = false;
    lines.on("close", () => {
      closed = true;
    });
    const prompt = (): void => {
      if (closed) return;
      lines.setPrompt(interpreter.inEntry ? "...> " : "pun> ");
      if (terminal) lines.prompt();
    };
    let busy: AbortController | undefined;
    const interrupt = (): void => {
      if (busy) busy.abort();
      else if (!terminal || closed) process.exit(EXIT.interrupted);
      else {
        interpreter.discard();
        lines.write(null, { ctrl: true, name: "e" });
        lines.write(null, { ctrl: true, name: "u" });
        say("(:q or Ctrl-D quits)");
        prompt();
      }
    };
    lines.on("SIGINT", interrupt);
    process.on("SIGINT", interrupt);

    const take = async (line: string): Promise<void> => {
      busy = new AbortController();
      await interpreter.line(line, busy.signal);
      busy = undefined;
    };
    prompt();
    for await (const line of lines) {
      if (terminal) addToHistory(line);
      await take(line);
      if (interpreter.quit) break;
      prompt();
    }
    await take("");
    lines.close();
    process.stdin.destroy();
  });
}
