import type { Int, Value } from "@pun-lang/interpreter";
import type { Anatomy, Input, Part } from "../../anatomy.js";
import type { Workshop } from "../method.js";

/** A small change by which a walk may get from one accepted input to another. */
export type Move = (from: Anatomy) => Input | undefined;

const TRIES = 8;

/** What all moves need: a way to pick a place, and to draw values that suit it. */
export class Mover {
  constructor(
    readonly workshop: Workshop,
    /** For each parameter, whether moves may change it. */
    readonly movable: readonly boolean[],
  ) {}

  part({ parts }: Anatomy, fits: (part: Part) => boolean): Part | undefined {
    const { random } = this.workshop.drawer;
    // Where few parts fit, draws would seldom hit one. Scanning on from the last draw finds one if there is any.
    let at = 0;
    for (let tries = 0; tries < TRIES + parts.length; tries++) {
      at = tries < TRIES ? random.below(parts.length) : (at + 1) % parts.length;
      if (fits(parts[at]) && this.movable[parts[at].parameter]) return parts[at];
    }
    return undefined;
  }

  /** Makes new integers lean to those that stand close to a place, since an invariant tends to tie them. */
  leanTo(from: Anatomy, part: Part): void {
    const { parts, integers, size } = from;
    const { drawer } = this.workshop;
    const nearby: Int[] = [];
    for (let at = part.index - 1; at >= 0 && nearby.length < 2; at--) {
      if (parts[at].shape.kind === "integer") nearby.push(parts[at].value as Int);
    }
    for (let at = part.index; at < parts.length && nearby.length < 4; at++) {
      if (parts[at].shape.kind === "integer") nearby.push(parts[at].value as Int);
    }
    drawer.begin(size, drawer.random.chance(0.7) ? nearby : integers, from);
  }

  /** The move that replaces one part. */
  edit(fits: (part: Part) => boolean, change: (part: Part, from: Anatomy) => Value | undefined): Move {
    return (from) => {
      const part = this.part(from, fits);
      if (part === undefined) return undefined;
      this.leanTo(from, part);
      const value = change(part, from);
      return value === undefined || value === part.value ? undefined : from.with(part, value);
    };
  }
}
