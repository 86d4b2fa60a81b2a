import assert from "node:assert/strict";
import {
  type Call,
  type Closure,
  type Code,
  Coverage,
  construct,
  type Data,
  field,
  fieldValues,
  Halt,
  type Host,
  type Int,
  int,
  Machine,
  Observer,
  type PrintOptions,
  printValue,
  type Value,
} from "@pun-lang/interpreter";
import { LIST } from "@pun-lang/types";
import { programOf, textOf } from "./shared.js";

const program = programOf(`
pair = (Just [2 * 9007199254740992], true) .
invert n = 1 / n .
broken = invert 0 + 1 .
spin n = spin (n + 1) .
endless = spin 0 == 0 .
sign n = if n < 0 then -1 else 1 .`);
const [pair, invert, broken, , endless, sign] = program.definitions.map(({ body }) => body);

const machine = new Machine();
const code: Code = machine.compile(pair);
const value: Value | Halt = machine.run(code);
assert(!(value instanceof Halt) && typeof value === "object");
assert.equal(printValue(value), "(Just [18014398509481984], true)");
const options: PrintOptions = { nameOf: ({ name }) => name.toUpperCase(), maxLength: 1000 };
assert.equal(printValue(field(value, 0), options), "JUST [18014398509481984]");
assert(printValue(value, { maxLength: 10 }).length < 20);
assert.deepEqual([fieldValues(value).length, value.f1], [2, true]);
machine.forgetConstants();

const [nil, cons] = LIST.constructors;
const list: Data = construct(cons, [1, construct(nil)]);
assert.deepEqual([printValue(list), list.tag === cons], ["[1]", true]);

const made = machine.run(machine.compile(invert));
assert(typeof made === "function");
const closure: Closure = made;
assert.equal(closure.term, undefined);
assert(invert.kind === "lambda");
assert.equal(machine.run(machine.compile(invert.body, invert.parameters), [-1]), -1);

const cut = machine.run(machine.compile(endless), [], 1000);
assert(cut instanceof Halt && cut.cause === "steps" && cut.message !== "" && machine.steps > 0);
assert.equal(new Halt("error", "Own", pair.span).span, pair.span);

const host: Host = { poll: () => assert.fail("Interrupted"), heapUsed: () => 0 };
const polled = new Machine(host);
assert.throws(() => polled.run(polled.compile(endless)), /Interrupted/);

const observer = new Observer();
const observed = new Machine({}, observer);
const halt = observed.run(observed.compile(broken));
assert(halt instanceof Halt && halt.cause === "error" && halt.span && "1 / n".includes(textOf(halt.span)));
const calls: readonly Call[] = observer.calls();
assert.deepEqual(
  calls.map(({ name, args, skipped }) => [name, args, skipped]),
  [["invert", [0], 0]],
);

assert(sign.kind === "lambda" && sign.body.kind === "if");
const coverage = new Coverage([sign]);
const covered = new Machine({}, coverage);
covered.run(covered.compile(sign.body, sign.parameters), [5]);
const sites = [sign.body.branches[0].result, sign.body.otherwise].map((body) => coverage.siteOf(body) ?? -1);
assert.deepEqual(
  sites.map((site) => covered.coverage?.counts[site]),
  [0, 1],
);

const results: Int[] = [
  int.of(3n),
  int.add(Number.MAX_SAFE_INTEGER, 1),
  int.subtract(2n ** 53n, 1),
  int.multiply(6, 7),
  int.divide(-7, 2),
  int.remainder(-7, 2),
];
assert.deepEqual(results, [3, 2n ** 53n, Number.MAX_SAFE_INTEGER, 42, -4, 1]);
