import { type Data, type Int, int } from "@pun-lang/interpreter";
import { type Anatomy, isInteger, type Part } from "../anatomy.js";
import type { Random } from "../random.js";
import type { Subject } from "../subject.js";

/** Integers in the same field of the same constructor play one role, such as that of a key. */
export function roleOf({ parent, slot, parameter }: Part): number {
  if (parent === undefined) return -1 - parameter;
  return ((parent.shape.id * 64 + (parent.value as Data).tag.index) * 64 + slot) | 0;
}

/** Probes after the first few are rare, as most roles show up at once. */
const EAGER_PROBES = 30;

/**
 * Finds out which roles the precondition cares about. The keys of a search tree are such a role and its
 * values are not, and it is the keys that the other parameters are best drawn from.
 */
export class Roles {
  private readonly guarded: number[] = [];
  private probes = 0;
  private last: { readonly anatomy: Anatomy; readonly integers: readonly Int[] } | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly random: Random,
  ) {}

  /** Sees whether the precondition minds a large change to one integer of an accepted input. */
  private probe(anatomy: Anatomy): void {
    const part = this.random.pick(anatomy.parts.filter(isInteger));
    if (part === undefined || this.guarded.includes(roleOf(part))) return;
    const far = int.add(part.value as Int, this.random.chance(0.5) ? 100_003 : -100_003);
    if (!this.subject.accepts(anatomy.with(part, far))) this.guarded.push(roleOf(part));
  }

  /** The integers of an accepted input that are in guarded roles, or all if there are none. */
  guardedIn(anatomy: Anatomy): readonly Int[] {
    if (this.last?.anatomy === anatomy) return this.last.integers;
    if (anatomy.integers.length > 3 && (this.probes++ < EAGER_PROBES || this.probes % 64 === 0))
      this.probe(anatomy);
    const chosen: Int[] = [];
    for (const part of anatomy.parts) {
      if (isInteger(part) && this.guarded.includes(roleOf(part))) chosen.push(part.value as Int);
    }
    this.last = { anatomy, integers: chosen.length > 0 ? chosen : anatomy.integers };
    return this.last.integers;
  }

  /** Integers for other values to echo. */
  echoes(anatomy: Anatomy): readonly Int[] {
    return this.random.chance(0.8) ? this.guardedIn(anatomy) : anatomy.integers;
  }
}
