// A schema's input is drawn as its type is. An input that the schema rejects is mended, and only discarded if that fails.
import type { Random } from "@pun-lang/gen/internal";
import { construct, type Data, type Value } from "@pun-lang/interpreter";
import type { Ref } from "../../schema.js";
import { type Codec, holding } from "../codec.js";
import type { Codecs } from "../codecs.js";
import { type Recipe, recipeOfExample } from "../recipe.js";
import { Unmade } from "../unmade.js";
import { Mender } from "./mender.js";
import { Narrowing } from "./narrowing.js";
import { hasPart } from "./paths.js";
import { Samples } from "./samples.js";
import { jsonSchemaOf, type StandardSchema, Validator } from "./standard.js";

export { isStandardSchema, type StandardSchema } from "./standard.js";

/** Its recipe is that of the schema's input, so its caller should wrap that in a notation that names the member. */
export function schemaCodec(codecs: Codecs, name: string, schema: StandardSchema, input: Ref): Codec {
  const { builder, types } = codecs;
  const root = new Narrowing(types, jsonSchemaOf(schema), "shapes").narrowed(input);
  const validator = new Validator(name, schema);
  const mender = new Mender(validator, new Samples(types), root);
  // The shape is one of its own, since that of the input may be shared with other types.
  const codec = builder.data(() => [holding(codecs.of(root))]);
  const { shape } = codec;
  /** A failure is remembered as it was mended, so that it does not depend on how a release mends. */
  const recipes = new WeakMap<object, Recipe>();

  const noteGaps = (accepted: unknown): void => {
    for (const { path, message } of mender.stuckAt.values()) {
      const subject = `\`${[name, ...path].join(".")}\``;
      if (path.length === 0 || !builder.gaps.isOpen(subject)) continue;
      if (hasPart(accepted, path)) builder.gaps.made(subject);
      else builder.gaps.refused(subject, `was always rejected: ${message}`);
    }
  };

  const mendedValue = (value: Value, random?: Random): Value => {
    try {
      const given = codec.make(value, new Map());
      const { input: mended, verdict } = mender.mend(given, random);
      const isMended = mended !== given && verdict.issues.length === 0;
      return (isMended ? codec.load(recipeOfExample(mended)) : undefined) ?? value;
    } catch (thrown) {
      if (thrown instanceof Unmade) return value;
      throw thrown;
    }
  };

  builder.menders.set(shape, mendedValue);
  // The mended input is the one that the search goes on to edit, so the text that the code compares is in it.
  builder.draws.set(shape, (drawer, budget) =>
    mendedValue(
      construct(shape.variants[0].tag, [drawer.value(codecs.of(root).shape, budget)]),
      drawer.random,
    ),
  );

  return {
    ...codec,
    make(value, tables) {
      const given = codec.make(value, tables);
      const { input: mended, verdict } = mender.mend(given);
      const output = validator.outputOf(verdict);
      noteGaps(mended);
      if (mended !== given) recipes.set(value as Data, recipeOfExample(mended));
      return output;
    },
    save(value) {
      const recipe = recipes.get(value as Data);
      return codec.save((recipe === undefined ? undefined : codec.load(recipe)) ?? value);
    },
  };
}
