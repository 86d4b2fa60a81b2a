import { CLOSING, OPENING } from "../heads.js";
import type { Token } from "../lexer.js";

/** The tokens of a declaration, around the one that did not fit. */
export interface Scene {
  readonly before: readonly Token[];
  readonly found: Token;
  readonly after: readonly Token[];
  expects(tokenType: string): boolean;
}

export const among = (token: Token | undefined, ...types: string[]): boolean =>
  token !== undefined && types.includes(token.type);

/** The names that end the tokens before the mistake, and the token before those. */
export function trailingNames({ before }: Scene): { names: readonly Token[]; lead: Token | undefined } {
  const index = before.findLastIndex(({ type }) => type !== "name");
  return { names: before.slice(index + 1), lead: before[index] };
}

/** The index of the innermost bracket that the tokens leave open, or -1. */
export function openBracket(tokens: readonly Token[]): number {
  let depth = 0;
  return tokens.findLastIndex(({ type }) => {
    if (CLOSING.has(type)) depth++;
    return OPENING.has(type) && depth-- === 0;
  });
}
