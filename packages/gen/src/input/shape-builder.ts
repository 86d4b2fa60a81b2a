// A caller that has no pun types declares its shapes here.
import type { Int } from "@pun-lang/interpreter";
import type { Length, Wording } from "./limits.js";
import { type Kind, measureShapes, newVariant, type Range, Shape } from "./shape.js";
import { anonymousTags, EMPTY_LIST, LIST_CELL } from "./tags.js";

export interface VariantDeclaration {
  readonly fields: readonly Shape[];
  /** The variant adds this to a value's size. By default that is 1, or 0 if the shape has no other variant. */
  readonly cost?: number | undefined;
}

/**
 * Declares the shapes of one problem. What a list or data holds is asked for only by `finish`, so shapes may refer to
 * each other in cycles. No shape may be searched until then.
 */
export class ShapeBuilder {
  private readonly shapes: Shape[] = [];
  private readonly unfinished: (() => void)[] = [];

  boolean(): Shape {
    return this.add("boolean");
  }

  integer(range?: Range): Shape {
    const shape = this.add("integer");
    shape.range = range;
    return shape;
  }

  float(): Shape {
    return this.add("float");
  }

  /** The bounds are finite, and both are included. */
  between(kind: "integer" | "float", low: Int, high: Int): Shape {
    const shape = this.add(kind);
    shape.limit = { kind: "bounds", low, high };
    return shape;
  }

  /** A value has one field, which is a list that keeps the limit. A length needs `provideSpares` after `finish`. */
  limited(list: Shape, limit: Length | Wording): Shape {
    const shape = this.data(() => [{ fields: [list] }]);
    shape.limit = limit;
    return shape;
  }

  string({ countsUnits = false } = {}): Shape {
    const character = this.add("character");
    character.countsUnits = countsUnits;
    const shape = this.list(() => character);
    shape.isString = true;
    return shape;
  }

  list(elementOf: () => Shape): Shape {
    const shape = this.add("data");
    shape.isList = true;
    this.unfinished.push(() => {
      shape.variants = [newVariant(EMPTY_LIST, [], 1), newVariant(LIST_CELL, [elementOf(), shape], 1)];
    });
    return shape;
  }

  /** A value of the nth variant is `construct(shape.variants[n].tag, fields)`, and its `tag.index` is n. */
  data(variantsOf: () => readonly VariantDeclaration[]): Shape {
    const shape = this.add("data");
    this.unfinished.push(() => {
      const declared = variantsOf();
      const tags = anonymousTags(declared.map(({ fields }) => fields.length));
      const usualCost = declared.length > 1 ? 1 : 0;
      shape.variants = declared.map(({ fields, cost = usualCost }, at) => newVariant(tags[at], fields, cost));
    });
    return shape;
  }

  /** Completes all the shapes, including any that are declared while it asks what the others hold. */
  finish(): readonly Shape[] {
    for (const complete of this.unfinished) complete();
    measureShapes(this.shapes);
    return this.shapes;
  }

  private add(kind: Kind): Shape {
    const shape = new Shape(this.shapes.length, kind);
    this.shapes.push(shape);
    return shape;
  }
}
