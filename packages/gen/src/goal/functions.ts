import type { Closure, Value } from "@pun-lang/interpreter";
import type { Term } from "@pun-lang/syntax";
import type { Drawer } from "../draw/drawer.js";
import { Measure, withFingerprint } from "../input/measure.js";
import { quote } from "../terms/quote.js";
import { generateTerm } from "../terms/rules.js";
import type { TypedShape } from "../terms/shapes.js";
import { shortFunctions } from "../terms/short.js";
import { binary, ifElse, lambda, variable } from "../terms/syntax.js";
import { realise } from "./realise.js";
import type { Subject } from "./subject.js";

const MAX_TERM_SIZE = 14;
const MAX_ROWS = 64;

/** Compiling a term costs as much as hundreds of tests, so terms are kept and drawn again. */
const KEPT_TERMS = 256;

/** A table compares its arguments. Functions inside its results could be tables too, without end. */
function canTabulate({ args: [from, to] }: TypedShape): boolean {
  return !from.holdsFunction && (to.kind === "function" || !to.holdsFunction);
}

/** Gives the function of a shape that has this rank in the order of simplicity. */
export function simplestFunction(subject: Subject, shape: TypedShape, rank: number): Value | undefined {
  const term = shortFunctions(shape, subject)[rank];
  return term && realise(subject, term, shape);
}

/** Draws functions: generated terms, which have structure, and tables, which have none. */
export class Functions {
  private readonly compiled = new Map<TypedShape, Value[]>();

  constructor(
    private readonly subject: Subject,
    private readonly drawer: Drawer,
  ) {}

  draw(shape: TypedShape): Value {
    return canTabulate(shape) && this.drawer.random.chance(0.4) ? this.table(shape) : this.term(shape);
  }

  private term(shape: TypedShape): Value {
    const { subject } = this;
    const { random } = this.drawer;
    const kept = this.compiled.get(shape) ?? [];
    this.compiled.set(shape, kept);
    if (!random.chance(Math.max(0.05, 1 - kept.length / 64))) return random.pick(kept);
    for (let size = random.scaled(MAX_TERM_SIZE); ; size >>= 1) {
      const value = realise(subject, generateTerm(shape, size, random, subject, subject.literals), shape);
      // The smallest terms halt only where a table draws them at the very end of a test's stack.
      if (value === undefined && size === 0) throw new RangeError("The stack has no room to draw a function");
      if (value === undefined) continue;
      kept[kept.length < KEPT_TERMS ? kept.length : random.below(KEPT_TERMS)] = value;
      return value;
    }
  }

  /** Draws a result for each new argument when it is first given. Its term lists the rows so far. */
  private table({ args: [from, to] }: TypedShape): Closure {
    const { drawer, subject } = this;
    const result = (): Value => drawer.value(to, drawer.random.scaled(4));
    const rows = new Map<number, readonly [Value, Value]>();
    const otherwise = result();
    const closure = (argument: Value): Value => {
      const { hash, whole } = new Measure([argument], [from], "alike");
      if (whole && !rows.has(hash) && rows.size < MAX_ROWS) rows.set(hash, [argument, result()]);
      return (whole ? rows.get(hash)?.[1] : undefined) ?? otherwise;
    };
    const term = (): Term => {
      const { vocabulary } = subject;
      const parameter = vocabulary.variable(0);
      const body = Array.from(rows.values()).reduceRight(
        (rest, [argument, value]) =>
          ifElse(
            binary(variable(parameter), "==", quote(argument, from, vocabulary)),
            quote(value, to, vocabulary),
            rest,
          ),
        quote(otherwise, to, vocabulary),
      );
      return lambda(parameter, body);
    };
    return withFingerprint(Object.defineProperty(closure, "term", { get: term }), drawer.random.word());
  }
}
