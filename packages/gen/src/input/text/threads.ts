// A thread is one way in which a grammar may have read the text so far. All ways are followed side by side, so no
// pattern can make reading take exponential time.
import { codesOf } from "../code-points.js";
import { has } from "./characters.js";
import { type Term, times } from "./grammar.js";

/** A mark stands where a captured group ends. */
type Item = Term | { readonly kind: "mark"; readonly group: number; shortest: 0; longest: 0 };

/** A stack holds what is still to be read. Equal stacks are one object. */
export interface Stack {
  readonly top: Item | undefined;
  readonly rest: Stack | undefined;
  readonly id: number;
  readonly shortest: number;
  readonly longest: number;
  readonly above: Map<Item, Stack>;
}

/** A guard is a lookaround that the text to come will decide. It is met if one of its threads ends. */
interface Guard {
  readonly threads: readonly Thread[];
  readonly negate: boolean;
}

interface Capture {
  readonly group: number;
  readonly text: string;
  readonly isOpen: boolean;
}

export interface Thread {
  readonly stack: Stack;
  readonly guards: readonly Guard[];
  readonly captures: readonly Capture[];
}

/** For the term of each lookbehind, these threads have read it from every earlier place in the text. */
export type Behind = (item: Term) => readonly Thread[];

/** Beyond this many steps at one place in a text, the other ways to read it are dropped. */
const MOST_STEPS = 10_000;

const guardKey = ({ threads, negate }: Guard): string => `${negate ? "!" : "="}(${keyOfAll(threads)})`;

const keyOf = ({ stack, guards, captures }: Thread): string | number =>
  guards.length + captures.length === 0
    ? stack.id
    : `${stack.id}${[...new Set(guards.map(guardKey))].sort().join("")}${captures.length > 0 ? JSON.stringify(captures) : ""}`;

export const keyOfAll = (threads: readonly Thread[]): string => threads.map(keyOf).sort().join();

const hasEnded = ({ stack }: Thread): boolean => stack.top === undefined;

/** Tells whether the text may end here. */
export const mayEnd = (thread: Thread): boolean =>
  hasEnded(thread) && thread.guards.every(({ threads, negate }) => threads.some(mayEnd) !== negate);

/** The rest of the text has at least this many units. */
export function shortestOf({ stack, guards, captures }: Thread): number {
  let { shortest } = stack;
  for (let at: Stack | undefined = stack; at && captures.length > 0; at = at.rest) {
    const { top } = at;
    const known = top?.kind === "reference" && captures.find(({ group }) => group === top.group);
    if (known && !(known.isOpen && !top.isSure)) shortest += Math.max(0, known.text.length - top.shortest);
  }
  for (const { threads, negate } of guards)
    if (!negate) shortest = Math.max(shortest, Math.min(...threads.map(shortestOf)));
  return shortest;
}

/** Gives the guards with one more, unless that is decided already. Gives nothing if it has failed. */
function guarded(guards: readonly Guard[], guard: Guard): readonly Guard[] | undefined {
  const isMet = guard.threads.some((one) => hasEnded(one) && one.guards.length === 0);
  if (isMet || guard.threads.length === 0) return isMet === guard.negate ? undefined : guards;
  const key = guardKey(guard);
  return guards.some((other) => guardKey(other) === key) ? guards : [...guards, guard];
}

export class Threads {
  /** This is false once a way to read a text has been dropped. */
  isWhole = true;
  private stacks = 0;
  private readonly empty = this.stack(undefined, undefined);
  private readonly made = new Map<Term | number, Item>();

  /** Gives the threads that begin to read a term. */
  starting(term: Term, behind: Behind, captures: readonly Capture[] = []): Thread[] {
    return this.opened([{ stack: this.push(term, this.empty), guards: [], captures }], behind);
  }

  /** Reads one character. In a lookahead, a thread that has ended `stays`, whatever follows. */
  after(threads: readonly Thread[], code: number, behind: Behind, stays = false): Thread[] {
    const moved: Thread[] = [];
    for (const { stack, guards, captures } of threads) {
      const { top, rest = stack } = stack;
      if (top ? top.kind !== "characters" || !has(top.set, code) : !stays) continue;
      let left: readonly Guard[] | undefined = [];
      for (const { threads: inner, negate } of guards)
        left &&= guarded(left, { threads: this.after(inner, code, behind, true), negate });
      const grown = captures.map((one) =>
        one.isOpen ? { ...one, text: one.text + String.fromCodePoint(code) } : one,
      );
      if (left) moved.push({ stack: rest, guards: left, captures: top ? grown : [] });
    }
    return this.opened(moved, behind);
  }

  /** Opens terms until each thread has ended, or waits for a character. */
  private opened(pending: Thread[], behind: Behind): Thread[] {
    const ready: Thread[] = [];
    const seen = new Set<string | number>();
    for (let thread = pending.pop(); thread; thread = pending.pop()) {
      if (seen.size === seen.add(keyOf(thread)).size) continue;
      if (seen.size > MOST_STEPS) {
        this.isWhole = false;
        break;
      }
      const { top, rest } = thread.stack;
      if (top === undefined || rest === undefined || top.kind === "characters") ready.push(thread);
      else pending.push(...this.open(thread, top, rest, behind));
    }
    return ready;
  }

  private open({ guards, captures }: Thread, top: Item, rest: Stack, behind: Behind): Thread[] {
    const reading = (items: readonly Item[], known = captures): Thread => ({
      stack: items.reduceRight((stack: Stack, item) => this.push(item, stack), rest),
      guards,
      captures: known,
    });
    switch (top.kind) {
      case "characters":
        return [];
      case "sequence":
        return [reading(top.items)];
      case "choice":
        return top.items.map((item) => reading([item]));
      case "repeat":
        return [
          ...(top.most > 0 ? [reading([top.item, this.fewer(top)])] : []),
          ...(top.least === 0 ? [reading([])] : []),
        ];
      case "look": {
        const threads = top.isBehind
          ? behind(top.item).filter(hasEnded)
          : this.starting(top.item, behind, captures);
        const all = guarded(guards, { threads, negate: top.negate });
        return all ? [{ stack: rest, guards: all, captures }] : [];
      }
      case "capture": {
        const { group, item } = top;
        const mark = this.once(-1 - group, () => ({ kind: "mark", group, shortest: 0, longest: 0 }));
        const others = captures.filter((one) => one.group !== group);
        return [reading([item, mark], [...others, { group, text: "", isOpen: true }])];
      }
      case "mark":
        return [
          reading(
            [],
            captures.map((one) => (one.group === top.group ? { ...one, isOpen: false } : one)),
          ),
        ];
      case "reference": {
        const codes = codesOf(captures.find(({ group }) => group === top.group)?.text ?? "");
        return [reading(codes.map((code) => this.literal(code)))];
      }
    }
  }

  private once(key: Term | number, make: () => Item): Item {
    const item = this.made.get(key) ?? make();
    this.made.set(key, item);
    return item;
  }

  private literal(code: number): Item {
    const { length } = String.fromCodePoint(code);
    return this.once(code, () => ({
      kind: "characters",
      set: [[code, code]],
      shortest: length,
      longest: length,
    }));
  }

  /** Gives what is left of a repeat after one round. */
  private fewer(repeat: Term & { kind: "repeat" }): Item {
    const { item } = repeat;
    const [least, most] = [Math.max(0, repeat.least - 1), repeat.most - 1];
    if (least === repeat.least && most === repeat.most) return repeat;
    const [shortest, longest] = [times(least, item.shortest), times(most, item.longest)];
    return this.once(repeat, () => ({ kind: "repeat", item, least, most, shortest, longest }));
  }

  private push(top: Item, rest: Stack): Stack {
    const stack = rest.above.get(top) ?? this.stack(top, rest);
    rest.above.set(top, stack);
    return stack;
  }

  private stack(top: Item | undefined, rest: Stack | undefined): Stack {
    const shortest = (top?.shortest ?? 0) + (rest?.shortest ?? 0);
    const longest = (top?.longest ?? 0) + (rest?.longest ?? 0);
    return { top, rest, id: this.stacks++, shortest, longest, above: new Map() };
  }
}
