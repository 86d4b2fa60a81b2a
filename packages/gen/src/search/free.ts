// The parameters that the precondition does not mention, such as the key to insert into a valid tree.
import { type Int, int, type Value } from "@pun-lang/interpreter";
import type { Anatomy, Input } from "../anatomy.js";
import type { Subject } from "../subject.js";
import type { Drawer } from "../values/drawer.js";
import type { Lead } from "./guide.js";
import { Roles } from "./roles.js";

const SWEPT_INTEGERS = 10;
const SWEPT_OTHERS = 3;

export class FreeParameters {
  private readonly roles: Roles;
  private readonly indices: readonly number[];

  constructor(
    private readonly subject: Subject,
    private readonly drawer: Drawer,
  ) {
    this.roles = new Roles(subject, drawer.random);
    this.indices = [...subject.shapes.keys()].filter((at) => !subject.constrained[at]);
  }

  /** Draws them afresh, to go with an input that was made from `from`. Each is kept with the given chance. */
  redraw(input: Input, from: Anatomy, keep: number): Input {
    const { subject, drawer } = this;
    const { random } = drawer;
    drawer.begin(from.size, this.roles.echoes(from), from);
    const drawn = input.slice();
    for (const at of this.indices) {
      const shape = subject.shapes[at];
      if (keep === 0 || !random.chance(keep))
        drawn[at] = drawer.value(shape, shape.grows ? random.scaled(from.size + 16) : 0);
    }
    return drawn;
  }

  /**
   * When a test takes a new combination of rare branches, the program may well have gone wrong without the
   * property having looked in the right place. A sweep keeps that input and changes one of these parameters
   * at a time, for as long as the rarest of those branches is still taken.
   */
  *sweep(lead: Lead): Generator<Input> {
    for (const at of this.indices) {
      let lost = 0;
      for (const value of this.alternatives(lead.anatomy, at)) {
        yield lead.anatomy.input.with(at, value);
        if (!lead.holds() && ++lost === 2) break;
      }
    }
  }

  private alternatives(anatomy: Anatomy, at: number): Value[] {
    const { subject, drawer } = this;
    const { input, size } = anatomy;
    const shape = subject.shapes[at];
    const present = this.roles.guardedIn(anatomy);
    if (shape.kind !== "integer") {
      drawer.begin(size, present, anatomy);
      return Array.from({ length: SWEPT_OTHERS }, () => drawer.value(shape, drawer.random.scaled(size + 4)));
    }
    // What an operation breaks tends to lie close to what it was given.
    const others = this.indices.filter((other) => other !== at && subject.shapes[other] === shape);
    const anchors = (others.length > 0 ? others : [at]).map((other) => input[other] as Int);
    const distance = (value: Int): number =>
      Math.min(...anchors.map((anchor) => Math.abs(Number(int.subtract(value, anchor)))));
    const ranked = [...new Set(present)]
      .filter((value) => value !== input[at])
      .map((value) => ({ value, distance: distance(value) }));
    return ranked
      .sort((a, b) => a.distance - b.distance)
      .slice(0, SWEPT_INTEGERS)
      .map(({ value }) => value);
  }
}
