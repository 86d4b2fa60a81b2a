// The grammar's LR(0) automaton. A file needs few of its states, so each is made when it is first reached.
import { type Item, type Rule, startsOf } from "./rules.js";

export class State {
  /** The rules that have matched to their end. */
  readonly finished: Rule[] = [];
  /** The other items, by the symbol that they need next. */
  readonly waiting = new Map<string, Item[]>();
  private readonly successors = new Map<string, State>();

  /** Adds to the kernel the start of each rule that could come next. */
  constructor(kernel: readonly Item[]) {
    const items = [...kernel];
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      const symbol = item.rule.symbols[item.matched];
      if (symbol === undefined) this.finished.push(item.rule);
      else if (this.waiting.get(symbol)?.push(item) === undefined) {
        this.waiting.set(symbol, [item]);
        items.push(...startsOf(symbol));
      }
    }
  }

  /** Nothing if the symbol cannot come here. */
  after(symbol: string): State | undefined {
    const known = this.successors.get(symbol);
    const items = known ? undefined : this.waiting.get(symbol);
    if (items === undefined) return known;
    const next = stateOf(items.map(({ rule, matched }) => ({ rule, matched: matched + 1 })));
    this.successors.set(symbol, next);
    return next;
  }
}

const byKernel = new Map<string, State>();

export function stateOf(kernel: readonly Item[]): State {
  const key = kernel.map(({ rule, matched }) => `${rule.id}.${matched}`).join();
  const state = byKernel.get(key) ?? new State(kernel);
  byKernel.set(key, state);
  return state;
}
