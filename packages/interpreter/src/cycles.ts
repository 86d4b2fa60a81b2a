import { Halt } from "./halt.js";
import { type CallSite, Observer } from "./observer.js";
import { field, type Value } from "./value.js";

/** Values that take more constructors than this to compare count as different. */
const MOST_COMPARED = 64;

export const CYCLE = new Halt(
  "steps",
  "Comes back to the same call with the same arguments, so it never ends",
);

function areSame(first: readonly Value[], second: readonly Value[]): boolean {
  let left = MOST_COMPARED;
  const same = (a: Value, b: Value): boolean =>
    Object.is(a, b) ||
    (typeof a === "object" &&
      typeof b === "object" &&
      a.tag === b.tag &&
      left-- > 0 &&
      a.tag.fields.every((_, at) => same(field(a, at), field(b, at))));
  return first.every((one, at) => same(one, second[at]));
}

/**
 * Halts a run with `CYCLE` when a call needs its own result, which proves a loop if the code calls no JavaScript. As in
 * Brent's method, it compares with one call that has not returned, and moves on to a later one after ever more calls.
 */
export class CycleFinder extends Observer {
  private depth = 0;
  private mark:
    | { readonly site: CallSite; readonly args: readonly Value[]; readonly depth: number }
    | undefined;
  private count = 0;
  private nextMove = 0;

  override start(): void {
    [this.depth, this.mark, this.count, this.nextMove] = [0, undefined, 0, 0];
  }

  override enter(site: CallSite, args: readonly Value[]): void {
    this.depth++;
    this.loop(site, args);
  }

  override loop(site: CallSite, args: readonly Value[]): void {
    const { mark, depth } = this;
    if (site.definition === undefined) return;
    if (mark?.site.definition === site.definition && areSame(mark.args, args)) throw CYCLE;
    const moves = ++this.count > this.nextMove;
    if (moves) this.nextMove = 2 * this.count;
    if (moves || mark === undefined) this.mark = { site, args, depth };
  }

  override leave(): void {
    if (this.mark?.depth === this.depth) this.mark = undefined;
    this.depth--;
  }
}
