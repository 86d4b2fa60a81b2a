// The search for one part that the schema accepts in the place of a rejected one.
import type { Overheard } from "@pun-lang/instrument";
import { type Choose, plainly, seeded } from "./choose.js";
import { comparedWith, signatureOf } from "./hints.js";
import { holderMoves, type Move, type Site } from "./holders.js";
import { isHolder, nameOf, type Path } from "./paths.js";
import { DAY, farScalars, nearScalars } from "./scalars.js";
import type { Issue } from "./standard.js";

/** These are the issues at a part or inside it, with their paths from that part on. */
export interface Answer {
  readonly issues: readonly Issue[];
  readonly overheard: Overheard;
  /** The schema threw, so it has said nothing of the part. */
  readonly isVoid: boolean;
}

export interface Task extends Site {
  readonly value: unknown;
  readonly issues: readonly Issue[];
  /** Nothing is known of the part's type. */
  readonly isOpen: boolean;
  /** These are tried before all else, and those of `neighbours` once the hints have failed. */
  readonly firsts: readonly unknown[];
  readonly neighbours: readonly unknown[];
  /** These are the labels of the moves that have helped here before. It only ever grows, so a repair repeats. */
  readonly helped: Set<string>;
  /** These are the labels of the moves that have brought new parts here, for this input. */
  readonly spent: Set<string>;
  /** Is told the issues of a value of the right kind, which say more than that the part was missing. */
  breaks(issues: readonly Issue[]): void;
}

const MOST_TRIES = 250;
const FEW_TRIES = 60;
const FAR = Number.MAX_SAFE_INTEGER;

/** These are tried where the type of a part is not known. */
const KINDS: readonly ((choose: Choose) => unknown)[] = [
  () => "",
  (choose) => choose(-FAR, FAR),
  () => false,
  () => ({}),
  () => [],
  (choose) => new Date(choose(0, 25_000) * DAY),
  (choose) => BigInt(choose(-FAR, FAR)),
  () => new Set(),
  () => new Map(),
];

const isWhole = (value: unknown): boolean => isHolder(value) || value instanceof Set || value instanceof Map;

function* unlabelled(values: Iterable<unknown>): Generator<Move> {
  for (const value of values) yield { label: "", make: () => value };
}

/** Moves are listed only until all those that have helped before are found. */
function* helpfulFirst(moves: Iterable<Move>, helped: ReadonlySet<string>): Generator<Move> {
  const rest = moves[Symbol.iterator]();
  const listed = new Map<string, Move>();
  for (const label of [...helped]) {
    for (let step: IteratorResult<Move>; !listed.has(label); listed.set(step.value.label, step.value)) {
      step = rest.next();
      if (step.done) break;
    }
    const move = listed.get(label);
    if (move) yield move;
  }
  for (const move of listed.values()) if (!helped.has(move.label)) yield move;
  yield* { [Symbol.iterator]: () => rest };
}

function pull(sources: Iterator<Move>[]): Move | undefined {
  for (; sources.length > 0; sources.shift()) {
    const step = sources[0].next();
    if (!step.done) return step.value;
  }
  return undefined;
}

const isGrowth = ({ brings }: Move): boolean => brings === "parts" || brings === "field";

const own = (issues: readonly Issue[]): Issue[] => issues.filter(({ path }) => path.length === 0);

/** Rules that are met stay met: an issue has gone, and no part that was there before has a new one. */
function isBetter(before: readonly Issue[], { issues }: Answer, move: Move): boolean {
  const { brings } = move;
  // What threw had hidden all other issues.
  if (!before[0].given) return true;
  // Only once a new field is itself accepted can it be told whether it was wanted.
  if (brings === "field" && issues.length - own(issues).length > before.length - own(before).length)
    return true;
  if (isGrowth(move)) {
    const [old, now] = [own(before), own(issues)];
    if (old.length === 0) return !issues.some(({ path }) => nameOf(path) === nameOf(before[0].path));
    return (
      now.length < old.length || (now.length === old.length && signatureOf(now, "") !== signatureOf(old, ""))
    );
  }
  const known = new Set(before.map(({ path }) => nameOf(path)));
  return (
    issues.length < before.length && (brings === "key" || issues.every(({ path }) => known.has(nameOf(path))))
  );
}

/** Yields each value to try, and is told its issues. It gives true if the last one is to be kept. */
export type Repair = Generator<unknown, boolean, Answer>;

function* repairWhole(task: Task, most: number): Repair {
  let tries = 0;
  for (const move of helpfulFirst(holderMoves(task.value, task), task.helped)) {
    if (isGrowth(move) && task.spent.has(move.label)) continue;
    if (++tries > most) break;
    const answer = yield move.make();
    if (answer.isVoid || !isBetter(task.issues, answer, move)) continue;
    // The issue may only be hidden behind those of the new parts.
    if (isGrowth(move)) task.spent.add(move.label);
    else task.helped.add(move.label);
    return true;
  }
  return false;
}

/** A value that breaks other rules than those before it is a step on the way, and is edited in its turn. */
function* repairScalar(task: Task): Repair {
  const { hints, helped, value: start } = task;
  const near: Iterator<Move>[] = [];
  const far: Iterator<Move>[] = [];
  const tried = new Set<unknown>([start]);
  const signatures = new Set([signatureOf(task.issues, start)]);
  const choose = () => task.choices(start);
  const follow = (value: unknown, overheard: Overheard, isAhead: boolean): void => {
    near[isAhead ? "unshift" : "push"](unlabelled(nearScalars(value, hints, choose)));
    const moves = function* (): Generator<Move> {
      for (const [label, make] of farScalars(value, hints, choose)) yield { label, make };
      yield* unlabelled(comparedWith(value, overheard));
    };
    far[isAhead ? "unshift" : "push"](helpfulFirst(moves(), helped));
  };
  follow(start, task.overheard, true);
  near.unshift(unlabelled(task.firsts));
  near.push(unlabelled(task.neighbours));
  const others = function* (): Generator<Move> {
    const chosen = (): Choose => (typeof start === "string" && start !== "" ? seeded(start) : plainly);
    if (!task.isOpen) yield* unlabelled([task.fresh([], plainly)]);
    for (const make of KINDS) yield* unlabelled([make(chosen())]);
    yield* unlabelled([true, ...hints.texts, ...hints.numbers, null]);
  };
  // A value that is missing, or whose type was only a guess, is likely to be of the wrong kind.
  const isGuess = task.isOpen || start === undefined || start === null;
  if (isGuess) near.unshift(others());
  else far.push(others());
  let fewest = task.issues.length;
  for (let move = pull(near) ?? pull(far); move && tried.size < MOST_TRIES; move = pull(near) ?? pull(far)) {
    const value = move.make();
    if (tried.has(value)) continue;
    tried.add(value);
    const answer = yield value;
    const issues = own(answer.issues);
    if (answer.isVoid) continue;
    const isFirst = signatures.size < signatures.add(signatureOf(issues, value)).size;
    // A collection of the right kind may yet have the wrong size, which is mended as its own.
    const isBegun = isWhole(value) && isFirst;
    if (issues.length === 0 || isBegun) {
      if (move.label) helped.add(move.label);
      return true;
    }
    if (!isFirst) continue;
    if (isGuess && (start !== undefined || tried.size > 2)) task.breaks(issues);
    hints.add(issues, value, answer.overheard);
    follow(value, answer.overheard, issues.length <= fewest && typeof value === typeof start);
    fewest = Math.min(fewest, issues.length);
  }
  return false;
}

export function* repair(task: Task): Repair {
  if (!isWhole(task.value)) return yield* repairScalar(task);
  // Where any type is taken, as by a schema that coerces, a collection may be of the wrong kind altogether.
  const mayBeWrong = task.isOpen && task.culprit === undefined;
  return (
    (yield* repairWhole(task, mayBeWrong ? FEW_TRIES : MOST_TRIES)) ||
    (mayBeWrong && (yield* repairScalar(task)))
  );
}

export const inside = (issue: Issue, path: Path): Issue => ({
  ...issue,
  path: issue.path.slice(path.length),
});
