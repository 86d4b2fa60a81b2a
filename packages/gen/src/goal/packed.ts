// Inputs as plain data, which can pass from one thread to another. As bytes they are quick to copy, and do not make the
// heap grow in a thread that keeps them for others.
import { construct, type Int, int, type Value } from "@pun-lang/interpreter";
import { character, float, numberIn } from "@pun-lang/interpreter/internal";
import type { Term } from "@pun-lang/syntax";
import { Anatomy, type Part } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import type { Shape } from "../input/shape.js";
import { realise } from "./realise.js";
import type { Subject } from "./subject.js";

declare const TextEncoder: new () => { encode(text: string): Uint8Array<ArrayBuffer> };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

export interface Packed {
  /** In ASCII, a line for each input, with a word for each of its parts: a constructor's index, a scalar, or an index in `terms`. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly terms: readonly (Term | undefined)[];
}

export function pack({ shapes }: Subject, inputs: readonly Input[]): Packed {
  const terms: (Term | undefined)[] = [];
  const wordOf = ({ value, shape }: Part): Int | boolean | string => {
    if (typeof value !== "object") return typeof value === "function" ? terms.push(value.term) - 1 : value;
    return shape.kind === "data" ? value.tag.index : Object.is(numberIn(value), -0) ? "-0" : numberIn(value);
  };
  const lines = inputs.map((input) => `${new Anatomy(input, shapes).parts.map(wordOf).join(" ")}\n`);
  return { bytes: new TextEncoder().encode(lines.join("")), terms };
}

/** Leaves out the inputs in which a function has no value. */
export function unpack(subject: Subject, { bytes, terms }: Packed): Input[] {
  const lines = new TextDecoder().decode(bytes).split("\n").slice(0, -1);
  return lines.flatMap((line) => {
    const words = line.split(" ");
    let [next, complete] = [0, true];
    const read = (shape: Shape): Value => {
      const word = words[next++];
      const number = Number(word);
      switch (shape.kind) {
        case "data": {
          const { tag, fields } = shape.variants[number];
          return construct(tag, fields.map(read));
        }
        case "character":
          return character(number);
        case "float":
          return float(number);
        case "boolean":
          return word === "true";
        case "function": {
          const term = terms[number];
          const value = term && realise(subject, term, shape);
          complete &&= value !== undefined;
          return value ?? 0;
        }
        default:
          return Number.isSafeInteger(number) ? number : int.of(BigInt(word));
      }
    };
    const input = subject.shapes.map(read);
    return complete ? [input] : [];
  });
}
