// Between the engine's inputs and the arguments of a property.
import type { Input } from "@pun-lang/gen";
import type { Draw, Shape } from "@pun-lang/gen/internal";
import type { Schema } from "../schema.js";
import type { Tables } from "./callbacks.js";
import { type Form, readAll } from "./codec.js";
import { Codecs } from "./codecs.js";
import { tupleForm } from "./products.js";

export class Inputs {
  readonly shapes: readonly Shape[];
  readonly draws: ReadonlyMap<Shape, Draw>;
  private readonly form: Form;

  constructor(private readonly schema: Schema) {
    const codecs = new Codecs(schema.types);
    const { parameters } = schema;
    const fields = parameters.map(({ type, optional }) =>
      optional ? codecs.optional(type) : codecs.of(type),
    );
    codecs.finish();
    this.draws = codecs.builder.draws;
    this.shapes = fields.map(({ shape }) => shape);
    this.form = tupleForm(
      fields,
      parameters.findIndex(({ rest }) => rest),
    );
  }

  /** Fresh values. Functions that are made with the same `tables` know what each other have been given. */
  argumentsOf(input: Input, tables: Tables = new Map()): unknown[] {
    const { fields, build } = this.form;
    return build(fields.map((field, at) => field.make(input[at], tables))) as unknown[];
  }

  /** Nothing if the types do not allow the arguments, or pun could not have drawn them. */
  inputOf(args: readonly unknown[]): Input | undefined {
    const { fields, split } = this.form;
    const parts = split(args);
    try {
      return parts && readAll(parts, (at) => fields[at]);
    } catch {
      // They have a cycle, or a getter that throws.
      return undefined;
    }
  }

  /** Of the argument at a position. Those of a rest parameter are named as its elements. */
  nameAt(position: number): string {
    const { parameters } = this.schema;
    const rest = parameters.findIndex((parameter) => parameter.rest);
    if (rest >= 0 && position >= rest) return `${parameters[rest].name}[${position - rest}]`;
    return parameters[position]?.name ?? `arguments[${position}]`;
  }
}
