// Inputs as plain data, which can pass from one thread to another.
import { construct, type Data, fieldValues, type Int, type Value } from "@pun-lang/interpreter";
import { character, float, numberIn } from "@pun-lang/interpreter/internal";
import type { Term } from "@pun-lang/syntax";
import type { Input } from "../input/measure.js";
import type { Shape } from "../input/shape.js";
import { realise } from "./realise.js";
import type { Subject } from "./subject.js";

/** An input's parts in order: a constructor's index, a scalar, or a function's term. */
export type Packed = readonly (Int | boolean | Term | undefined)[];

export function pack({ shapes }: Subject, input: Input): Packed {
  const words: Packed[number][] = [];
  const add = (value: Value, shape: Shape): void => {
    if (typeof value !== "object") words.push(typeof value === "function" ? value.term : value);
    else if (shape.kind !== "data") words.push(numberIn(value));
    else {
      words.push(value.tag.index);
      for (const [at, field] of fieldValues(value as Data).entries())
        add(field, shape.variants[value.tag.index].fields[at]);
    }
  };
  for (const [at, value] of input.entries()) add(value, shapes[at]);
  return words;
}

/** Nothing if one of its functions has no value. */
export function unpack(subject: Subject, words: Packed): Input | undefined {
  let [next, complete] = [0, true];
  const read = (shape: Shape): Value => {
    const word = words[next++];
    if (shape.kind === "data") {
      const { tag, fields } = shape.variants[word as number];
      return construct(tag, fields.map(read));
    }
    if (shape.kind === "character" || shape.kind === "float")
      return (shape.kind === "float" ? float : character)(word as number);
    const value = typeof word === "object" ? realise(subject, word, shape) : word;
    complete &&= value !== undefined;
    return value ?? 0;
  };
  const input = subject.shapes.map(read);
  return complete ? input : undefined;
}
