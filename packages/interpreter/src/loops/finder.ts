import type { Definition } from "@pun-lang/types";
import { Halt } from "../halt.js";
import { type CallSite, Observer } from "../observer.js";
import type { Value } from "../value.js";
import { areSame, type Event, goOnAlike, moveEvenly } from "./rounds.js";

const CYCLE = new Halt("steps", "Comes back to the same call with the same arguments, so it never ends");
const DRIFT = new Halt("steps", "Comes back to the same call ever further from its end, so it never ends");

export const provesLoop = (verdict: Value | Halt): verdict is Halt => verdict === CYCLE || verdict === DRIFT;

/** A longer round is not compared with the next. */
const MOST_EVENTS = 2000;

/** A call that has not returned. */
interface Mark {
  readonly definition: Definition;
  readonly args: readonly Value[];
  readonly depth: number;
}

/** A call with what has happened since, up to the next call of its definition. */
interface Round extends Mark {
  readonly events: Event[];
}

/**
 * Halts a run when it can prove that it never ends, which it cannot if the code calls JavaScript. As in Brent's method,
 * it compares with one call that has not returned, and moves on to a later one after ever more calls.
 */
export class LoopFinder extends Observer {
  private depth = 0;
  private mark: Mark | undefined;
  /** The last two calls of the mark's definition. */
  private rounds: Round[] = [];
  private count = 0;
  private nextMove = 0;

  /** What a function of the input does with an integer cannot be seen, so with one, only equal arguments prove a loop. */
  constructor(private readonly seesAllCode: boolean) {
    super();
  }

  override start(): void {
    [this.depth, this.mark, this.rounds, this.count, this.nextMove] = [0, undefined, [], 0, 0];
  }

  override readonly operation = (site: Event["site"], operands: readonly Value[]): void => {
    const events = this.rounds.at(-1)?.events;
    if (events && events.push({ site, operands }) > MOST_EVENTS) this.rounds = [];
  };

  override enter(site: CallSite, args: readonly Value[]): void {
    this.depth++;
    this.loop(site, args);
  }

  override loop(site: CallSite, args: readonly Value[]): void {
    const { mark, depth } = this;
    const { definition } = site;
    this.operation(site, []);
    if (definition === undefined) return;
    const returns = mark?.definition === definition;
    if (returns && areSame(mark.args, args)) throw CYCLE;
    if (returns && this.seesAllCode) this.nextRound({ definition, args, depth, events: [] });
    const moves = ++this.count > this.nextMove;
    if (moves) this.nextMove = 2 * this.count;
    if (moves || mark === undefined) [this.mark, this.rounds] = [{ definition, args, depth }, []];
  }

  private nextRound(round: Round): void {
    const [first, second] = this.rounds;
    if (second && moveEvenly(first.args, second.args, round.args) && goOnAlike(first.events, second.events))
      throw DRIFT;
    this.rounds = [...this.rounds.slice(-1), round];
  }

  override leave(): void {
    this.operation("return", []);
    if (this.mark?.depth === this.depth) this.mark = undefined;
    if (this.rounds.at(-1)?.depth === this.depth) this.rounds = [];
    this.depth--;
  }
}
