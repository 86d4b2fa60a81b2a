// The value of a slot is a link to an earlier result, or none, and a drawn value for when there is no such result.
import { construct, type Data } from "@pun-lang/interpreter";
import type { Source } from "../../services.js";
import { type Builder, type Codec, constant, type Form } from "../codec.js";
import { type Recipe, tagged } from "../recipe.js";
import type { Link } from "./reference.js";
import type { Slot } from "./slots.js";

const RESULT = tagged("result");

/** A recipe names its source, so that it still fits after a method or a field is added. */
const nameOf = ({ method, steps }: Source): string =>
  method + steps.map(({ key }) => (key === undefined ? "[]" : `.${key}`)).join("");

export interface SlotParts {
  readonly label: Codec<number>;
  readonly item: Codec<number>;
  readonly drawn: Codec | undefined;
  build(link: Link | undefined, drawn: { readonly value: unknown } | undefined): unknown;
}

function linkCodec(builder: Builder, slot: Slot, { label, item, drawn }: SlotParts): Codec {
  const all = slot.sources.map(({ source }) => source);
  const choices = slot.sources.map(({ source, weight }): { form: Form; weight: number } => {
    // Members of a union that have the same field have the same name too.
    const isSame = (other: Source): boolean => nameOf(other) === nameOf(source);
    const sources = [...all.filter(isSame), ...all.filter((other) => !isSame(other))];
    const hasItems = source.steps.some(({ key }) => key === undefined);
    const form: Form = {
      fields: hasItems ? [label, item] : [label],
      build: ([wanted, at = 0]) => ({ sources, label: wanted, item: at }),
      write: (parts) => [nameOf(source), ...parts],
      parse: (recipe) =>
        Array.isArray(recipe) && recipe[0] === nameOf(source) ? recipe.slice(1, hasItems ? 3 : 2) : undefined,
    };
    return { form, weight };
  });
  const total = choices.reduce((sum, { weight }) => sum + weight, 0);
  const none = {
    form: { ...constant(null), build: () => undefined },
    weight: slot.isKey ? total / 6 : total * 1.5,
  };
  const ordered = drawn === undefined ? choices : slot.isKey ? [...choices, none] : [none, ...choices];
  const codec = builder.data(
    () => ordered.map(({ form }) => form),
    () => 0,
  );
  const { shape } = codec;
  builder.draws.set(shape, (drawer) => {
    const variant = drawer.random.weighted(shape.variants, ({ tag }) => ordered[tag.index].weight);
    return drawer.instance(shape, variant, 0);
  });
  return codec;
}

export function slotCodec(builder: Builder, slot: Slot, parts: SlotParts): Codec {
  const { drawn, build } = parts;
  const link = linkCodec(builder, slot, parts);
  const codec = builder.data(() => [
    {
      fields: drawn ? [link, drawn] : [link],
      build: ([made, value]) => build(made as Link | undefined, drawn && { value }),
      // Without a link, it leaves no mark. So an example, or a failure from before `apply`, loads as it is.
      write: (saved) => (saved[0] === null ? saved[1] : RESULT.write(saved)),
      parse: (recipe) => RESULT.parse(recipe)?.slice(0, drawn ? 2 : 1) ?? (drawn && [null, recipe as Recipe]),
    },
  ]);
  if (drawn)
    builder.draws.set(codec.shape, (drawer, budget) => {
      const chosen = drawer.value(link.shape, 0) as Data;
      const isLinked = link.shape.variants[chosen.tag.index].fields.length > 0;
      const value =
        drawer.reused(codec.shape, 1, drawn.shape) ?? drawer.value(drawn.shape, isLinked ? 0 : budget);
      return construct(codec.shape.variants[0].tag, [chosen, value]);
    });
  return codec;
}
