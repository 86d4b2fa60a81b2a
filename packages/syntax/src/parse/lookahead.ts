// nearley predicts every rule of a nonterminal, and most cannot match the next token. Leaving those out saves
// more than half of a parse.
import type nearley from "nearley";

type Rules = nearley.Grammar["byName"];

/** Every entry point has the same rules, so one table serves them all. */
const byTokenType = new Map<string, Rules>();

/** For each token type and each nonterminal, the indices of the rules that it can be the start of. */
let startedBy: Map<string, number[]> | undefined;

const keyOf = (symbol: string | { readonly type: string }): string =>
  typeof symbol === "string" ? symbol : `%${symbol.type}`;

function indexOf(rules: readonly nearley.Rule[]): Map<string, number[]> {
  // Only lists can be empty, and they say so in a rule of their own.
  const nullable = new Set(rules.filter(({ symbols }) => symbols.length === 0).map(({ name }) => name));
  const index = new Map<string, number[]>();
  for (const [at, rule] of rules.entries()) {
    for (const symbol of rule.symbols) {
      index.set(keyOf(symbol), [...(index.get(keyOf(symbol)) ?? []), at]);
      if (!nullable.has(symbol)) break;
    }
  }
  return index;
}

/** For each nonterminal, the rules that can match nothing, or something that starts with such a token. */
export function rulesBefore(tokenType: string, { rules }: nearley.Grammar): Rules {
  const known = byTokenType.get(tokenType);
  if (known) return known;
  startedBy ??= indexOf(rules);
  const starting = new Set<number>();
  const symbols = new Set([keyOf({ type: tokenType })]);
  for (const symbol of symbols) {
    for (const at of startedBy.get(symbol) ?? []) {
      starting.add(at);
      symbols.add(rules[at].name);
    }
  }
  const table: Rules = {};
  rules.forEach((rule, at) => {
    table[rule.name] ??= [];
    if (rule.symbols.length === 0 || starting.has(at)) table[rule.name].push(rule);
  });
  byTokenType.set(tokenType, table);
  return table;
}
