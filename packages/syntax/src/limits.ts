/** Bytes in a file, or code units in a text. */
export const MAX_SOURCE_LENGTH = 4 * 1024 * 1024;

/** A dense text has a token for each character, and its tree would take a gigabyte. */
export const MAX_SOURCE_TOKENS = 1_500_000;

/** The parser's memory grows with the declaration that it is reading. */
export const MAX_DECLARATION_TOKENS = 200_000;

/** Later stages recurse on the tree. Operator chains, lists, `else if` and `let` chains are flat. */
export const MAX_NESTING = 1000;

export const MAX_LITERAL_DIGITS = 100_000;

/** Past this, a file is probably not pun at all. */
export const MAX_SYNTAX_ERRORS = 100;
