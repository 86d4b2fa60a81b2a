// What compiled code calls on: the step counter, and the operations that are too long to inline.
import type { Span } from "@pun-lang/syntax";
import type { CoreOf } from "@pun-lang/types";
import type { Coverage } from "./coverage.js";
import type { Caller } from "./foreign.js";
import { type Fault, Halt } from "./halt.js";
import { int } from "./integer.js";
import { applyPrimitive, type NamedPrimitive } from "./primitives.js";
import { printValue } from "./print.js";
import { numberIn } from "./scalars.js";
import { type Data, field, type Int, type Value } from "./value.js";

/** How the code around a machine takes part in a long run. */
export interface Host {
  /** Called every few milliseconds of a long run. What it throws ends the run, and reaches the caller. */
  poll?(): void;
  /** Bytes of heap in use. With it, a run that keeps allocating halts instead of ending the process. */
  heapUsed?(): number;
  /**
   * Set this where the stack is small and the heap cannot be measured, as in a browser. A run then halts once it has
   * built as many values as could fill the heap, and a property that overflows the stack runs again on one in the heap.
   */
  readonly isCramped?: boolean | undefined;
  /** Without it, a call of imported JavaScript is a run-time error. */
  readonly call?: Caller | undefined;
}

const STEPS_BETWEEN_POLLS = 250_000;
/** What passing a call to JavaScript and back costs, in steps that take about as long. */
const STEPS_PER_FOREIGN_CALL = 300;
const MAX_HEAP_GROWTH = 350 * 2 ** 20;
/** If a run kept them all, they would take about as much memory as the heap may grow by. */
const MAX_BUILT = 10_000_000;
const MAX_INTEGER_BITS = 2 ** 22;

/** `wordLimits[k]` is the least integer that does not fit in 2^k words of 64 bits. */
const wordLimits: bigint[] = [];

/** The size in words, rounded up to a power of two. Bigints of different lengths compare at once. */
function words(value: Int): number {
  if (typeof value === "number") return 1;
  const magnitude = value < 0n ? -value : value;
  for (let k = 0; ; k++) {
    wordLimits[k] ??= 1n << BigInt(64 << k);
    if (magnitude < wordLimits[k]) return 1 << k;
  }
}

/** Whether two values are seen to be equal at no cost. */
const isShared = (a: Value, b: Value): boolean => typeof a !== "bigint" && a === b;

/** What a run has used of its limits. */
type Meter = Readonly<Record<"fuel" | "granted" | "limit" | "leastHeap" | "built", number>>;

export class Runtime {
  /** Steps until the next poll. Compiled code counts it down, and calls `refuel` below zero. */
  fuel = 0;
  /** For a cramped host, compiled code counts here the constructors and closures that it makes. */
  built = 0;
  /** The values of the definitions without parameters that have been used. */
  readonly constants: (Value | undefined)[] = [];
  private granted = 0;
  private limit = 0;
  private leastHeap = 0;
  private readonly pending: Value[] = [];

  constructor(private readonly host: Host) {}

  get watchesHeap(): boolean {
    return this.host.heapUsed !== undefined;
  }

  get isCramped(): boolean {
    return this.host.isCramped === true;
  }

  start(limit = this.limit): void {
    this.built = 0;
    this.limit = limit;
    this.fuel = this.granted = Math.min(limit, STEPS_BETWEEN_POLLS);
    this.leastHeap = Number.POSITIVE_INFINITY;
  }

  suspend(): Meter {
    const { fuel, granted, limit, leastHeap, built } = this;
    return { fuel, granted, limit, leastHeap, built };
  }

  resume(meter: Meter): void {
    ({ fuel: this.fuel, granted: this.granted, limit: this.limit, leastHeap: this.leastHeap } = meter);
    this.built = meter.built;
  }

  get steps(): number {
    return this.granted - this.fuel;
  }

  refuel(): void {
    const { steps, limit, host } = this;
    if (steps > limit) throw this.outOfSteps();
    this.granted = Math.min(limit, steps + STEPS_BETWEEN_POLLS);
    this.fuel = this.granted - steps;
    host.poll?.();
    if (this.built > MAX_BUILT) {
      const most = MAX_BUILT.toLocaleString("en");
      throw new Halt(
        "memory",
        `Builds more than ${most} values without finishing, which could fill the memory here`,
      );
    }
    const heap = host.heapUsed?.() ?? 0;
    this.leastHeap = Math.min(this.leastHeap, heap);
    if (heap - this.leastHeap > MAX_HEAP_GROWTH) {
      throw new Halt("memory", `Needs more than ${MAX_HEAP_GROWTH / 2 ** 20} MB of memory`);
    }
  }

  private spend(steps: number): void {
    this.fuel -= Math.floor(steps);
    if (this.fuel < 0) this.refuel();
  }

  private bounded(result: Int): Int {
    if (words(result) * 64 <= MAX_INTEGER_BITS) return result;
    throw new Halt(
      "integer size",
      `Needs an integer of more than ${MAX_INTEGER_BITS.toLocaleString("en")} bits`,
    );
  }

  add(a: Int, b: Int): Int {
    this.spend(8 + (words(a) + words(b)) / 4);
    return this.bounded(int.add(a, b));
  }

  subtract(a: Int, b: Int): Int {
    this.spend(8 + (words(a) + words(b)) / 4);
    return this.bounded(int.subtract(a, b));
  }

  /** Two huge integers can differ in their last word only. */
  private spendOnComparison(a: Int, b: Int): void {
    this.spend(Math.min(words(a), words(b)) / 8);
  }

  /** Negative if the first integer is the lesser. */
  sign(a: Int, b: Int): number {
    this.spendOnComparison(a, b);
    return a < b ? -1 : a === b ? 0 : 1;
  }

  private spendOnProduct(a: Int, b: Int): void {
    this.spend(8 + (words(a) + words(b)) / 4 + (words(a) * words(b)) / 32);
  }

  multiply(a: Int, b: Int): Int {
    this.spendOnProduct(a, b);
    return this.bounded(int.multiply(a, b));
  }

  private beforeDividing(a: Int, b: Int, span: Span): void {
    if (b === 0) throw new Halt("error", "Division by zero", span);
    if (typeof a === "bigint" || typeof b === "bigint") this.spendOnProduct(a, b);
  }

  divide(a: Int, b: Int, span: Span): Int {
    this.beforeDividing(a, b, span);
    return int.divide(a, b);
  }

  remainder(a: Int, b: Int, span: Span): Int {
    this.beforeDividing(a, b, span);
    return int.remainder(a, b);
  }

  foreign(
    { target, span }: CoreOf<"foreign">,
    args: readonly Value[],
    coverage: Coverage | undefined,
  ): Value {
    const { call } = this.host;
    if (call === undefined)
      throw new Halt("error", `\`${target.name}\` is JavaScript, which cannot run here`, span);
    const { result, steps } = call(target, args, this.limit - this.steps, coverage);
    this.fuel -= STEPS_PER_FOREIGN_CALL + steps;
    if (result instanceof Halt && result.cause !== "steps") {
      // An error that came too late counts as running out, whether or not the code was stopped.
      if (this.fuel < 0 && !result.fault?.costly) this.refuel();
      throw new Halt(result.cause, result.message, span, result.fault);
    }
    if (result instanceof Halt) throw this.steps > this.limit ? this.outOfSteps(result.fault) : result;
    if (this.fuel < 0) this.refuel();
    return result;
  }

  private outOfSteps(fault?: Fault): Halt {
    return new Halt("steps", `Did not finish in ${this.limit.toLocaleString("en")} steps`, undefined, fault);
  }

  primitive(operation: NamedPrimitive, operand: Int, span: Span): Value {
    const result = applyPrimitive(operation, operand);
    if (typeof result === "string") throw new Halt("error", result, span);
    return result;
  }

  /** Negative if the first string comes before the second, by code point. It costs a step for each character. */
  order(first: Data, second: Data): number {
    for (let [a, b] = [first, second]; ; a = a.f1 as Data, b = b.f1 as Data) {
      if (a.tag.index === 0 || b.tag.index === 0) return a.tag.index - b.tag.index;
      if (--this.fuel < 0) this.refuel();
      const difference = numberIn(a.f0) - numberIn(b.f0);
      if (difference !== 0) return difference;
    }
  }

  noMatch(value: Value, { subject, span }: CoreOf<"case">): never {
    throw new Halt(
      "error",
      `No pattern matches ${printValue(value, { maxLength: 120, type: subject.type })}`,
      span,
    );
  }

  /**
   * Compares from left to right, without recursion, at a step per constructor. `span` is given if the
   * values may hold a function. If they cannot, a part that they share need not be looked into.
   */
  equal(first: Value, second: Value, span?: Span): boolean {
    const { pending } = this;
    let waiting = 0;
    let a = first;
    let b = second;
    for (;;) {
      if (typeof a !== "object") {
        if (typeof a === "function") throw new Halt("error", "Functions cannot be compared", span);
        if (typeof a === "bigint") this.spendOnComparison(a, b as Int);
        // A float that is not a number equals itself.
        if (a !== b && !(Number.isNaN(a) && Number.isNaN(b))) return false;
      } else if (a !== b || span !== undefined) {
        const { tag } = a;
        if (tag !== (b as Data).tag) return false;
        if (--this.fuel < 0) this.refuel();
        // Most data is lists and pairs, whose second fields seldom have to wait.
        if (tag.fields.length === 2 && span === undefined && isShared(a.f0, (b as Data).f0)) {
          a = a.f1;
          b = (b as Data).f1;
          continue;
        }
        for (let index = tag.fields.length - 1; index >= 0; index--) {
          const left = field(a, index);
          const right = field(b as Data, index);
          if (span === undefined && isShared(left, right)) continue;
          pending[waiting++] = left;
          pending[waiting++] = right;
        }
      }
      if (waiting === 0) return true;
      b = pending[--waiting];
      a = pending[--waiting];
    }
  }
}
