import type { Shape, Variant } from "../shape.js";
import type { Drawer } from "../values/drawer.js";
import { IntegerVariable } from "./bounds.js";
import { Cell, type StateOf, type Trail } from "./graph.js";

/** Makes and fills the holes of an input, and keeps the input within a size. */
export class Holes {
  /** How many more constructors the input may have than the least that its holes need. */
  room: number;
  private ranks = 0;
  private readonly leftFirst: boolean;

  constructor(
    private readonly trail: Trail,
    private readonly drawer: Drawer,
    room: number,
  ) {
    this.room = room;
    this.leftFirst = drawer.random.chance(0.75);
  }

  /** `hint` is the index of the constructor to try first. */
  make(shape: Shape, budget: number, hint = -1): Cell {
    if (shape.kind === "integer") return new IntegerVariable().cell;
    if (shape.kind === "function") return new Cell({ kind: "foreign", shape });
    // The hole of the highest rank is filled first. That is the newest, so that a failure comes soon after
    // its cause, and among siblings one that cannot grow, such as a colour.
    return new Cell({ kind: "hole", shape, budget, rank: this.ranks++ + (shape.grows ? 0 : 64), hint });
  }

  /** False if there is no room for the constructor. */
  fill(cell: Cell, { shape, budget }: StateOf<"hole">, variant: Variant): boolean {
    const { room } = this;
    const extra = variant.minSize - shape.minSize;
    if (extra > room) return false;
    this.room -= extra;
    this.trail.onUndo(() => {
      this.room = room;
    });
    const budgets = this.drawer.share(shape, variant, budget);
    const fields = variant.fields.map(() => cell);
    for (let count = 0; count < fields.length; count++) {
      const at = this.leftFirst ? fields.length - 1 - count : count;
      fields[at] = this.make(variant.fields[at], budgets[at]);
    }
    this.trail.set(cell, { kind: "data", tag: variant.tag, fields });
    return true;
  }
}
