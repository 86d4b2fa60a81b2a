// Chooses how to go on where a text leaves its language.
import type { Automaton, State } from "./automaton.js";
import { memberAt, memberFrom, unitsOf } from "./characters.js";

/** A repair is judged by how many of this many characters fit after it. */
const HORIZON = 8;

/** Reads a character after so many units, unless it is plain that no text goes on with it. */
type Step = (state: State, units: number, code: number) => State | undefined;

/** Replaces a character that does not fit, or drops a few, or puts one in. It takes whichever lets most follow. */
export function repair(
  automaton: Automaton,
  step: Step,
  state: State,
  units: number,
  text: readonly number[],
  at: number,
): { code?: number; taken: number } | undefined {
  const choices = automaton.choices(state).filter((code) => step(state, units, code));
  if (choices.length === 0) return undefined;
  // Different characters get different stand-ins, so that edits stay varied. Beyond ASCII the order is kept.
  const allowed = automaton.allowed(state);
  const near = (text[at] > 127 ? memberFrom(allowed, text[at]) : undefined) ?? memberAt(allowed, text[at]);
  const standIn = step(state, units, near) ? near : choices[0];
  let best: { code?: number; taken: number } = { code: standIn, taken: 1 };
  let most = fitting(automaton, automaton.after(state, standIn), text, at + 1);
  for (let taken = 1; taken <= HORIZON && at + taken <= text.length && most < HORIZON; taken++) {
    const count = fitting(automaton, state, text, at + taken);
    if (count > most) [best, most] = [{ taken }, count];
  }
  for (const code of most < HORIZON ? choices.slice(0, HORIZON) : []) {
    const next = automaton.after(state, code);
    const count = step(next, units + unitsOf(code), text[at]) ? fitting(automaton, next, text, at) - 1 : 0;
    if (count > most) [best, most] = [{ code, taken: 0 }, count];
  }
  return best;
}

function fitting(automaton: Automaton, from: State, text: readonly number[], start: number): number {
  let state = from;
  for (let count = 0; count < HORIZON; count++) {
    if (start + count === text.length) return state.mayEnd ? HORIZON : count;
    state = automaton.after(state, text[start + count]);
    if (state.threads.length === 0) return count;
  }
  return HORIZON;
}
