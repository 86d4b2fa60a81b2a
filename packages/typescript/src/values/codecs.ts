// The codec of each type in a schema.

import type { Drawer, Shape } from "@pun-lang/gen/internal";
import type { Data, Value } from "@pun-lang/interpreter";
import { itemsOf } from "@pun-lang/interpreter/internal";
import type { Parameter, Ref, TypeNode } from "../schema.js";
import { anything, WIDE } from "./anything.js";
import { binaries } from "./binary.js";
import { delayed, pureFunction } from "./callbacks.js";
import { Calls, type CallsOptions } from "./calls/calls.js";
import { Builder, type Codec, constant, converted, type Form, holding } from "./codec.js";
import { cycledEntries } from "./cycles.js";
import { dates } from "./dates.js";
import { keyTest } from "./keys.js";
import { isIdentifier } from "./literals.js";
import { madeForm, ofSize, recordOf } from "./makers.js";
import { identityIn, Narrower } from "./narrower.js";
import { absent, isKeyOf, type Member, objectForm, tupleForm } from "./products.js";
import { Proven, Risk } from "./proven.js";
import { type Primitive, type Recipe, tagged } from "./recipe.js";
import { Scalars } from "./scalars.js";
import { standardClass } from "./standard-classes.js";
import { asText, cased, template } from "./templates.js";
import { Unmade } from "./unmade.js";

const MOST_TURNS = 20;

/** The one value of a type that has no other. */
function onlyValue(node: TypeNode): { readonly value: Primitive } | undefined {
  if (node.kind === "bigintLiteral") return { value: BigInt(node.value) };
  return node.kind === "literal" ? node : node.kind === "undefined" ? { value: undefined } : undefined;
}

const namesOf = (parameters: readonly Parameter[]): string[] =>
  parameters.map(
    ({ name, rest }, at) => (rest ? "..." : "") + (isIdentifier(name) ? name : `argument${at + 1}`),
  );

/** Every member is as likely as another, though some cost more than a small budget has. */
function fairly(shape: Shape, drawer: Drawer, budget: number): Value {
  const { random, swarm } = drawer;
  const { usable } = shape;
  // Some inputs keep to a few members.
  const at =
    swarm === 0 || random.chance(0.1) ? random.below(usable.length) : swarm >>> (8 + random.below(3) * 3);
  return drawer.instance(shape, usable[at % usable.length], budget);
}

export class Codecs {
  readonly builder = new Builder();
  private readonly scalars = new Scalars(this.builder);
  private readonly narrower = new Narrower(this.builder);
  /** A schema adds the narrower types of its input to these. */
  readonly types: TypeNode[];
  private readonly anything: Ref;
  private readonly known = new Map<string | number, Codec>();
  private readonly unions: Shape[] = [];
  private readonly risk = new Risk();
  private readonly proven = new Map<Shape, Proven>();
  private readonly calls: Calls | undefined;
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

  /** Call once all codecs have been asked for, and before any is used. */
  finish(): void {
    this.builder.finish();
    for (const shape of this.unions)
      if (!shape.recursive) this.builder.draws.set(shape, (drawer, budget) => fairly(shape, drawer, budget));
    for (const [shape, proven] of this.proven) proven.drawIn(this.builder.draws, shape);
    this.narrower.finish();
  }

  private once(key: string | number, make: () => Codec): Codec {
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
    return this.once(`${ref}?`, () => {
      const forms = (): Form[] => [absent, this.formOf(ref) ?? holding(this.of(ref))];
      return this.watched(
        ref,
        this.union(forms, (form) => Number(form !== absent)),
      );
    });
  }

  private union(forms: () => Form[], costOf: (form: Form) => number): Codec {
    const codec = this.builder.data(forms, costOf);
    this.unions.push(codec.shape);
    return codec;
  }

  private listOf(element: Ref): Codec<unknown[]> {
    return this.once(`${element}[]`, () => this.builder.list(() => this.of(element))) as Codec<unknown[]>;
  }

  private pairs(key: () => Codec, value: Ref): Codec<unknown[]> {
    return this.builder.list(() => this.builder.data(() => [tupleForm([key(), this.of(value)])]));
  }

  /** A type that has a form is one constructor of any union that it is in. So a tree's node holds its subtrees directly. */
  private formOf(ref: Ref): Form | undefined {
    const form = this.plainFormOf(ref);
    return form && { ...form, write: this.noting(ref, form.write) };
  }

  private plainFormOf(ref: Ref): Form | undefined {
    const node = this.types[ref];
    const part = ({ type, optional }: Pick<Parameter, "type" | "optional">): Codec =>
      optional ? this.optional(type) : this.of(type);
    const only = onlyValue(node);
    if (only) return constant(only.value);
    if (node.kind === "made")
      return madeForm(this, node, node.by === "schema" ? undefined : this.formOf(node.input));
    if (node.kind === "template")
      return template(
        node.texts,
        node.holes.map((hole) => this.of(hole)),
      );
    if (node.kind === "tuple") {
      const fields = node.elements.map((element) =>
        element.rest ? this.listOf(element.type) : part(element),
      );
      return tupleForm(
        fields,
        node.elements.findIndex(({ rest, spread }) => rest || spread),
        node.elements.map(({ skippable }) => skippable === true),
      );
    }
    if (node.kind !== "object") return undefined;
    const members = node.fields.map((field): Member => {
      const only = field.optional ? undefined : onlyValue(this.types[field.type]);
      return only ? { name: field.name, value: only.value } : { name: field.name, codec: part(field) };
    });
    const indexes = node.indexes.map((index) => {
      const key = asText(this.of(index.key));
      const entries = this.pairs(() => key, index.value);
      entries.shape.cycled = cycledEntries;
      const except = (index.except ?? []).map((other) => {
        const codec = this.of(other);
        return keyTest(this.types, other) ?? ((text: string) => isKeyOf(text, codec));
      });
      const keyOf = (entry: Value): unknown => key.save((entry as Data).f0);
      return { key, entries: this.narrower.sized(node, entries, keyOf), except };
    });
    const form = objectForm(members, indexes);
    return this.calls?.formOf(ref, form) ?? form;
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
      case "binary":
        return narrower.sized(
          node,
          this.once(node.name, () => binaries(builder, scalars, node.name)),
        );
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
        this.calls?.drawAsSequence(node.element, this.listOf(node.element));
        return narrower.sized(node, this.listOf(node.element));
      case "set":
        return converted(
          narrower.sized(node, this.listOf(node.element), (item) => identityIn(this.of(node.element), item)),
          (items) => ofSize(node.size, new Set(items)),
          tagged("Set"),
        );
      case "map":
        return converted(
          narrower.sized(
            node,
            this.pairs(() => this.of(node.key), node.value),
            (entry) => identityIn(this.of(node.key), (entry as Data).f0),
          ),
          (entries) => ofSize(node.size, new Map(entries as [unknown, unknown][])),
          tagged("Map"),
        );
      case "union":
        return this.members(node.members);
      case "promise":
        return builder.data(() => [
          {
            fields: [this.once("turns", () => scalars.within(0, MOST_TURNS)), this.of(node.value)],
            build: ([turns, value]) => delayed(turns as number, value),
            ...tagged("Promise"),
          },
        ]);
      case "function":
        return this.functions(namesOf(node.parameters), node.result);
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

  private members(members: readonly Ref[]): Codec {
    const lists = new Set<Form>();
    const formOf = (member: Ref): Form => {
      const form = this.formOf(member) ?? holding(this.of(member));
      if (["string", "matching", "format", "array", "set", "map", "binary"].includes(this.types[member].kind))
        lists.add(form);
      return form;
    };
    // An empty list is a constructor already.
    return this.union(
      () => members.map(formOf),
      (form) => Number(!lists.has(form)),
    );
  }

  /** The first result, and a list of the others. */
  private functions(parameters: readonly string[], result: Ref): Codec {
    const all = this.builder.data(() => [tupleForm([this.of(result), this.listOf(result)], 1)]);
    return {
      ...converted(all, (results) => results, tagged("function")),
      make: (value, tables) => {
        const { f0, f1 } = value as Data;
        const table = tables.get(value) ?? new Map();
        tables.set(value, table);
        const results = [f0, ...itemsOf(f1 as Data)].map((one) => () => this.of(result).make(one, tables));
        // A maker's refusal must come now, since the code that calls the function might catch it.
        if (this.proven.size > 0) for (const one of results) one();
        return pureFunction({ parameters, results, table });
      },
    };
  }
}
