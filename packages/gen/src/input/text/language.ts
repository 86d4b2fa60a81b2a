// A language is the texts of a grammar that have a length within bounds. It can list them, and mend any other text.
import { isSurrogate, PRINTABLE, rankOf } from "../code-points.js";
import { Automaton, type State } from "./automaton.js";
import { FIRST_ASTRAL, memberFrom, unitsOf } from "./characters.js";
import type { Grammar, Term } from "./grammar.js";
import { repair } from "./repair.js";

/** A text is a list of code points. */
type Text = readonly number[];

/** The shortest text of a language may have this many units. Looking for it takes a call for each. */
export const LONGEST_LEAST_TEXT = 2000;

/** The search for the rest of a text tries this many lengths, and does about this much work. */
const [MOST_LENGTHS, MOST_VISITS] = [300, 20_000];

/** The states of a recursive grammar or of a reference do not end, so they are forgotten once there are so many. */
const MOST_STATES = 30_000;

/** Listing a language gives up after this many texts that the automaton alone takes. */
const MOST_REFUSED = 5000;

/** Backtracking can take exponential time only in a repeat whose rounds may be read in several ways. */
const mayExplode = (term: Term): boolean =>
  term.kind === "repeat" && term.most > 1 && term.item.kind !== "characters";

export class Language {
  /** With a backreference, states are seldom met twice, so the automaton is slow. */
  readonly isSlow: boolean;
  private readonly isJudgeQuicker: boolean;
  private automaton: Automaton;
  /** The simplest texts have been listed so far, and the listing goes on among the states of this automaton. */
  private listing = { first: [] as Text[], rest: this.texts() };
  private visits = 0;
  private hasGivenUp = false;
  /** This is missing if no text was found. Nothing else may then be asked of the language. */
  readonly simplest: Text | undefined;

  constructor(
    readonly grammar: Grammar,
    /** These two bounds are in UTF-16 units. */
    readonly least: number,
    readonly most: number,
    /** This has the last word wherever the automaton is not exact. */
    private readonly judge?: RegExp,
  ) {
    this.automaton = new Automaton(grammar);
    this.isSlow = this.automaton.hasCaptures;
    this.isJudgeQuicker = this.isSlow && judge !== undefined && !grammar.terms.some(mayExplode);
    this.simplest = this.nth(0);
  }

  has(text: Text): boolean {
    if (this.automaton.size > MOST_STATES) {
      this.automaton = new Automaton(this.grammar);
      this.listing = { first: [], rest: this.texts() };
    }
    if (this.isJudgeQuicker) return this.hasLength(text) && !text.some(isSurrogate) && this.isConfirmed(text);
    const { automaton } = this;
    let state = automaton.start;
    let units = 0;
    for (let at = 0; at < text.length && state.threads.length > 0; at++) {
      state = automaton.after(state, text[at]);
      units += unitsOf(text[at]);
    }
    return state.mayEnd && this.least <= units && units <= this.most && this.isConfirmed(text);
  }

  hasLength(text: Text): boolean {
    let units = 0;
    for (const code of text) units += unitsOf(code);
    return this.least <= units && units <= this.most;
  }

  /** Gives a text of the language that keeps much of this one, and the text itself if it is in the language. */
  mended(text: Text): Text {
    if (this.has(text)) return text;
    const kept: number[] = [];
    const places = [{ state: this.automaton.start, units: 0 }];
    for (let at = 0; at < text.length; ) {
      const { state, units } = places[kept.length];
      const chosen = this.step(state, units, text[at])
        ? { code: text[at], taken: 1 }
        : repair(this.automaton, this.step.bind(this), state, units, text, at);
      if (chosen === undefined) break;
      at += chosen.taken;
      if (chosen.code === undefined) continue;
      kept.push(chosen.code);
      places.push({ state: this.automaton.after(state, chosen.code), units: units + unitsOf(chosen.code) });
    }
    this.visits = 0;
    // An assertion may rule out every ending of what was kept, so ever more of that is given up.
    for (let dropped = 0; dropped < kept.length; dropped = 2 * dropped + 1) {
      const { state, units } = places[kept.length - dropped];
      const ending = this.ending(state, units);
      const whole = ending && kept.slice(0, kept.length - dropped).concat(ending);
      if (whole && this.isConfirmed(whole)) return whole;
    }
    return this.simplest as Text;
  }

  /** Gives the text of a rank in the order of simplicity, if there are so many. */
  nth(rank: number): Text | undefined {
    const { first, rest } = this.listing;
    while (first.length <= rank) {
      this.visits = 0;
      const next = rest.next();
      if (next.done) break;
      first.push(next.value);
    }
    return first[rank];
  }

  /** Lists texts in the order of simplicity. */
  *texts(): Generator<Text> {
    const { start } = this.automaton;
    let refused = 0;
    for (const length of this.lengths(start, 0)) {
      this.visits = 0;
      for (const text of this.listed(start, length, [])) {
        if (this.isConfirmed(text)) yield text;
        else if (++refused > MOST_REFUSED) return;
      }
      if (this.visits > MOST_VISITS) refused += MOST_REFUSED / 2;
      if (refused >= MOST_REFUSED) return;
    }
  }

  /** Gives all the texts, if there are at most so many and none can have been missed. */
  all(most: number): Text[] | undefined {
    const { shortest, longest } = this.automaton.start;
    const last = Math.min(longest, this.most);
    if (last >= Math.max(shortest, this.least) + MOST_LENGTHS || last > LONGEST_LEAST_TEXT) return undefined;
    if (!this.automaton.isExact || this.outnumbers(most)) return undefined;
    const texts: Text[] = [];
    for (const text of this.texts()) if (texts.push(text) > most || !this.automaton.isExact) return undefined;
    return this.hasGivenUp ? undefined : texts;
  }

  /** Counts only the texts along one broad way through the states, which is far quicker than listing them. */
  private outnumbers(most: number): boolean {
    let [state, count] = [this.automaton.start, 1];
    for (let units = 0; units < MOST_LENGTHS; units++) {
      const ways = new Map<State, number>();
      for (const next of PRINTABLE.map((code) => this.step(state, units, code)))
        if (next) ways.set(next, (ways.get(next) ?? 0) + 1);
      const [broadest] = [...ways].sort((a, b) => b[1] - a[1]);
      if (broadest === undefined) return false;
      [state, count] = [broadest[0], count * broadest[1]];
      this.visits = 0;
      if (count > most) return this.ending(state, units + 1) !== undefined;
    }
    return false;
  }

  private isConfirmed(text: Text): boolean {
    if (this.automaton.isExact || this.judge === undefined) return true;
    let whole = "";
    for (const code of text)
      whole += code < FIRST_ASTRAL ? String.fromCharCode(code) : String.fromCodePoint(code);
    return this.judge.test(whole);
  }

  /** Reads a character, unless it is plain that no text goes on with it. */
  private step(state: State, units: number, code: number): State | undefined {
    const next = this.automaton.after(state, code);
    return next.threads.length > 0 && units + unitsOf(code) + next.shortest <= this.most ? next : undefined;
  }

  /** Gives the lengths to try for the rest of a text that has so many units. */
  private *lengths({ shortest, longest }: State, units: number): Generator<number> {
    const first = Math.max(shortest, this.least - units);
    const last = Math.min(longest, this.most - units, first + MOST_LENGTHS - 1, LONGEST_LEAST_TEXT);
    for (let length = first; length <= last; length++) yield length;
  }

  /** Gives the simplest rest of a text. */
  private ending(from: State, units: number): Text | undefined {
    for (const length of this.lengths(from, units)) {
      if (!this.endsIn(from, length)) continue;
      const codes: number[] = [];
      for (let [state, left] = [from, length]; left > 0; ) {
        const code = state.endings.get(left) as number;
        codes.push(code);
        [state, left] = [this.automaton.after(state, code), left - unitsOf(code)];
      }
      return codes;
    }
    return undefined;
  }

  /** Tells whether a text can end after exactly so many more units. */
  private endsIn(state: State, length: number): boolean {
    if (length < state.shortest || length > state.longest) return false;
    if (length === 0) return state.mayEnd;
    const known = state.endings.get(length);
    if (known !== undefined) return known >= 0;
    const { work } = this.automaton;
    const choices = this.automaton.choices(state);
    this.visits += 1 + this.automaton.work - work;
    for (const code of choices) {
      if (this.endsIn(this.automaton.after(state, code), length - unitsOf(code))) {
        state.endings.set(length, code);
        return true;
      }
      if (this.visits > MOST_VISITS) {
        this.hasGivenUp = true;
        return false;
      }
    }
    state.endings.set(length, -1);
    return false;
  }

  private *listed(state: State, length: number, before: number[]): Generator<Text> {
    if (!this.endsIn(state, length)) return;
    if (length === 0) return yield before.slice();
    for (const code of this.members(state)) {
      if (this.visits > MOST_VISITS) return;
      before.push(code);
      yield* this.listed(this.automaton.after(state, code), length - unitsOf(code), before);
      before.pop();
    }
  }

  /** Lists the characters that may come next, the simplest first. Of a large set, only one of each kind is given. */
  private *members(state: State): Generator<number> {
    const allowed = this.automaton.allowed(state);
    for (const code of PRINTABLE) if (memberFrom(allowed, code) === code) yield code;
    let count = 0;
    for (const [first, last] of allowed)
      for (let code = first; code <= last; code++) {
        if (rankOf(code) < PRINTABLE.length || isSurrogate(code)) continue;
        if (++count <= MOST_LENGTHS) yield code;
        else {
          this.hasGivenUp = true;
          return yield* this.automaton.choices(state).filter((one) => one >= code && one > 126);
        }
      }
  }
}
