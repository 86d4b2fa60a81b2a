import type { Ref } from "../../schema.js";
import { type Codec, converted } from "../codec.js";
import type { Codecs } from "../codecs.js";
import { outputOf, type StandardSchema } from "./standard.js";

export { isStandardSchema, type StandardSchema } from "./standard.js";

/** Its recipe is that of the schema's input, so its caller should wrap that in a notation that names the member. */
export function schemaCodec(codecs: Codecs, name: string, schema: StandardSchema, input: Ref): Codec {
  return converted(codecs.of(input), (given) => outputOf(name, schema, given));
}
