// Most syntaxes share their brackets and their separators. So a text can be cut and joined with no knowledge of its format.

export const PAIRS = ["()", "[]", "{}", "<>", '""', "''", "``"];
export const SEPARATORS = [",", ";", " ", "\n", "&", "|", "/", "."];

const TOKEN = /\w+|\\.|\/\*|\*\/|./gsu;

const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", "/*": "*/" }));
const ENDS = new Set(CLOSERS.values());
const QUOTES = new Set(['"', "'", "`"]);

/** A stretch is the text from `start` up to `end`. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** A text as its tokens, each of which is a word, an escape, a mark of a comment, or one character. */
export class Tokens {
  readonly all: readonly string[];
  /** Each token starts at its offset, and the last offset is the end of the text. */
  readonly offsets: number[] = [0];
  /** A token that opens a pair has the index of the one that closes it here, and that one has -1. */
  private readonly partners: (number | undefined)[] = [];

  constructor(readonly text: string) {
    const all: readonly string[] = text.match(TOKEN) ?? [];
    this.all = all;
    const open: number[] = [];
    for (const [at, token] of all.entries()) {
      this.offsets.push(this.offsets[at] + token.length);
      const closes = ENDS.has(token) || QUOTES.has(token);
      const depth = closes ? open.findLastIndex((one) => (CLOSERS.get(all[one]) ?? all[one]) === token) : -1;
      if (depth >= 0) {
        this.partners[open[depth]] = at;
        this.partners[at] = -1;
        open.length = depth;
      } else if (CLOSERS.has(token) || QUOTES.has(token)) open.push(at);
    }
  }

  /** Lists the stretches that begin at a token and split no pair, the shortest first. */
  from(first: number): Stretch[] {
    const stretches: Stretch[] = [];
    for (let at = first; at < this.all.length && this.partners[at] !== -1; ) {
      at = (this.partners[at] ?? at) + 1;
      stretches.push({ start: this.offsets[first], end: this.offsets[at] });
    }
    return stretches;
  }

  /** Lists each pair with all that it holds, and what it holds alone. */
  pairs(): { readonly outer: Stretch; readonly inner: Stretch }[] {
    const { offsets } = this;
    return this.partners.flatMap((close = -1, open) =>
      close < 0
        ? []
        : {
            outer: { start: offsets[open], end: offsets[close + 1] },
            inner: { start: offsets[open + 1], end: offsets[close] },
          },
    );
  }

  at({ start, end }: Stretch): string {
    return this.text.slice(start, end);
  }

  with({ start, end }: Stretch, piece: string): string {
    return this.text.slice(0, start) + piece + this.text.slice(end);
  }
}
