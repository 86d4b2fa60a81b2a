// A generalised LR parser: where a state allows several steps, it takes them all. Two tokens settle every choice in
// this grammar, so few stacks are alive at once, and none need merging.
import { PHRASES } from "./grammar.js";
import type { Token } from "./lexer.js";
import { type Nonterminal, type Rule, startsOf } from "./rules.js";
import { type State, stateOf } from "./states.js";

/** Where the tokens stopped making sense, and what could have come instead. */
export interface Stuck {
  readonly index: number;
  readonly tokenTypes: ReadonlySet<string>;
  readonly phrases: ReadonlySet<string>;
}

interface Stack {
  readonly state: State;
  readonly below: Stack | undefined;
  /** Of the symbol on top: a token, or what a rule has built. */
  value: unknown;
  /** Most reductions lead nowhere. So until a token is shifted onto one, it only notes how to build its value. */
  rule: Rule | undefined;
  parts: Stack | undefined;
}

function build(rule: Rule, parts: Stack): unknown {
  settle(parts);
  const values: unknown[] = new Array(rule.symbols.length);
  for (let at = values.length - 1, rest = parts; at >= 0; at--, rest = rest.below as Stack)
    values[at] = rest.value;
  return rule.build(...values);
}

function settle(stack: Stack): void {
  if (stack.rule && stack.parts) stack.value = build(stack.rule, stack.parts);
  stack.rule = stack.parts = undefined;
}

/** Adds every stack that reductions lead to. */
function addReductions(stacks: Stack[]): void {
  for (let at = 0; at < stacks.length; at++) {
    const parts = stacks[at];
    const { finished } = parts.state;
    for (let choice = 0; choice < finished.length; choice++) {
      const rule = finished[choice];
      let below = parts;
      for (let count = rule.symbols.length; count > 0; count--) below = below.below as Stack;
      stacks.push({ state: below.state.after(rule.symbol) as State, below, value: undefined, rule, parts });
    }
  }
}

function shift(stacks: readonly Stack[], token: Token): Stack[] {
  const shifted: Stack[] = [];
  for (let at = 0; at < stacks.length; at++) {
    const below = stacks[at];
    const state = below.state.after(token.type);
    if (state === undefined) continue;
    settle(below);
    shifted.push({ state, below, value: token, rule: undefined, parts: undefined });
  }
  return shifted;
}

function stuckAt(index: number, stacks: readonly Stack[]): Stuck {
  const waiting = stacks
    .flatMap(({ state }) => [...state.waiting])
    .filter(([symbol]) => startsOf(symbol).length === 0);
  const starting = waiting.flatMap(([, items]) => items).filter(({ matched }) => matched === 0);
  return {
    index,
    tokenTypes: new Set(waiting.map(([tokenType]) => tokenType)),
    phrases: new Set(starting.flatMap(({ rule }) => PHRASES.get(rule.symbol) ?? [])),
  };
}

/**
 * The tokens must finish with the end token, so that a parse either succeeds or stops at a token. The grammar is
 * unambiguous, so there is one reading.
 */
export function run<T>(start: Nonterminal<T>, tokens: readonly Token[]): { readonly readings: T[] } | Stuck {
  const state = stateOf(startsOf(start.symbol));
  let stacks: Stack[] = [{ state, below: undefined, value: undefined, rule: undefined, parts: undefined }];
  for (let index = 0; index < tokens.length; index++) {
    addReductions(stacks);
    const shifted = shift(stacks, tokens[index]);
    if (shifted.length === 0) return stuckAt(index, stacks);
    stacks = shifted;
  }
  return { readings: stacks.flatMap((stack) => stack.state.finished.map((rule) => build(rule, stack) as T)) };
}
