// Between the engine's inputs and the arguments of a property.

import type { Input } from "@pun-lang/gen";
import type { Draw, Shape } from "@pun-lang/gen/internal";
import type { Value } from "@pun-lang/interpreter";
import type { Schema } from "../schema.js";
import type { Tables } from "./callbacks.js";
import { type Form, loadAll } from "./codec.js";
import { Codecs } from "./codecs.js";
import { Hidden, type HiddenPart } from "./hidden.js";
import { Misuse } from "./misuse.js";
import { printValue } from "./print.js";
import { tupleForm } from "./products.js";
import type { Recipe } from "./recipe.js";
import { TablesForSource } from "./sources.js";
import { refusingUnfit } from "./unfit.js";

export interface InputsOptions {
  /** The value of the property's option `using`, whose members the schema names. */
  readonly using?: object | undefined;
  readonly hidden?: ReadonlySet<HiddenPart>;
}

export class Inputs {
  readonly shapes: readonly Shape[];
  readonly draws: ReadonlyMap<Shape, Draw>;
  readonly menders: ReadonlyMap<Shape, (value: Value) => Value>;
  readonly hidden: Hidden;
  private readonly form: Form;
  private readonly codecs: Codecs;

  constructor(
    private readonly schema: Schema,
    { using = {}, hidden = new Set() }: InputsOptions = {},
  ) {
    if (schema.isUsingUnread && Object.keys(using).length > 0)
      throw new Misuse(
        "pun matches the members of `using` by their types, but the type of these options names none of them. Write the options in the call, or use `satisfies` in place of an annotation.",
      );
    const calls = hidden.has("calls") ? { services: schema.services ?? [], parts: hidden } : undefined;
    const codecs = new Codecs(schema.types, using, calls);
    const { parameters } = schema;
    const fields = refusingUnfit(schema, () =>
      parameters.map(({ type, optional }) => (optional ? codecs.optional(type) : codecs.of(type))),
    );
    this.hidden = new Hidden(codecs.builder, hidden, fields.length);
    refusingUnfit(schema, () => codecs.finish());
    this.codecs = codecs;
    this.draws = codecs.builder.draws;
    this.menders = codecs.builder.menders;
    this.shapes = [...fields, ...this.hidden.codecs.values()].map(({ shape }) => shape);
    this.form = tupleForm(
      fields,
      parameters.findIndex(({ rest }) => rest),
      parameters.map(({ optional }) => optional === true),
    );
  }

  /** Each says what the inputs so far have all lacked, because it could not be made. */
  get gaps(): string[] {
    return this.codecs.builder.gaps.warnings;
  }

  /** The types ask for a list or a text of this length, and for none longer. */
  get longestRequired(): number {
    return this.codecs.narrower.longestRequired;
  }

  /** Fresh values. Functions that are made with the same `tables` know what each other have been given. */
  argumentsOf(input: Input, tables: Tables = new Map()): unknown[] {
    const { fields, build } = this.form;
    return build(fields.map((field, at) => field.make(input[at], tables))) as unknown[];
  }

  /** Gives each argument as source that can be pasted. `print` may know more kinds of value than `printValue` does. */
  sourcesOf(input: Input, tables: Tables, print: (value: unknown) => string = printValue): string[] {
    return this.argumentsOf(input, new TablesForSource(tables)).map((value) => print(value));
  }

  /** Gives a recipe for each argument, and one for any hidden parts. No value is made for that, so none of the user's code runs. */
  recipesOf(input: Input): readonly Recipe[] {
    const { fields, write } = this.form;
    const args = write(fields.map((field, at) => field.save(input[at]))) as Recipe[];
    return args.concat(this.hidden.save(input));
  }

  /** The names of the branded types that have a value in the input. */
  brandsIn(input: Input): readonly string[] {
    return this.codecs.brandsMetBy(() => this.recipesOf(input));
  }

  /** Gives nothing if the recipes do not fit the types. */
  inputOf(recipes: readonly unknown[]): Input | undefined {
    const { fields, parse } = this.form;
    const hidden = this.hidden.load(recipes);
    const parts = hidden && parse(hidden.args);
    const values = parts && loadAll(parts, (at) => fields[at]);
    return hidden && values && [...values, ...hidden.values];
  }

  /** Gives the name of the argument at a position. The arguments of a rest parameter are named as its elements. */
  nameAt(position: number): string {
    const parameters = this.schema.parameters.flatMap((one) => one.standsFor ?? one);
    const rest = parameters.findIndex((parameter) => parameter.rest);
    if (rest >= 0 && position >= rest) return `${parameters[rest].name}[${position - rest}]`;
    return parameters[position]?.name ?? `arguments[${position}]`;
  }
}
