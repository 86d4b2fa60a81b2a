// A syntax is the grammar of a format that code often reads. It is only for drawing, so it need not be exact: it leans to what
// is legal but unusual, and a parser may refuse some of its texts.
import type { Rules } from "../text/grammar.js";

export interface Syntax {
  /** Code may read a whole text of any of these rules. */
  readonly starts: readonly string[];
  readonly rules: Rules;
}

type Rule = Rules[string];

/** Every syntax may use these rules. The writer of texts gives the first four their meaning. */
export const SHARED: Rules = {
  /** This is a name. Names often repeat, and some are words that the code knows. */
  word: "[a-c]",
  /** This is a character or a few of any kind. */
  any: "[^]",
  /** This gives no text. Until the rule that holds it ends, each new line is indented as far as this place. */
  margin: "",
  /** This starts a new line, with that indentation. */
  nl: String.raw`\n`,
  eol: seldom(String.raw`\n`, String.raw`\r\n|\r\n|\r`),
  blank: seldom("", String.raw` | |\t|  `, 4),
  mark: "[!-/:-@[-`{-~]",
  int: [
    [6, "[0-3]"],
    [4, String.raw`\d|[1-9]\d`],
    [1, String.raw`0\d|[1-9]\d{2,4}`],
    [0.3, String.raw`[1-9]\d{8,21}`],
  ],
  decimal: seldom("<int>", String.raw`-<int>|-?<int>\.\d{1,3}|-?<int>(\.\d)?[eE][+-]?\d{1,3}`, 1),
  hexit: "[0-9a-fA-F0f]",
};

/** Makes a rule that takes its second pattern once for each `odds` times that it takes the first. */
export function seldom(usual: string, unusual: string, odds = 8): Rule {
  return [
    [odds, usual],
    [1, unusual],
  ];
}

/** Makes a rule that takes each pattern as often as another. */
export const oneOf = (...sources: string[]): Rule => sources.map((source) => [1, source]);
