import { construct, type Int, type Value } from "@pun-lang/interpreter";
import { character, float, listOf, numberIn } from "@pun-lang/interpreter/internal";
import type { Anatomy } from "../input/anatomy.js";
import { mix, type Random } from "../input/random.js";
import type { Shape, Variant } from "../input/shape.js";
import type { Problem } from "../problem.js";
import { Floats } from "./floats.js";
import { Integers } from "./integers.js";
import { Limited } from "./limited.js";
import { Text } from "./text.js";
import { Writer } from "./writer.js";

const REUSE = [0, 0.5, 0.9, 0.9];
const SWARM_WEIGHTS = [0.03, 1, 1, 6];

export type Draw = (drawer: Drawer, budget: number) => Value;

/** Draws random values. A budget is the number of constructors that a value may have beyond its least. */
export class Drawer {
  readonly integers: Integers;
  readonly floats: Floats;
  readonly text: Text;
  readonly writer: Writer;
  readonly limited = new Limited(this);
  /** This input is being changed, and new floats, characters and strings may repeat its own. */
  private source: Anatomy | undefined;
  /** A field repeats this often what the same field holds elsewhere in that input, as the key of a command does. */
  private reuse = 0;
  private readonly drawFunction: ((shape: Shape) => Value) | undefined;
  /** Unless it is zero, this random word makes some constructors rare and others common throughout one input. */
  swarm = 0;
  /** This tells a shape's own draw when the next input has begun. */
  inputsBegun = 0;
  /** A constructor's fields share its budget in this way. */
  private split: "any way" | "evenly" | "lopsidedly" = "any way";

  constructor(
    private readonly problem: Problem,
    readonly random: Random,
  ) {
    this.integers = new Integers(random, problem.literals);
    this.floats = new Floats(random, problem.written.floats);
    this.text = new Text(random, problem.written);
    this.writer = new Writer(random, this.text);
    this.drawFunction = problem.extras.functionDrawer?.(this);
  }

  /** Starts on the next input, and chooses the style in which its values are drawn. */
  begin(size: number, present?: readonly Int[], source?: Anatomy): void {
    const { random } = this;
    this.integers.begin(size, present);
    this.floats.begin();
    this.text.begin();
    this.limited.begin();
    this.source = source;
    this.inputsBegun++;
    const word = random.word();
    this.swarm = (word & 255) < 80 ? word : 0;
    const roll = (word >>> 8) & 7;
    this.split = roll < 5 ? "any way" : roll < 7 ? "evenly" : "lopsidedly";
    this.reuse = source ? REUSE[(word >>> 16) & 3] : 0;
  }

  /** Tells how likely a constructor is, beside the others of its type. Those that cannot be afforded get 0. */
  weight(shape: Shape, variant: Variant, budget: number): number {
    const leaning =
      this.swarm === 0 ? 1 : SWARM_WEIGHTS[mix(this.swarm + shape.id, variant.tag.index) >>> 30];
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

  /** Picks a value of the shape from the input that is being changed. The end of a string does not count as one. */
  present(shape: Shape): Value | undefined {
    const parts = this.source?.partsOf(shape).filter(({ parent }) => parent?.shape !== shape) ?? [];
    return this.random.pick(parts)?.value;
  }

  value(shape: Shape, budget: number): Value {
    this.problem.charge("drawn value");
    const own = this.problem.extras.draws?.get(shape);
    if (own) return own(this, budget);
    if (shape.limit) return this.limited.value(shape, shape.limit, budget);
    switch (shape.kind) {
      case "boolean":
        return this.random.chance(this.swarm === 0 ? 0.5 : this.swarm > 0 ? 0.9 : 0.1);
      case "function":
        return this.drawFunction?.(shape) as Value;
      case "character":
        return (this.random.chance(0.2) && this.present(shape)) || character(this.text.character());
      case "float":
        return float(
          this.floats.next(() => {
            const other = this.present(shape);
            return other === undefined ? undefined : numberIn(other);
          }),
        );
      case "data": {
        if (!shape.isString) return this.weighted(shape, budget);
        const codes = this.text.string(budget);
        this.problem.charge("drawn value", codes.length);
        return (this.random.chance(0.3) && this.present(shape)) || listOf(codes.map(character));
      }
      default:
        return this.integers.next(shape.range);
    }
  }

  /** Draws a value of a data shape, whose constructor is picked by its weight. */
  weighted(shape: Shape, budget: number): Value {
    const weightOf = (variant: Variant): number => this.weight(shape, variant, budget);
    return this.instance(shape, this.random.weighted(shape.usable, weightOf), budget);
  }

  /** Draws a value with this constructor. */
  instance(shape: Shape, variant: Variant, budget: number): Value {
    const { tag, fields, constant } = variant;
    if (constant) return constant;
    if (shape.limit) return this.value(shape, budget);
    const budgets = this.share(shape, variant, budget);
    const values: Value[] = [];
    for (let at = 0; at < fields.length; at++)
      values.push(this.reused(shape, at, fields[at]) ?? this.value(fields[at], budgets[at]));
    return construct(tag, values);
  }

  /** Now and then, this gives a number or a string that the same field holds elsewhere in the input. */
  reused(holder: Shape | undefined, at: number, own: Shape): Value | undefined {
    const isKey =
      own.isString || own.limit?.kind === "language" || (own.kind !== "data" && own.kind !== "boolean");
    if (!isKey || this.reuse === 0 || !this.random.chance(this.reuse)) return undefined;
    const parts = this.source
      ?.partsOf(own)
      .filter(({ parent, slot }) => parent?.shape === holder && slot === at);
    return this.random.pick(parts ?? [])?.value;
  }
}
