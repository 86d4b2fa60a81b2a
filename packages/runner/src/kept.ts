// The inputs that earlier runs kept come as lines of JSON. A run replays as many as it can afford, and hands on the rest.
import type { Input } from "@pun-lang/gen";

/** A run hands on at most this many inputs. */
export const MOST_KEPT = 2000;

/** Replaying may take this share of a run's time. */
export const SHARE_FOR_REPLAY = 0.25;

/** Each kind of property has its own way to write an input as a line. */
export interface Notation {
  write(input: Input): string | undefined;
  /** It gives nothing, or throws, if the line is damaged or does not fit the types. */
  read(line: string): Input | undefined;
}

export interface Allowance {
  /** The run has this many tests, and replays no more inputs than that. */
  readonly tests: number;
  isTimeUp(): boolean;
}

export class KeptInputs {
  /** The search starts from these. */
  readonly inputs: readonly Input[];
  private readonly unplayed = new Map<Input, string>();

  constructor(
    lines: readonly string[],
    private readonly notation: Notation,
    private readonly allowance: Allowance,
  ) {
    for (const line of lines) {
      try {
        const input = notation.read(line);
        if (input) this.unplayed.set(input, line);
      } catch {
        // The line is passed over.
      }
    }
    this.inputs = [...this.unplayed.keys()].slice(0, allowance.tests);
  }

  /** The search asks this before it runs any input. Only one of `inputs` is ever skipped. */
  skips(input: Input): boolean {
    if (this.unplayed.size === 0 || !this.unplayed.has(input)) return false;
    if (this.allowance.isTimeUp()) return true;
    this.unplayed.delete(input);
    return false;
  }

  /** Gives the lines for the next run: the search's corpus, and then the inputs that it never got to judge. */
  linesAfter(corpus: readonly Input[]): string[] {
    const own = corpus.slice(0, MOST_KEPT).flatMap((input) => this.notation.write(input) ?? []);
    return [...new Set([...own, ...this.unplayed.values()])].slice(0, MOST_KEPT);
  }
}
