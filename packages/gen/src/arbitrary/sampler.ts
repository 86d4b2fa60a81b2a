// Draws values that meet a condition. A small one is made afresh. A large one would take milliseconds that way, so it
// is edited from one of a pool, which is filled once with a fixed seed. Either depends on the random source alone.
import type { Value } from "@pun-lang/interpreter";
import { printType } from "@pun-lang/types";
import { Drawer } from "../draw/drawer.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import type { Random } from "../input/random.js";
import { atRandom } from "../narrow/choose.js";
import { Narrowing } from "../narrow/narrow.js";
import type { Subject } from "../subject/subject.js";
import { DRAWS } from "../tuning.js";
import type { Condition } from "./condition.js";
import { fillPool, searchFor } from "./pool.js";
import { nearestTo, Walk } from "./walk.js";

export class Sampler {
  private readonly subject: Subject;
  private readonly walk: Walk;
  private pool: readonly Anatomy[] | undefined;
  /** For each size, the values of the pool that come nearest. */
  private readonly nearest: (readonly Anatomy[])[] = [];

  constructor(private readonly condition: Condition) {
    this.subject = condition.subject();
    this.walk = new Walk(condition, this.subject);
  }

  draw(random: Random, small: boolean): Value {
    const { subject, condition, walk } = this;
    const [{ grows, minSize, holdsFunction }] = subject.shapes;
    const budget = small ? random.scaled(DRAWS.small) : random.below(DRAWS.largest + 1);
    const drawer = new Drawer(subject, random);
    // A table draws its results as it is called, so one in the pool would remember earlier draws.
    const afresh = !subject.guarded || !grows || budget <= DRAWS.small || holdsFunction;
    const fresh = afresh ? this.fresh(drawer, budget) : undefined;
    if (fresh) return fresh[0];
    if (holdsFunction) return this.atLeastOne(searchFor(condition, `${random.word()}`, 0))[0][0];
    this.pool ??= this.atLeastOne(fillPool(condition, walk));
    const size = minSize + budget;
    this.nearest[size] ??= nearestTo(size, this.pool);
    const from = random.pick(this.nearest[size]);
    return walk.take(drawer, { from, size, changes: DRAWS.changes, donors: this.pool }).input[0];
  }

  private fresh(drawer: Drawer, budget: number): Input | undefined {
    const { subject } = this;
    for (let tries = 0; tries < DRAWS.freshTries; tries++) {
      drawer.begin(budget);
      // Narrowing picks a constructor and then meets its guard. Rejection would favour those that have none.
      const task = {
        aim: "precondition",
        start: [budget],
        room: 4 * budget + 8,
        maxSteps: 4000,
        policy: atRandom(drawer),
      } as const;
      const input =
        subject.guarded && drawer.random.chance(0.9)
          ? new Narrowing(subject, drawer, task).next()
          : [drawer.value(subject.shapes[0], budget)];
      if (input && this.condition.holds(input)) return input;
    }
    return undefined;
  }

  private atLeastOne<T>(found: T[]): T[] {
    const { condition, subject } = this;
    if (found.length > 0) return found;
    throw condition.error(
      `Found no value of \`${printType(subject.shapes[0].type)}\` that meets this predicate`,
      "It may be impossible. If it is not, a function in the program that builds such values helps the search.",
    );
  }
}
