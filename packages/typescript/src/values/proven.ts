// One refusal discards a whole input, so a list of ten values that are each refused half the time would seldom be
// tested. The more an input has risked already, the more often it takes a value that a maker has accepted before.
import type { Draw, Drawer, Shape } from "@pun-lang/gen/internal";
import { type Data, fieldValues, type Value } from "@pun-lang/interpreter";
import type { Codec } from "./codec.js";
import { TablesForSource } from "./sources.js";

const MOST_KEPT = 500;
/** A larger value would be out of place in most inputs. */
const MOST_PARTS = 200;
/** An input takes only new values until it can expect so many refusals. It risks as many again after that. */
const FREE_RISK = 0.5;

function isSmall(value: Value): boolean {
  const parts = [value];
  for (const part of parts)
    if (typeof part === "object" && parts.push(...fieldValues(part)) > MOST_PARTS) return false;
  return true;
}

/** This is what one input has drawn so far, of all the made types. */
export class Risk {
  private input = -1;
  private total = 0;
  private count = 0;
  private wasAlone = true;

  /** Says whether the next value may be a new one, which is refused with this chance. */
  allows({ random, inputsBegun }: Drawer, chance: number): boolean {
    if (this.input !== inputsBegun) {
      this.wasAlone = this.count <= 1;
      [this.input, this.total, this.count] = [inputsBegun, 0, 0];
    }
    this.total += chance;
    // With nothing beside it, an old value would only repeat a test.
    if (this.count++ === 0 && this.wasAlone) return true;
    return this.total <= FREE_RISK || random.chance((FREE_RISK / this.total) ** 2);
  }
}

/** It learns only from the calls of the body, so no maker runs while an input is drawn. */
export class Proven {
  private readonly values: Value[] = [];
  private readonly known = new WeakSet<Data>();
  private tried = 0;
  private accepted = 0;

  constructor(private readonly risk: Risk) {}

  watching(codec: Codec): Codec {
    return {
      ...codec,
      make: (value, tables) => {
        if (tables instanceof TablesForSource || this.known.has(value as Data))
          return codec.make(value, tables);
        this.tried++;
        const made = codec.make(value, tables);
        // Nothing need be kept for a maker that takes all that it is given.
        if (++this.accepted < this.tried) this.keep(value as Data);
        return made;
      },
    };
  }

  private keep(value: Data): void {
    this.known.add(value);
    if (isSmall(value))
      this.values[this.values.length < MOST_KEPT ? this.values.length : this.accepted % MOST_KEPT] = value;
  }

  /** This takes the place of the way in which the shape is drawn. */
  drawIn(draws: Map<Shape, Draw>, shape: Shape): void {
    const anew = draws.get(shape) ?? ((drawer, budget) => drawer.weighted(shape, budget));
    draws.set(shape, (drawer, budget) =>
      this.values.length === 0 || this.risk.allows(drawer, 1 - this.accepted / this.tried)
        ? anew(drawer, budget)
        : drawer.random.pick(this.values),
    );
  }
}
