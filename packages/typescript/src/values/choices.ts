// The choices of `draw`, in the order in which a body asks for them. They are a hidden last part of the input. A run makes
// the choices that its input lacks, and leaves out those that it did not ask for, so the search keeps exactly what ran.
import { type Drawer, evenly, Random } from "@pun-lang/gen/internal";
import { construct, type Data, type Int, type Value } from "@pun-lang/interpreter";
import { float, itemsOf, listOf, numberIn } from "@pun-lang/interpreter/internal";
import { choiceCodec, MOST_KEPT } from "./arbitraries.js";
import { type Builder, type Codec, constant, type Form, holding, primitive } from "./codec.js";
import { tagged } from "./recipe.js";
import { clamped, drawnBy, fixedAfter, Tape } from "./tape.js";

/** A choice is open, and so still to be made, or an integer, a fraction, or the row of integers that makes one value. */
const [OPEN, INTEGER, FRACTION, ROW] = [0, 1, 2, 3];

/** An input keeps this many choices. Any later ones follow from those. */
const MOST_CHOICES = 500;

export function choicesCodec(builder: Builder): Codec {
  const integer = choiceCodec(builder);
  const fraction = primitive(builder.shapes.float(), numberIn, (given) =>
    Number.isFinite(given) ? float(given as number) : undefined,
  );
  const fractionForm: Form = { ...holding(fraction), ...tagged("float") };
  const row = builder.list(() => integer);
  const choice = builder.data(
    () => [constant(null), holding(integer), fractionForm, holding(row)],
    () => 0,
  );
  const list = builder.list(() => choice);
  // Only a run knows the bounds, so the search leaves each new choice to it.
  builder.draws.set(choice.shape, () => construct(choice.shape.variants[OPEN].tag));
  builder.draws.set(list.shape, () => listOf([]));
  return list;
}

/** The choices of one call of a body. */
export class Choices {
  private readonly given: readonly Data[];
  private readonly made: { readonly kind: number; readonly value: Value }[] = [];
  private beyond: Random | undefined;

  /** Without a drawer, a choice that the input lacks is the simplest. */
  constructor(
    given: Value | undefined,
    private readonly drawer: Drawer | undefined,
  ) {
    this.given = given === undefined ? [] : (itemsOf(given as Data) as Data[]);
  }

  private take(kind: number): Value | undefined {
    const choice = this.given.at(this.made.length);
    return choice?.tag.index === kind ? choice.f0 : undefined;
  }

  /** Once the input is full, this is the source of all further choices. */
  private get overflow(): Random | undefined {
    if (this.made.length < MOST_CHOICES) return undefined;
    this.beyond ??= new Random(this.made.map(({ kind, value }) => (kind === INTEGER ? value : kind)).join());
    return this.beyond;
  }

  integer(low: Int, high: Int): Int {
    const { overflow, drawer } = this;
    if (overflow) return evenly(overflow, low, high);
    const chosen = (this.take(INTEGER) as Int | undefined) ?? (drawer ? drawnBy(drawer)(low, high) : 0);
    const value = clamped(chosen, low, high);
    this.made.push({ kind: INTEGER, value });
    return value;
  }

  fraction(low: number, high: number): number {
    const { overflow, drawer } = this;
    const between = (random: Random): number => {
      const share = random.fraction();
      return low * (1 - share) + high * share;
    };
    if (overflow) return clamped(between(overflow), low, high);
    const given = this.take(FRACTION);
    let chosen = given === undefined ? 0 : numberIn(given);
    if (given === undefined && drawer)
      chosen = drawer.random.chance(0.5) ? between(drawer.random) : drawer.floats.within(low, high);
    // Nobody expects -0 in a range that starts at 0.
    const value = low < 0 ? clamped(chosen, low, high) : clamped(chosen, low, high) + 0;
    this.made.push({ kind: FRACTION, value: float(value) });
    return value;
  }

  /** Gives what `make` makes from a row. `drawRow` is asked for a row that the input lacks. */
  row<T>(drawRow: (random: Random, drawer?: Drawer) => readonly Int[], make: (tape: Tape) => T): T {
    const { overflow, drawer } = this;
    const given = overflow ? undefined : this.take(ROW);
    let choices = given === undefined ? [] : (itemsOf(given as Data) as Int[]);
    if (overflow) choices = [...drawRow(overflow)];
    else if (given === undefined && drawer) choices = [...drawRow(drawer.random, drawer)];
    const tape = new Tape(choices, fixedAfter(choices));
    try {
      return make(tape);
    } finally {
      // The choices beyond those that are kept follow from the row as it was given.
      const row = tape.made.length > MOST_KEPT ? choices : tape.made;
      if (!overflow) this.made.push({ kind: ROW, value: listOf(row) });
    }
  }

  /** Gives the choices that were made, as a value of the codec's shape. */
  valueIn({ shape }: Codec): Value {
    const { variants } = shape.variants[1].fields[0];
    return listOf(this.made.map(({ kind, value }) => construct(variants[kind].tag, [value])));
  }
}
