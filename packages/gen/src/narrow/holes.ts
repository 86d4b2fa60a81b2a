import type { Drawer } from "../draw/drawer.js";
import type { Shape, Variant } from "../input/shape.js";
import { IntegerVariable } from "./bounds.js";
import { Cell, type StateOf, type Trail } from "./graph.js";
import { openScalar } from "./scalars.js";

/** Makes and fills the holes of an input, and keeps the input within a size. */
export class Holes {
  private ranks = 0;
  private readonly leftFirst: boolean;

  constructor(
    private readonly trail: Trail,
    private readonly drawer: Drawer,
    /** The input may have this many more constructors than the least that its holes need. */
    private room: number,
    spineFirst: boolean,
  ) {
    // The rest of a list is its last field.
    this.leftFirst = !spineFirst && drawer.random.chance(0.75);
  }

  make(shape: Shape, budget: number, from: number, to: number): Cell {
    const { kind } = shape;
    if (kind === "function") return new Cell({ kind: "foreign", shape });
    if (kind === "integer") return new IntegerVariable(from).cell;
    if (kind === "character" || kind === "float") return openScalar(kind, from);
    // The hole of the highest rank is filled first. That is the newest, so that a failure comes soon after
    // its cause, and among siblings one that cannot grow, such as a colour.
    const rank = this.ranks++ + (shape.grows ? 0 : 64);
    return new Cell({ kind: "hole", shape, budget, rank, from, to });
  }

  /** Fills a hole with a constructor. It gives false if there is no room for that one. */
  fill(cell: Cell, { shape, budget, from, to }: StateOf<"hole">, variant: Variant): boolean {
    const { room } = this;
    const extra = variant.minSize - shape.minSize;
    if (extra > room) return false;
    this.room -= extra;
    this.trail.onUndo(() => {
      this.room = room;
    });
    const budgets = this.drawer.share(shape, variant, budget);
    // A field that cannot grow gets a sliver of the line, so that a long list does not run out of precision.
    const edges = [0];
    for (const { grows } of variant.fields) edges.push(edges[edges.length - 1] + (grows ? 1 : 1 / 256));
    const place = (at: number): number => from + ((to - from) * edges[at]) / edges[edges.length - 1];
    const fields = variant.fields.map(() => cell);
    for (let count = 0; count < fields.length; count++) {
      const at = this.leftFirst ? fields.length - 1 - count : count;
      fields[at] = this.make(variant.fields[at], budgets[at], place(at), place(at + 1));
    }
    this.trail.set(cell, { kind: "data", tag: variant.tag, fields });
    return true;
  }
}
