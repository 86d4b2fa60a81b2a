import { construct, type Int, type Value } from "@pun-lang/interpreter";
import { mix, type Random } from "../random.js";
import type { Shape, Variant } from "../shape.js";
import type { Subject } from "../subject.js";
import { Functions } from "./functions.js";
import { Integers } from "./integers.js";

const SWARM_WEIGHTS = [0.03, 1, 1, 6];

/** Draws random values. A budget is the number of constructors that a value may have beyond its least. */
export class Drawer {
  readonly integers: Integers;
  private readonly functions: Functions;
  /** Unless zero, makes some constructors rare and others common throughout one input. */
  private swarm = 0;
  /** How unevenly a constructor's fields share its budget. At 0 they get equal parts. */
  private skew = 1;

  constructor(
    private readonly subject: Subject,
    readonly random: Random,
  ) {
    this.integers = new Integers(random, subject.literals);
    this.functions = new Functions(subject, this);
  }

  /** Sets the character of the next input. */
  begin(size: number, present?: readonly Int[]): void {
    const { random } = this;
    this.integers.begin(size, present);
    this.swarm = random.chance(0.3) ? random.word() : 0;
    const roll = random.below(10);
    this.skew = roll < 6 ? 1 : roll < 8 ? 0 : 5;
  }

  /** How likely a constructor is, beside the others of its type. Those that cannot be afforded get 0. */
  weight(shape: Shape, variant: Variant, budget: number): number {
    const leaning =
      this.swarm === 0 ? 1 : SWARM_WEIGHTS[mix(this.swarm + shape.id, variant.tag.index) >>> 30];
    if (variant.grows) return variant.minSize - shape.minSize > budget ? 0 : leaning;
    if (budget <= 0 || !shape.grows) return leaning;
    // Stopping wastes the budget. In a recursive type the chance comes again at each level, so it is smaller.
    return shape.inside.has(shape) ? 0.1 / (budget * budget) : leaning / 2;
  }

  /** Fields through which the type recurses get most of a budget, so that a list is long and not its items. */
  share(shape: Shape, variant: Variant, budget: number): number[] {
    const { random, skew } = this;
    const { fields } = variant;
    const budgets = fields.map(() => 0);
    let left = budget - (variant.minSize - shape.minSize);
    if (left <= 0 || !variant.grows) return budgets;
    const recursive = (field: Shape): boolean => field === shape || field.inside.has(shape);
    const recurses = fields.some(recursive);
    let total = 0;
    for (let at = 0; at < fields.length; at++) {
      if (!fields[at].grows) continue;
      if (recurses && !recursive(fields[at])) {
        budgets[at] = Math.min(left, random.scaled(skew > 1 ? left : Math.sqrt(left)));
        left -= budgets[at];
      } else {
        // Claims are held as negative numbers until they are turned into shares.
        budgets[at] = -((0.001 - Math.log(1 - random.fraction())) ** skew);
        total -= budgets[at];
      }
    }
    for (let at = 0; at < fields.length; at++) {
      if (budgets[at] >= 0) continue;
      const claim = -budgets[at];
      budgets[at] = claim >= total ? left : Math.min(left, Math.round((left * claim) / total));
      left -= budgets[at];
      total -= claim;
    }
    return budgets;
  }

  value(shape: Shape, budget: number): Value {
    this.subject.work += 6;
    switch (shape.kind) {
      case "boolean":
        return this.random.chance(this.swarm === 0 ? 0.5 : this.swarm > 0 ? 0.9 : 0.1);
      case "function":
        return this.functions.draw(shape);
      case "data": {
        const { usable } = shape;
        const variant =
          usable.length === 1
            ? usable[0]
            : this.random.weighted(usable, (one) => this.weight(shape, one, budget));
        const { tag, fields } = variant;
        if (fields.length === 0) return construct(tag);
        const budgets = this.share(shape, variant, budget);
        return construct(
          tag,
          fields.map((field, at) => this.value(field, budgets[at])),
        );
      }
      default:
        return this.integers.next();
    }
  }
}
