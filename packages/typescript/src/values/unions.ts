// Unions, and values that may be absent.
import type { Drawer, Shape } from "@pun-lang/gen/internal";
import type { Value } from "@pun-lang/interpreter";
import type { Ref } from "../schema.js";
import { type Codec, type Form, holding } from "./codec.js";
import type { Codecs } from "./codecs.js";
import { absent } from "./products.js";

const LISTS = ["string", "matching", "format", "array", "set", "map", "binary"];

/** Every member is as likely as another, though some cost more than a small budget has. */
function fairly(shape: Shape, drawer: Drawer, budget: number): Value {
  const { random, swarm } = drawer;
  const { usable } = shape;
  // Some inputs keep to a few members.
  const at =
    swarm === 0 || random.chance(0.1) ? random.below(usable.length) : swarm >>> (8 + random.below(3) * 3);
  return drawer.instance(shape, usable[at % usable.length], budget);
}

export class Unions {
  private readonly shapes: Shape[] = [];

  constructor(private readonly codecs: Codecs) {}

  of(members: readonly Ref[]): Codec {
    const lists = new Set<Form>();
    const formOf = (member: Ref): Form => {
      const form = this.formOf(member);
      if (LISTS.includes(this.codecs.types[member].kind)) lists.add(form);
      return form;
    };
    // An empty list is a constructor already.
    return this.union(
      () => members.map(formOf),
      (form) => Number(!lists.has(form)),
    );
  }

  optional(ref: Ref): Codec {
    return this.union(
      () => [absent, this.formOf(ref)],
      (form) => Number(form !== absent),
    );
  }

  /** Call once the builder has finished. */
  finish(): void {
    for (const shape of this.shapes)
      if (!shape.recursive)
        this.codecs.builder.draws.set(shape, (drawer, budget) => fairly(shape, drawer, budget));
  }

  private formOf(ref: Ref): Form {
    return this.codecs.formOf(ref) ?? holding(this.codecs.of(ref));
  }

  private union(forms: () => Form[], costOf: (form: Form) => number): Codec {
    const codec = this.codecs.builder.data(forms, costOf);
    this.shapes.push(codec.shape);
    return codec;
  }
}
