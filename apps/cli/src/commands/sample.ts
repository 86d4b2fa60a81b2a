import { randomSeed } from "@pun-lang/node";
import type { Wanted } from "../embedding/sample.js";
import { withEmbedding } from "../embedding/session.js";
import { complain, EXIT, tell } from "../terminal.js";

interface Flags extends Wanted {
  readonly count: number;
  readonly seed?: number;
}

/** Waits for a slow reader, so that lines do not pile up in memory. */
const write = (text: string): Promise<unknown> => new Promise((done) => process.stdout.write(text, done));

export function sampleCommand(
  file: string | undefined,
  { count, seed: given, ...wanted }: Flags,
): Promise<void> {
  return withEmbedding(
    file,
    { runs: wanted.where !== undefined, searches: true },
    async (workers, snapshot) => {
      const seed = given ?? randomSeed();
      if (given === undefined) tell(`seed ${seed}`);
      let printed = 0;
      do {
        const { lines, problem } = await workers.run("sample", snapshot, wanted, seed, printed, count);
        await write(lines.map((line) => `${line}\n`).join(""));
        printed += lines.length;
        if (problem !== undefined) {
          // A diagnostic has its own place and severity.
          (problem.includes(": error: ") ? tell : complain)(problem);
          process.exitCode = EXIT.badInput;
          return;
        }
      } while (printed < count);
    },
  );
}
