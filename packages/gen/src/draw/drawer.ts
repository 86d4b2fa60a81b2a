import { construct, type Int, type Value } from "@pun-lang/interpreter";
import { character, float, listOf, numberIn } from "@pun-lang/interpreter/internal";
import type { CorePattern } from "@pun-lang/types";
import type { Anatomy } from "../input/anatomy.js";
import { isSurrogate } from "../input/code-points.js";
import { mix, type Random } from "../input/random.js";
import type { Shape, Variant } from "../input/shape.js";
import { literal } from "../subject/literals.js";
import type { Subject } from "../subject/subject.js";
import { Floats } from "./floats.js";
import { Functions } from "./functions.js";
import { Integers } from "./integers.js";
import { Text } from "./text.js";

const RUN_WEIGHT = 5;
const REUSE = [0, 0.5, 0.9, 0.9];
const SWARM_WEIGHTS = [0.03, 1, 1, 6];

/** Draws random values. A budget is the number of constructors that a value may have beyond its least. */
export class Drawer {
  readonly integers: Integers;
  readonly floats: Floats;
  readonly text: Text;
  /** The input that is being changed, whose floats, characters and strings new ones may repeat. */
  private source: Anatomy | undefined;
  /** How often a field repeats what the same field holds elsewhere in that input, as the key of a command does. */
  private reuse = 0;
  private readonly functions: Functions;
  /** Unless zero, makes some constructors rare and others common throughout one input. */
  private swarm = 0;
  /** How a constructor's fields share its budget. */
  private split: "any way" | "evenly" | "lopsidedly" = "any way";
  /** How often a value follows one of the program's patterns. */
  private imitation = 0;
  /** Set if constructors come in runs. It holds the last one of each shape. */
  private previous: Map<Shape, Variant> | undefined;

  constructor(
    private readonly subject: Subject,
    readonly random: Random,
  ) {
    this.integers = new Integers(random, subject);
    this.floats = new Floats(random, subject.written.floats);
    this.text = new Text(random, subject.written.texts);
    this.functions = new Functions(subject, this);
  }

  /** Sets the character of the next input. */
  begin(size: number, present?: readonly Int[], source?: Anatomy): void {
    const { random } = this;
    this.integers.begin(size, present);
    this.floats.begin();
    this.text.begin();
    this.source = source;
    const word = random.word();
    this.swarm = (word & 255) < 80 ? word : 0;
    const roll = (word >>> 8) & 7;
    this.split = roll < 5 ? "any way" : roll < 7 ? "evenly" : "lopsidedly";
    this.reuse = source ? REUSE[(word >>> 16) & 3] : 0;
    this.imitation = word & (1 << 12) ? 0.3 : 0;
    this.previous = size > 8 && ((word >>> 13) & 7) === 0 ? new Map() : undefined;
  }

  /** A pattern for a value to follow, now and then. */
  template(shape: Shape, budget: number): CorePattern | undefined {
    if (this.imitation === 0 || (budget <= 0 && shape.grows) || !this.random.chance(this.imitation))
      return undefined;
    const patterns = this.subject.templates.of(shape);
    return patterns.length > 0 ? this.random.pick(patterns) : undefined;
  }

  /** How likely a constructor is, beside the others of its type. Those that cannot be afforded get 0. */
  weight(shape: Shape, variant: Variant, budget: number): number {
    const swarming =
      this.swarm === 0 ? 1 : SWARM_WEIGHTS[mix(this.swarm + shape.id, variant.tag.index) >>> 30];
    const leaning = this.previous?.get(shape) === variant ? RUN_WEIGHT * shape.usable.length : swarming;
    if (variant.grows) return variant.minSize - shape.minSize > budget ? 0 : leaning;
    if (budget <= 0 || !shape.grows) return leaning;
    // Stopping wastes the budget. In a recursive type the chance comes again at each level, so it is smaller.
    return shape.recursive ? 0.1 / (budget * budget) : leaning / 2;
  }

  /** Fields through which the type recurses get most of a budget, so that a list is long and not its items. */
  share(shape: Shape, variant: Variant, budget: number): number[] {
    const { random, split } = this;
    const { fields, spine, offshoots } = variant;
    const budgets: number[] = [];
    for (let at = 0; at < fields.length; at++) budgets.push(0);
    let left = budget - (variant.minSize - shape.minSize);
    if (left <= 0) return budgets;
    for (const at of offshoots) {
      budgets[at] = Math.min(left, random.scaled(split === "lopsidedly" ? left : Math.sqrt(left)));
      left -= budgets[at];
    }
    const first = spine.length > 1 ? random.below(spine.length) : 0;
    for (let rest = spine.length; rest > 0; rest--) {
      let part = left;
      if (rest > 1 && split === "evenly") part = Math.round(left / rest);
      else if (rest > 1 && split === "lopsidedly") part = random.below(Math.min(left, 2) + 1);
      else if (rest > 1) part = Math.min(left, random.below((2 * left) / rest + 1));
      budgets[spine[(first + rest) % spine.length]] = part;
      left -= part;
    }
    return budgets;
  }

  /** A value of the shape in the input that is being changed. The end of a string does not count as one. */
  private present(shape: Shape): Value | undefined {
    const parts = this.source?.partsOf(shape).filter(({ parent }) => parent?.shape !== shape) ?? [];
    return this.random.pick(parts)?.value;
  }

  value(shape: Shape, budget: number, pattern?: CorePattern): Value {
    this.subject.work += 8;
    if (pattern?.kind === "literal") return literal(pattern.value);
    switch (shape.kind) {
      case "boolean":
        return this.random.chance(this.swarm === 0 ? 0.5 : this.swarm > 0 ? 0.9 : 0.1);
      case "function":
        return this.functions.draw(shape);
      case "character": {
        const code = pattern?.kind === "construct" ? pattern.fields[0] : undefined;
        if (code?.kind === "literal" && !isSurrogate(Number(code.value)))
          return character(Number(code.value));
        return (this.random.chance(0.2) && this.present(shape)) || character(this.text.character());
      }
      case "float":
        return float(
          this.floats.next(() => {
            const other = this.present(shape);
            return other === undefined ? undefined : numberIn(other);
          }),
        );
      case "data": {
        const model = pattern?.kind === "construct" ? pattern : this.template(shape, budget);
        if (model === undefined && shape.isString) {
          const codes = this.text.string(budget);
          this.subject.work += 8 * codes.length;
          return (this.random.chance(0.3) && this.present(shape)) || listOf(codes.map(character));
        }
        const followed = model?.kind === "construct" ? model : undefined;
        const variant = followed ? shape.variants[followed.tag.index] : this.variant(shape, budget);
        return this.instance(shape, variant, budget, followed?.fields);
      }
      default:
        return this.integers.next();
    }
  }

  /** A value with this constructor. */
  instance(shape: Shape, variant: Variant, budget: number, models?: readonly CorePattern[]): Value {
    const { tag, fields, constant } = variant;
    if (constant) return constant;
    const budgets = this.share(shape, variant, budget);
    const values: Value[] = [];
    for (let at = 0; at < fields.length; at++)
      values.push(
        (models ? undefined : this.reused(shape, at, fields[at])) ??
          this.value(fields[at], budgets[at], models?.[at]),
      );
    return construct(tag, values);
  }

  /** Now and then, a number or a string that this field of a constructor of the shape has in the input. */
  reused(holder: Shape | undefined, at: number, own: Shape): Value | undefined {
    const isKey = own.isString || (own.kind !== "data" && own.kind !== "boolean");
    if (!isKey || this.reuse === 0 || !this.random.chance(this.reuse)) return undefined;
    const parts = this.source
      ?.partsOf(own)
      .filter(({ parent, slot }) => parent?.shape === holder && slot === at);
    return this.random.pick(parts ?? [])?.value;
  }

  chose(shape: Shape, variant: Variant): Variant {
    this.previous?.set(shape, variant);
    return variant;
  }

  private variant(shape: Shape, budget: number): Variant {
    const { usable } = shape;
    let total = 0;
    for (const variant of usable) total += this.weight(shape, variant, budget);
    let roll = this.random.fraction() * total;
    for (const variant of usable) {
      roll -= this.weight(shape, variant, budget);
      if (roll < 0) return this.chose(shape, variant);
    }
    return shape.least;
  }
}
