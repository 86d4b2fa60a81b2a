// The small changes by which a walk gets from one accepted input to the next.
import { construct, Halt, type Int, int, type Value } from "@pun-lang/interpreter";
import { Anatomy, type Input, type Part } from "../anatomy.js";
import { atRandom } from "../narrow/choose.js";
import { Narrowing } from "../narrow/narrow.js";
import type { Shape } from "../shape.js";
import { HELPER_STEPS } from "../subject.js";
import type { Builder } from "./builders.js";
import type { Workshop } from "./method.js";

export type Move = (from: Anatomy) => Input | undefined;

const TRIES = 12;

export class Moves {
  constructor(
    private readonly workshop: Workshop,
    /** For each parameter, whether moves may change it. */
    private readonly movable: readonly boolean[],
  ) {}

  private part({ parts }: Anatomy, fits: (part: Part) => boolean): Part | undefined {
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
  private leanTo({ parts, integers, size }: Anatomy, part: Part): void {
    const { drawer } = this.workshop;
    const nearby: Int[] = [];
    for (const [start, step] of [
      [part.index - 1, -1],
      [part.index, 1],
    ]) {
      for (let at = start, found = 0; at >= 0 && at < parts.length && found < 2; at += step) {
        if (parts[at].shape.kind !== "integer") continue;
        nearby.push(parts[at].value as Int);
        found++;
      }
    }
    drawer.begin(size, drawer.random.chance(0.7) ? nearby : integers);
  }

  private edit(
    fits: (part: Part) => boolean,
    change: (part: Part, from: Anatomy) => Value | undefined,
  ): Move {
    return (from) => {
      const part = this.part(from, fits);
      if (part === undefined) return undefined;
      this.leanTo(from, part);
      const value = change(part, from);
      return value === undefined || value === part.value ? undefined : from.with(part, value);
    };
  }

  /** The moves that change one value of a shape. */
  forShape(shape: Shape): Move[] {
    const { drawer, pool } = this.workshop;
    const { random } = drawer;
    const any = (part: Part): boolean => part.shape === shape;
    if (!shape.grows) return [this.edit(any, () => drawer.value(shape, 0))];
    const least = (part: Part): boolean => any(part) && part.size <= shape.minSize + 1;
    const copy = (from: Anatomy | undefined): Value | undefined => from && this.part(from, any)?.value;
    const moves = [
      this.edit(any, ({ size }) => drawer.value(shape, random.below(Math.min(size, 4) + 2))),
      this.edit(least, () => drawer.value(shape, 2 + random.scaled(4))),
      this.edit(any, (_, from) => copy(from)),
      this.edit(least, (_, from) => copy(pool.near(from.size))),
      this.refill(least, "nothing"),
      this.refill(least, "integers"),
      this.refill(any, "nearby"),
    ];
    if (!shape.inside.has(shape)) return moves;
    return [
      ...moves,
      this.edit(
        any,
        (part, { parts }) =>
          parts
            .slice(part.index + 1, Math.min(part.end, part.index + 12))
            .filter(any)
            .at(random.below(2))?.value,
      ),
      ...shape.usable
        .filter(({ fields }) => fields.includes(shape))
        .map((variant) =>
          this.edit(any, ({ value }) => {
            const slot = random.weighted([...variant.fields.keys()], (at) =>
              variant.fields[at] === shape ? 1 : 0,
            );
            const spare = (): number => (random.chance(0.7) ? 0 : random.between(1, 3));
            return construct(
              variant.tag,
              variant.fields.map((field, at) => (at === slot ? value : drawer.value(field, spare()))),
            );
          }),
        ),
    ];
  }

  /** Punches a hole and has narrowing fill it, and mend what else may change: a stored height, a colour, a sum. */
  private refill(fits: (part: Part) => boolean, loosen: "nothing" | "integers" | "nearby"): Move {
    const { subject, drawer } = this.workshop;
    const policy = atRandom(drawer);
    return (anatomy) => {
      const hole = this.part(anatomy, fits);
      if (hole === undefined) return undefined;
      const budget = hole.size - hole.shape.minSize + drawer.random.between(1, 6);
      // A change to one parameter may call for a change to another, so those are opened now and then.
      const partner =
        loosen === "nearby" && drawer.random.chance(0.5)
          ? this.part(anatomy, (part) => part.shape.grows && part.parameter !== hole.parameter)
          : undefined;
      const around = hole.parent?.parent ?? hole.parent ?? hole;
      const open = (part: Part): number | "loose" | undefined => {
        if (part === hole || part === partner) return budget;
        if (part.shape.kind === "integer") return loosen === "nothing" ? undefined : "loose";
        return loosen === "nearby" && part.index >= around.index && part.index < around.end
          ? "loose"
          : undefined;
      };
      drawer.begin(anatomy.size, anatomy.integers);
      const maxSteps = 1000 + 100 * anatomy.parts.length;
      return new Narrowing(subject, drawer, {
        aim: "precondition",
        start: { anatomy, open },
        room: 3 * budget + 6,
        maxSteps,
        policy,
      }).next();
    };
  }

  /** The moves that change many integers in step, which keeps more invariants than changing one does. */
  forIntegers(): Move[] {
    const { random } = this.workshop.drawer;
    const remap =
      (build: (pivot: Int) => (value: Int) => Int): Move =>
      (from) =>
        from.integers.length === 0 ? undefined : from.mapIntegers(build(random.pick(from.integers)));
    return [
      remap((pivot) => {
        const gap = random.between(1, 4);
        const [down, up] = random.chance(0.5) ? [gap, 0] : [0, gap];
        return (value) => (value < pivot ? int.subtract(value, down) : int.add(value, up));
      }),
      remap((pivot) => {
        const other = int.add(pivot, random.between(-3, 3));
        return (value) => (value === pivot ? other : value);
      }),
    ];
  }

  /** Calls one of the program's functions, on the value that is there if the function takes one. */
  forBuilder({ result, parameters, code }: Builder): Move {
    const { subject, drawer, pool } = this.workshop;
    const { random } = drawer;
    const { machine } = subject;
    const slots = [...parameters.keys()].filter((at) => parameters[at] === result);
    const outermost = (part: Part): boolean => part.shape === result && part.parent?.shape !== result;
    return (from) => {
      const part = this.part(
        from,
        result.inside.has(result) && random.chance(0.1) ? (one) => one.shape === result : outermost,
      );
      if (part === undefined) return undefined;
      drawer.begin(from.size, random.chance(0.5) ? from.integers : []);
      const slot = random.pick(slots);
      const args = parameters.map((shape, at) => {
        if (at === slot) return part.value;
        const donor = shape.grows && random.chance(0.7) ? pool.near(random.below(from.size + 1)) : undefined;
        const borrowed = donor?.parts.find((one) => one.shape === shape);
        return borrowed?.value ?? drawer.value(shape, random.scaled(slots.length > 0 ? 4 : from.size + 4));
      });
      const value = machine.run(code(), args, HELPER_STEPS);
      subject.work += machine.steps;
      // A result that shares its parts can be far larger than the steps that built it.
      if (
        value instanceof Halt ||
        value === part.value ||
        (machine.steps > 200 && !new Anatomy([value], [result]).whole)
      )
        return undefined;
      return from.with(part, value);
    };
  }
}
