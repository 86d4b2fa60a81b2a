// Drawn functions and promises.
import type { Data } from "@pun-lang/interpreter";
import { itemsOf } from "@pun-lang/interpreter/internal";
import type { Parameter, Ref } from "../schema.js";
import { delayed, pureFunction } from "./callbacks.js";
import { type Codec, converted } from "./codec.js";
import type { Codecs } from "./codecs.js";
import { isIdentifier } from "./literals.js";
import { tupleForm } from "./products.js";
import { tagged } from "./recipe.js";

const MOST_TURNS = 20;

const namesOf = (parameters: readonly Parameter[]): string[] =>
  parameters.map(
    ({ name, rest }, at) => (rest ? "..." : "") + (isIdentifier(name) ? name : `argument${at + 1}`),
  );

export const promiseCodec = (codecs: Codecs, result: Ref): Codec =>
  codecs.builder.data(() => [
    {
      fields: [codecs.once("turns", () => codecs.scalars.within(0, MOST_TURNS)), codecs.of(result)],
      build: ([turns, value]) => delayed(turns as number, value),
      ...tagged("Promise"),
    },
  ]);

/** A function is its first result, and a list of the others. */
export function functionCodec(codecs: Codecs, declared: readonly Parameter[], result: Ref): Codec {
  const parameters = namesOf(declared);
  const all = codecs.builder.data(() => [tupleForm([codecs.of(result), codecs.listOf(result)], 1)]);
  return {
    ...converted(all, (results) => results, tagged("function")),
    make(value, tables) {
      const { f0, f1 } = value as Data;
      const table = tables.get(value) ?? new Map();
      tables.set(value, table);
      const results = [f0, ...itemsOf(f1 as Data)].map((one) => () => codecs.of(result).make(one, tables));
      // A maker's refusal must come now, since the code that calls the function might catch it.
      if (codecs.hasMakers) for (const one of results) one();
      return pureFunction({ parameters, results, table });
    },
  };
}
