// Finds the codec of each type in a schema, and makes it only once.

import type { Shape } from "@pun-lang/gen/internal";
import type { Ref, TypeNode } from "../schema.js";
import { anything, WIDE } from "./anything.js";
import { binaries } from "./binary.js";
import { Calls, type CallsOptions } from "./calls/calls.js";
import { Builder, type Codec, constant, converted, type Form } from "./codec.js";
import { collectionCodec } from "./collections.js";
import { dates } from "./dates.js";
import { plainFormOf } from "./forms.js";
import { functionCodec, promiseCodec } from "./functions.js";
import { joinedOf, recordOf } from "./made-texts.js";
import { Narrower } from "./narrower.js";
import { tupleForm } from "./products.js";
import { Proven, Risk } from "./proven.js";
import { type Recipe, tagged } from "./recipe.js";
import { Scalars } from "./scalars.js";
import { standardClass } from "./standard-classes.js";
import { cased } from "./templates.js";
import { Unions } from "./unions.js";
import { Unmade } from "./unmade.js";
import { withViews } from "./views.js";

export class Codecs {
  readonly builder = new Builder();
  readonly scalars = new Scalars(this.builder);
  readonly narrower = new Narrower(this.builder);
  /** A schema adds the narrower types of its input to these. */
  readonly types: TypeNode[];
  private readonly anything: Ref;
  private readonly known = new Map<string | number, Codec>();
  private readonly unions = new Unions(this);
  private readonly risk = new Risk();
  private readonly proven = new Map<Shape, Proven>();
  readonly calls: Calls | undefined;
  private brands: Set<string> | undefined;

  constructor(
    declared: readonly TypeNode[],
    readonly using: object = {},
    calls?: CallsOptions,
  ) {
    const { builder, scalars } = this;
    this.calls = calls && new Calls(declared, calls, { builder, scalars, of: (ref) => this.of(ref) });
    const types = this.calls?.types ?? declared;
    this.anything = types.length;
    this.types = [...types, ...anything(types.length)];
  }

  /** This is true if a maker may refuse some value. */
  get hasMakers(): boolean {
    return this.proven.size > 0;
  }

  /** Call once all codecs have been asked for, and before any is used. */
  finish(): void {
    this.builder.finish();
    this.unions.finish();
    for (const [shape, proven] of this.proven) proven.drawIn(this.builder.draws, shape);
    this.narrower.finish();
  }

  once(key: string | number, make: () => Codec): Codec {
    const codec = this.known.get(key) ?? make();
    this.known.set(key, codec);
    return codec;
  }

  of(ref: Ref): Codec {
    return this.once(ref, () => {
      const codec = this.calls?.codecOf(ref) ?? this.watched(ref, this.create(ref));
      return { ...codec, save: this.noting(ref, codec.save) };
    });
  }

  /** A maker may refuse a value of the type, or of one of its members. */
  private watched(ref: Ref, codec: Codec): Codec {
    const node = this.types[ref];
    const members = node.kind === "union" ? node.members : [ref];
    if (!members.some((member) => this.types[member].kind === "made")) return codec;
    const proven = new Proven(this.risk);
    this.proven.set(codec.shape, proven);
    return proven.watching(codec);
  }

  /** The names of the branded types whose values `save` comes across. */
  brandsMetBy(save: () => void): string[] {
    const brands = new Set<string>();
    this.brands = brands;
    save();
    this.brands = undefined;
    return [...brands];
  }

  private noting<From>(ref: Ref, save: (from: From) => Recipe): (from: From) => Recipe {
    const { brand } = this.types[ref];
    if (brand === undefined) return save;
    return (from) => {
      this.brands?.add(brand);
      return save(from);
    };
  }

  /** Its values may be absent, so only an object or a tuple may hold it. */
  optional(ref: Ref): Codec {
    return this.once(`${ref}?`, () => this.watched(ref, this.unions.optional(ref)));
  }

  listOf(element: Ref): Codec<unknown[]> {
    return this.once(`${element}[]`, () => this.builder.list(() => this.of(element))) as Codec<unknown[]>;
  }

  /** A type that has a form is one constructor of any union that it is in. So a tree's node holds its subtrees directly. */
  formOf(ref: Ref): Form | undefined {
    const form = plainFormOf(this, ref);
    return form && { ...form, write: this.noting(ref, form.write) };
  }

  private create(ref: Ref): Codec {
    const { builder, scalars, narrower } = this;
    const node = this.types[ref];
    switch (node.kind) {
      case "boolean":
      case "anyNumber":
        return scalars[node.kind];
      case "number":
      case "int":
      case "bigint":
        return narrower.between(node) ?? scalars[node.kind];
      case "string":
        return narrower.sized(node, scalars.string);
      case "matching":
      case "format":
        return narrower.worded(node);
      case "date":
        return this.once("date", () => dates(builder, scalars));
      case "binary": {
        const list = this.once(node.name, () => binaries(builder, scalars, node.name));
        return withViews(builder, node.name, narrower.sized(node, list));
      }
      case "unknown":
        return this.of(this.anything + WIDE[node.only ?? "all"]);
      case "empty": {
        const make = (): unknown => (node.name === "Map" ? new Map() : new Set());
        return converted(
          builder.data(() => [tupleForm([])]),
          make,
          tagged(node.name),
        );
      }
      case "result":
        return converted(
          builder.data(() => [constant(undefined)]),
          () => {
            throw new Unmade(node.refusal.path, "can only be an earlier result, which takes `apply`");
          },
        );
      case "cased":
        return cased(this.of(node.of), node.casing);
      case "array":
      case "set":
      case "map":
        return collectionCodec(this, node);
      case "union":
        return this.unions.of(node.members);
      case "promise":
        return promiseCodec(this, node.value);
      case "function":
        return functionCodec(this, node.parameters, node.result);
      case "joined":
        return joinedOf(node.texts, this.of(node.input));
      case "entries":
        return recordOf(this.of(node.input));
      case "standard":
        return standardClass(builder, scalars.string, scalars.boolean, node.name);
      case "made":
      case "literal":
      case "bigintLiteral":
      case "undefined":
      case "template":
      case "tuple":
      case "object":
        return builder.data(() => [this.formOf(ref) as Form]);
    }
  }
}
