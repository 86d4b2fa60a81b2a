// nearley predicts every rule of a nonterminal, and most cannot match the next token. Leaving those out saves
// more than half of a parse.
import type nearley from "nearley";

type Rules = nearley.Grammar["byName"];

/** Every entry point has the same rules, so one table serves them all. */
const byTokenType = new Map<string, Rules>();

/** For each nonterminal, the rules that can match nothing, or something that starts with such a token. */
export function rulesBefore(tokenType: string, { rules }: nearley.Grammar): Rules {
  const known = byTokenType.get(tokenType);
  if (known) return known;
  // Only lists can be empty, and they say so in a rule of their own.
  const nullable = new Set(rules.filter(({ symbols }) => symbols.length === 0).map(({ name }) => name));
  const starting = new Set<string>();
  const starts = ({ symbols }: nearley.Rule): boolean => {
    for (const symbol of symbols) {
      if (typeof symbol === "string" ? starting.has(symbol) : symbol.type === tokenType) return true;
      if (!nullable.has(symbol)) return false;
    }
    return false;
  };
  for (let size = -1; size < starting.size; ) {
    size = starting.size;
    for (const rule of rules) if (!starting.has(rule.name) && starts(rule)) starting.add(rule.name);
  }
  const table: Rules = {};
  for (const rule of rules) {
    table[rule.name] ??= [];
    if (rule.symbols.length === 0 || starts(rule)) table[rule.name].push(rule);
  }
  byTokenType.set(tokenType, table);
  return table;
}
