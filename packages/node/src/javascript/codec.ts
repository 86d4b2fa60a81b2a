// pun's values as flat lists of numbers. Neither direction recurses, so any depth crosses.
import { construct, field, int, type Value } from "@pun-lang/interpreter";
import { character, float, numberIn } from "@pun-lang/interpreter/internal";
import type { Constructor, DataType } from "@pun-lang/types";
import { CHAR, FLOAT } from "@pun-lang/types/internal";

/** A value is its parts from the outside in. Each ends with its constructor's index, or one of these after its payload. */
const [INTEGER, FALSE, TRUE, CHARACTER, DOUBLE, BIGINT] = [-1, -2, -3, -4, -5, -6];

/** Shared parts are written again each time, so a small value can stand for an enormous one. */
const MOST_NUMBERS = 20_000_000;

export class Codec {
  private readonly tags: readonly Constructor[];
  private readonly indices: ReadonlyMap<Constructor, number>;

  /** Both ends must list the same types in the same order. */
  constructor(dataTypes: readonly DataType[]) {
    this.tags = dataTypes.flatMap(({ constructors }) => constructors);
    this.indices = new Map(this.tags.map((tag, index) => [tag, index]));
  }

  /** Adds the values to the numbers. Says if they hold an integer beyond the safe range, or are too large to send. */
  write(values: readonly Value[], numbers: number[]): "written" | "has bigint" | "too large" {
    let hasBigint = false;
    const pending = values.toReversed();
    for (let value = pending.pop(); value !== undefined; value = pending.pop()) {
      if (numbers.length > MOST_NUMBERS) return "too large";
      if (typeof value === "number") numbers.push(value, INTEGER);
      else if (typeof value === "boolean") numbers.push(value ? TRUE : FALSE);
      else if (typeof value === "bigint") {
        const digits = String(value);
        for (let at = 0; at < digits.length; at++) numbers.push(digits.charCodeAt(at));
        numbers.push(digits.length, BIGINT);
        hasBigint = true;
      } else if (typeof value === "object") {
        const { tag } = value;
        if (tag.data === CHAR || tag.data === FLOAT)
          numbers.push(numberIn(value), tag.data === CHAR ? CHARACTER : DOUBLE);
        else {
          numbers.push(this.indices.get(tag) as number);
          for (let at = tag.fields.length - 1; at >= 0; at--) pending.push(field(value, at));
        }
      }
    }
    return hasBigint ? "has bigint" : "written";
  }

  /** The values from an index to the end. They are read backwards, so a constructor finds its fields ready. */
  read(numbers: ArrayLike<number>, start: number): Value[] {
    const values: Value[] = [];
    for (let at = numbers.length - 1; at >= start; at--) {
      const kind = numbers[at];
      if (kind >= 0) {
        const tag = this.tags[kind];
        const fields: Value[] = [];
        for (let count = tag.fields.length; count > 0; count--) fields.push(values.pop() as Value);
        values.push(construct(tag, fields));
      } else if (kind === TRUE || kind === FALSE) values.push(kind === TRUE);
      else if (kind === BIGINT) {
        const length = numbers[--at];
        at -= length;
        values.push(
          int.of(
            BigInt(Array.from({ length }, (_, digit) => String.fromCharCode(numbers[at + digit])).join("")),
          ),
        );
      } else {
        const payload = numbers[--at];
        // A small integer is turned back into one, since compiled code is quickest on those.
        values.push(
          kind === DOUBLE
            ? float(payload)
            : kind === CHARACTER
              ? character(payload | 0)
              : (payload | 0) === payload
                ? payload | 0
                : payload,
        );
      }
    }
    return values.reverse();
  }
}
