// A pun property's input is kept as plain data and not as source, so reading it evaluates nothing.
import type { Subject } from "@pun-lang/gen";
import { fromPlain, layoutOf, toPlain } from "@pun-lang/interpreter/internal";
import type { Notation } from "./kept.js";

/** JSON has no big integers, so an object with this key holds the digits. No field of pun's can have that name. */
const BIG = "$integer";

const replacer = (_: string, value: unknown): unknown =>
  typeof value === "bigint" ? { [BIG]: `${value}` } : value;

const reviver = (_: string, value: unknown): unknown =>
  typeof value === "object" && value !== null && BIG in value ? BigInt(`${value[BIG]}`) : value;

/** Gives nothing if the property takes a function, which is no data. */
export function plainNotation(subject: Subject): Notation | undefined {
  if (subject.shapes.some(({ holdsFunction }) => holdsFunction)) return undefined;
  const layouts = subject.shapes.map(({ type }) => layoutOf(type, "tagged"));
  return {
    write: (input) =>
      JSON.stringify(
        input.map((value, at) => toPlain(value, layouts[at])),
        replacer,
      ),
    read(line) {
      const values: unknown = JSON.parse(line, line.includes(BIG) ? reviver : undefined);
      if (!Array.isArray(values) || values.length !== layouts.length) return undefined;
      const input = layouts.map((layout, at) => fromPlain(values[at], layout, ""));
      // The property may since have come to call JavaScript, which narrows its integers.
      const { whole, ordinary } = subject.measure(input);
      return whole && ordinary ? input : undefined;
    },
  };
}
