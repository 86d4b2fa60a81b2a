// The types that are one constructor each: literals, objects, tuples, templates and what a member of `using` makes.
import type { Data, Value } from "@pun-lang/interpreter";
import type { Parameter, Ref, TypeNode } from "../schema.js";
import { type Codec, constant, type Form } from "./codec.js";
import type { Codecs } from "./codecs.js";
import { pairsOf } from "./collections.js";
import { cycledEntries } from "./cycles.js";
import { keyTest } from "./keys.js";
import { madeForm } from "./makers.js";
import { isKeyOf, type Member, objectForm, tupleForm } from "./products.js";
import type { Primitive } from "./recipe.js";
import { numerals } from "./spellings.js";
import { asText, template } from "./templates.js";

/** The one value of a type that has no other. */
function onlyValue(node: TypeNode): { readonly value: Primitive } | undefined {
  if (node.kind === "bigintLiteral") return { value: BigInt(node.value) };
  return node.kind === "literal" ? node : node.kind === "undefined" ? { value: undefined } : undefined;
}

function holeOf(codecs: Codecs, ref: Ref): Codec {
  const [node, codec] = [codecs.types[ref], codecs.of(ref)];
  const isAnyNumeral = node.kind === "number" && node.range === undefined && node.brand === undefined;
  return isAnyNumeral ? codecs.once("numeral", () => numerals(codecs.builder, codec)) : codec;
}

/** Gives nothing for a type of any other kind. */
export function plainFormOf(codecs: Codecs, ref: Ref): Form | undefined {
  const node = codecs.types[ref];
  const part = ({ type, optional }: Pick<Parameter, "type" | "optional">): Codec =>
    optional ? codecs.optional(type) : codecs.of(type);
  const only = onlyValue(node);
  if (only) return constant(only.value);
  if (node.kind === "made")
    return madeForm(codecs, node, node.by === "schema" ? undefined : codecs.formOf(node.input));
  if (node.kind === "template")
    return template(
      node.texts,
      node.holes.map((hole) => holeOf(codecs, hole)),
    );
  if (node.kind === "tuple") {
    const fields = node.elements.map((element) =>
      element.rest ? codecs.listOf(element.type) : part(element),
    );
    return tupleForm(
      fields,
      node.elements.findIndex(({ rest, spread }) => rest || spread),
      node.elements.map(({ skippable }) => skippable === true),
    );
  }
  if (node.kind !== "object") return undefined;
  const members = node.fields.map((field): Member => {
    const only = field.optional ? undefined : onlyValue(codecs.types[field.type]);
    return only ? { name: field.name, value: only.value } : { name: field.name, codec: part(field) };
  });
  const indexes = node.indexes.map((index) => {
    const key = asText(codecs.of(index.key));
    const entries = pairsOf(codecs, () => key, index.value);
    entries.shape.cycled = cycledEntries;
    const except = (index.except ?? []).map((other) => {
      const codec = codecs.of(other);
      return keyTest(codecs.types, other) ?? ((text: string) => isKeyOf(text, codec));
    });
    const keyOf = (entry: Value): unknown => key.save((entry as Data).f0);
    return { key, entries: codecs.narrower.sized(node, entries, keyOf), except };
  });
  const form = objectForm(members, indexes);
  return codecs.calls?.formOf(ref, form) ?? form;
}
