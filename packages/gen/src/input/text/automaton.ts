// An automaton reads a text one character at a time. Its states are made when they are first reached.
import { codesOf, PRINTABLE, rankOf } from "../code-points.js";
import { ANY, type Characters, FIRST_ASTRAL, has, union, unitsOf } from "./characters.js";
import type { Grammar, Term } from "./grammar.js";
import { type Behind, keyOfAll, mayEnd, shortestOf, type Thread, Threads } from "./threads.js";

export interface State {
  readonly threads: readonly Thread[];
  readonly behind: Behind;
  readonly mayEnd: boolean;
  /** The rest of the text has at least and at most so many units. The first is infinite if no text can go on. */
  readonly shortest: number;
  readonly longest: number;
  /** The next state stands at the number of a character's kind. */
  readonly next: (State | undefined)[];
  /** For a number of units, this has the first character of the simplest rest of that length, or -1 for none. */
  readonly endings: Map<number, number>;
  choices: readonly number[] | undefined;
  allowed: Characters | undefined;
}

export class Automaton {
  readonly start: State;
  readonly hasCaptures: boolean;
  /** This grows with the work of making states. */
  work = 0;
  private readonly threads = new Threads();
  private readonly states = new Map<string, State>();
  private readonly lookbehinds: readonly Term[];
  private readonly sets: readonly Characters[];
  /** Characters are of one kind if they have the same length, and no set of the grammar tells them apart. */
  private readonly kinds = new Map<string, number>();
  /** Nearly all characters are ASCII. One array for every code would be sparse, and so slow. */
  private readonly kindOfAscii: readonly number[];
  private readonly kindOfCode = new Map<number, number>();
  /** This has the simplest character of each kind. */
  private readonly simplest: number[] = [];

  constructor({ start, terms }: Grammar) {
    this.hasCaptures = terms.some(({ kind }) => kind === "capture");
    this.lookbehinds = [
      ...new Set(terms.flatMap((one) => (one.kind === "look" && one.isBehind ? [one.item] : []))),
    ];
    const sets = terms.flatMap((one) => (one.kind === "characters" ? [one.set] : []));
    this.sets = [...new Map(sets.map((set) => [set.join(), set])).values()];
    this.kindOfAscii = Array.from({ length: 128 }, (_, code) => this.kindOf(code));
    const edges = [ANY, ...this.sets].flat().flatMap(([first, last]) => [first, last + 1]);
    const codes = [...new Set([...PRINTABLE, 127, FIRST_ASTRAL, ...edges])].filter((code) => has(ANY, code));
    for (const code of codes.sort((a, b) => rankOf(a) - rankOf(b))) this.simplest[this.kindOf(code)] ??= code;
    const behind = this.behindOf(() => []);
    this.start = this.stateOf(this.threads.starting(start, behind), behind);
  }

  get size(): number {
    return this.states.size;
  }

  /** An automaton that is not exact may take a text that its grammar does not, or the other way round. */
  get isExact(): boolean {
    return this.threads.isWhole && !this.hasCaptures;
  }

  after(state: State, code: number): State {
    const kind = this.hasCaptures ? code : code < 128 ? this.kindOfAscii[code] : this.kindOf(code);
    return state.next[kind] ?? this.discover(state, code, kind);
  }

  private discover(state: State, code: number, kind: number): State {
    const behind = this.behindOf((item, now) => this.threads.after(state.behind(item), code, now));
    const next = this.stateOf(this.threads.after(state.threads, code, behind), behind);
    this.work += 1 + (this.hasCaptures ? 4 * next.threads.length : 0);
    state.next[kind] = next;
    return next;
  }

  /** Any character that may come next is among these. */
  allowed(state: State): Characters {
    state.allowed ??= union(
      state.threads.flatMap(({ stack: { top } }) => (top?.kind === "characters" ? top.set : [])),
    );
    return state.allowed;
  }

  /** Gives one character for each way to go on, the simplest first. */
  choices(state: State): readonly number[] {
    if (state.choices) return state.choices;
    const captured = state.threads.flatMap(({ captures }) => captures.flatMap(({ text }) => codesOf(text)));
    const isNew = (code: number): boolean => has(this.allowed(state), code) && !captured.includes(code);
    // A reference tells the characters that it captured from the others of their kind.
    const others = this.hasCaptures ? [...captured, ...this.unused(state, isNew)] : [];
    state.choices = [...new Set([...this.simplest, ...others])]
      .filter((code) => has(this.allowed(state), code) && this.after(state, code).threads.length > 0)
      .sort((a, b) => rankOf(a) - rankOf(b));
    return state.choices;
  }

  /** Gives the first new character that leads on, of those that are printable or that follow the simplest of a kind. */
  private unused(state: State, isNew: (code: number) => boolean): number[] {
    const codes = [...PRINTABLE, ...this.simplest.map((code) => code + 1)];
    const found = codes.find((code) => isNew(code) && this.after(state, code).threads.length > 0);
    return found === undefined ? [] : [found];
  }

  private kindOf(code: number): number {
    const known = this.kindOfCode.get(code);
    if (known !== undefined) return known;
    const key = `${unitsOf(code)}${this.sets.map((set) => Number(has(set, code))).join("")}`;
    const kind = this.kinds.get(key) ?? this.kinds.size;
    this.kinds.set(key, kind);
    this.kindOfCode.set(code, kind);
    return kind;
  }

  /** A lookbehind inside another comes first among the terms, so it is ready when that one asks for it. */
  private behindOf(earlier: (item: Term, now: Behind) => readonly Thread[]): Behind {
    const all = new Map<Term, readonly Thread[]>();
    const behind: Behind = (item) => all.get(item) ?? [];
    for (const item of this.lookbehinds) {
      const threads = [...earlier(item, behind), ...this.threads.starting(item, behind)];
      all.set(item, [...new Map(threads.map((one) => [keyOfAll([one]), one])).values()]);
    }
    return behind;
  }

  private stateOf(threads: readonly Thread[], behind: Behind): State {
    const key = [threads, ...this.lookbehinds.map(behind)].map(keyOfAll).join(";");
    const state = this.states.get(key) ?? {
      threads,
      behind,
      mayEnd: threads.some(mayEnd),
      shortest: Math.min(...threads.map(shortestOf)),
      longest: Math.max(0, ...threads.map(({ stack }) => stack.longest)),
      next: [],
      endings: new Map(),
      choices: undefined,
      allowed: undefined,
    };
    this.states.set(key, state);
    return state;
  }
}
