import { type Data, type Int, int } from "@pun-lang/interpreter";
import type { Anatomy, Part } from "../anatomy.js";
import type { Random } from "../random.js";
import type { Subject } from "../subject.js";

/** Integers in the same field of the same constructor play one role, such as that of a key. */
export function roleOf({ parent, slot, parameter }: Part): number {
  if (parent === undefined) return -1 - parameter;
  return ((parent.shape.id * 64 + (parent.value as Data).tag.index) * 64 + slot) | 0;
}

const isInteger = ({ shape }: Part): boolean => shape.kind === "integer";

/**
 * Finds out which roles the precondition cares about. The keys of a search tree are such a role and its
 * values are not, and it is the keys that the other parameters are best drawn from.
 */
export class Roles {
  private readonly guarded = new Set<number>();

  constructor(
    private readonly subject: Subject,
    private readonly random: Random,
  ) {}

  /** Sees whether the precondition minds a large change to one integer of an accepted input. */
  probe(anatomy: Anatomy): void {
    const part = this.random.pick(anatomy.parts.filter(isInteger));
    if (part === undefined || this.guarded.has(roleOf(part))) return;
    const far = int.add(part.value as Int, this.random.chance(0.5) ? 100_003 : -100_003);
    if (!this.subject.accepts(anatomy.with(part, far))) this.guarded.add(roleOf(part));
  }

  /** Those in guarded roles, or all if there are none. */
  guardedIn({ parts, integers }: Anatomy): readonly Int[] {
    const chosen = parts.filter((part) => isInteger(part) && this.guarded.has(roleOf(part)));
    return chosen.length > 0 ? chosen.map(({ value }) => value as Int) : integers;
  }

  /** Integers for other values to echo: those in guarded roles, those of one role, or all. */
  echoes({ parts, integers }: Anatomy): readonly Int[] {
    const roll = this.random.below(10);
    if (roll === 0) return integers;
    const model = roll < 8 && this.guarded.size > 0 ? undefined : this.random.pick(parts.filter(isInteger));
    const chosen: Int[] = [];
    for (const part of parts) {
      if (part.parent === undefined || !isInteger(part)) continue;
      if (model ? roleOf(part) === roleOf(model) : this.guarded.has(roleOf(part)))
        chosen.push(part.value as Int);
    }
    return chosen.length > 0 ? chosen : integers;
  }
}
