// A measure answers what the search asks of every proposed input, in one pass that allocates nothing.
import type { Closure, Int, Value } from "@pun-lang/interpreter";
import { numberIn } from "@pun-lang/interpreter/internal";
import { isSurrogate } from "./code-points.js";
import { hashText, mix } from "./random.js";
import { isWithin, type Shape } from "./shape.js";

/** An input has a value for each parameter of a property. */
export type Input = readonly Value[];

/** Inputs with more parts are not taken apart. It also bounds the recursion of all that works on parts. */
export const MAX_PARTS = 4000;

interface Marked extends Closure {
  fingerprint?: number;
}

/** Functions cannot be compared, so each generated one carries a number that stands for it in a hash. */
export function withFingerprint(closure: Marked, fingerprint: number): Closure {
  closure.fingerprint = fingerprint;
  return closure;
}

const hashOfNumber = (value: number): number =>
  Object.is(value | 0, value) ? value : hashText(String(value));

export type Walker = (measure: Measure, value: Value, shape: Shape) => void;

/**
 * Walkers are kept by their source, so that the shapes of each batch and property share code that V8 has already
 * optimised.
 */
const walkers = new Map<string, Walker>();

/** Writes out the walk over a data type. It loops over a last field of the same type, so a list takes no stack. */
function walkerOf(shape: Shape): Walker {
  const cases = shape.variants.map(({ fields, cost }, index) => {
    const steps = fields.map((one, at) => {
      const value = `x.f${at}`;
      const own = `s.variants[${index}].fields[${at}]`;
      if (one === shape)
        return at === fields.length - 1 ? `x = ${value}; continue;` : `walk(m, ${value}, s);`;
      const usual = `m.add(${value}, ${own});`;
      if (one.kind !== "integer" || one.range) return usual;
      return `if (typeof (v = ${value}) === "number" && (v | 0) === v) {
        m.count++; m.hash = mix(m.hash, v); m.magnitude = Math.max(m.magnitude, v ^ (v >> 31));
      } else ${usual}`;
    });
    return `case ${index}: m.hash = mix(m.hash, ${index}); m.size += ${cost}; ${steps.join(" ")} return;`;
  });
  const source = `return function walk(m, x, s) {
    for (let v; ; ) switch (++m.count > ${MAX_PARTS} ? -1 : x.tag.index) { ${cases.join(" ")} default: m.whole = false; return; }
  }`;
  const walker: Walker = walkers.get(source) ?? new Function("mix", source)(mix);
  walkers.set(source, walker);
  return walker;
}

export class Measure {
  /** The input has this many constructors. */
  size = 0;
  hash = 0;
  /** This is the magnitude of the input's largest integer. A negative one counts one less, as in two's complement. */
  magnitude = 0;
  /** This is false if the input is too large, and only its start was measured. */
  whole = true;
  /** This is false if the input holds what is never generated: an integer out of its range, or a lone surrogate. */
  inRange = true;
  /** This is false if any float in the input is not finite. */
  finite = true;
  /** This many parts have been measured so far. */
  count = 0;

  constructor(
    readonly input: Input,
    shapes: readonly Shape[],
    /** `0.0` and `-0.0` are two inputs, since a division tells them apart. But `==` does not. */
    private readonly zeros: "apart" | "alike" = "apart",
  ) {
    for (let at = 0; at < input.length; at++) this.add(input[at], shapes[at]);
  }

  get ordinary(): boolean {
    return this.inRange && this.finite;
  }

  add(value: Value, shape: Shape): void {
    if (shape.kind !== "data") {
      this.count++;
      this.hash = mix(this.hash, this.wordOf(value, shape));
      return;
    }
    shape.walker ??= walkerOf(shape);
    shape.walker(this, value, shape);
  }

  private wordOf(value: Value, shape: Shape): number {
    if (shape.range && !isWithin(shape.range, value as Int)) this.inRange = false;
    if (typeof value === "number" && (value | 0) === value) {
      this.magnitude = Math.max(this.magnitude, value ^ (value >> 31));
      return value;
    }
    if (typeof value === "boolean") return Number(value);
    if (typeof value === "function") return (value as Marked).fingerprint ?? 0;
    if (typeof value === "object") {
      const number = numberIn(value);
      if (shape.countsUnits && number > 0xffff) this.size++;
      if (shape.kind === "float") this.finite &&= Number.isFinite(number);
      else this.inRange &&= !isSurrogate(number);
      return hashOfNumber(this.zeros === "alike" ? number + 0 : number);
    }
    this.magnitude = Math.max(this.magnitude, Number(value), -1 - Number(value));
    return hashText(typeof value === "number" ? String(value) : BigInt.asIntN(256, value).toString(32));
  }
}
