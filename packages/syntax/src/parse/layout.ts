import { ENDS_OPERAND } from "./context.js";
import { CLOSING, OPENING } from "./heads.js";
import type { Token } from "./lexer.js";

/** The token that the layout puts where a `case` ends, which makes the grammar unambiguous. */
export const END_OF_CASE = "end of case";

interface OpenCase {
  /** Of its first `;`. */
  readonly column: number;
  readonly startsWithLeaf: boolean;
  /** The nearest enclosing case whose first `;` is further left. */
  readonly outdented: OpenCase | undefined;
  arms: number;
}

/** Each of these starts a stretch that one of the closers ends. No arm leaves such a stretch. */
const OPENERS: ReadonlySet<string> = new Set([...OPENING, ",", ":", "if", "then", "let", "case"]);
const CLOSERS: ReadonlySet<string> = new Set([...CLOSING, ",", ":", "then", "else", "in", "of"]);

/** Whether the arm that starts at this `;` is past the end of the innermost case. */
function leavesInnermost(cases: readonly OpenCase[], semicolon: Token): boolean {
  const [inner, outer] = [cases.at(-1), cases.at(-2)];
  if (inner === undefined || outer === undefined) return false;
  if (semicolon.startsLine && inner.outdented && semicolon.column <= inner.outdented.column) return true;
  const indentationTells = semicolon.startsLine && inner.column !== outer.column;
  return !indentationTells && inner.startsWithLeaf && inner.arms === 2;
}

export function endCases(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  const enclosing: OpenCase[][] = [];
  let cases: OpenCase[] = [];
  const endInnermost = (): void => {
    cases.pop();
    result.push({ ...result[result.length - 1], type: END_OF_CASE });
  };
  tokens.forEach((token, index) => {
    if (token.type === ";" && tokens[index - 1]?.type === "of") {
      let outdented = cases.at(-1);
      while (outdented && outdented.column >= token.column) outdented = outdented.outdented;
      const startsWithLeaf = tokens[index + 1]?.type === "leaf" && tokens[index + 2]?.type === "->";
      cases.push({ column: token.column, startsWithLeaf, outdented, arms: 1 });
    } else if (token.type === ";" && cases.length > 0) {
      while (leavesInnermost(cases, token)) endInnermost();
      cases[cases.length - 1].arms++;
    }
    if (CLOSERS.has(token.type)) {
      while (cases.length > 0) endInnermost();
      cases = enclosing.pop() ?? [];
    }
    // An `if` after a pattern starts a guard, which has no `then`.
    const isGuard = token.type === "if" && ENDS_OPERAND.has(tokens[index - 1]?.type);
    if (OPENERS.has(token.type) && !isGuard) {
      enclosing.push(cases);
      cases = [];
    }
    result.push(token);
  });
  while (cases.length > 0) endInnermost();
  return result;
}
