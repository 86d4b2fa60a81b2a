// `draw`: values whose bounds are known only while the body runs.
import { evenly } from "@pun-lang/gen/internal";
import { type Int, int } from "@pun-lang/interpreter";
import {
  choicesFor,
  choicesForSchema,
  drawnBy,
  fromSchema,
  generate,
  isArbitrary,
  isStandardSchema,
  Unmade,
} from "@pun-lang/typescript/values";
import { enclosingCall, type Invocation } from "../call/invocation.js";
import { shown } from "../report/wording.js";
import type { Drawing } from "./drawing.js";

function drawingOf(call: Invocation): Drawing {
  call.drawing ??= call.shared.startDrawing(call.attempt);
  return call.drawing;
}

const EMPTY_RANGE = "had a range with no value in it";

function drawInt(low: unknown, high: unknown): number | bigint {
  const call = enclosingCall("draw.int");
  const areBig = typeof low === "bigint" && typeof high === "bigint";
  if (!areBig && !(Number.isSafeInteger(low) && Number.isSafeInteger(high)))
    throw new TypeError(
      `\`draw.int\` takes two safe integers or two bigints, but got ${shown(low)} and ${shown(high)}.`,
    );
  const [least, most] = (areBig ? [int.of(low), int.of(high)] : [Number(low) + 0, Number(high) + 0]) as Int[];
  if (least > most) throw call.discard(drawInt, new Unmade("draw.int", EMPTY_RANGE));
  const drawing = drawingOf(call);
  const value = drawing.choices.integer(least, most);
  return drawing.note(drawInt, "int", areBig ? BigInt(value) : Number(value) + 0);
}

function drawFloat(low: number, high: number): number {
  const call = enclosingCall("draw.float");
  if (!Number.isFinite(low) || !Number.isFinite(high))
    throw new TypeError(`\`draw.float\` takes two finite numbers, but got ${shown(low)} and ${shown(high)}.`);
  if (low > high) throw call.discard(drawFloat, new Unmade("draw.float", EMPTY_RANGE));
  const drawing = drawingOf(call);
  return drawing.note(drawFloat, "float", drawing.choices.fraction(low, high));
}

function pick<T>(iterable: Iterable<T>): T {
  const call = enclosingCall("draw.pick");
  if (typeof Object(iterable)[Symbol.iterator] !== "function")
    throw new TypeError(`\`draw.pick\` takes an array or another iterable, but got ${shown(iterable)}.`);
  const items: readonly T[] = Array.isArray(iterable) ? iterable : [...iterable];
  if (items.length === 0) throw call.discard(pick, new Unmade("draw.pick", "had nothing to pick from"));
  const drawing = drawingOf(call);
  return drawing.note(pick, "pick", items[Number(drawing.choices.integer(0, items.length - 1))]);
}

function valueFrom(source: unknown, { choices }: Drawing): unknown {
  const name = "draw.from";
  if (isArbitrary(source))
    return choices.row(
      (random, drawer) =>
        choicesFor(name, source, drawer ? drawnBy(drawer) : (low, high) => evenly(random, low, high)),
      (tape) => generate(name, source, tape),
    );
  if (isStandardSchema(source))
    return choices.row(
      (random) => choicesForSchema(name, source, random),
      (tape) => fromSchema(name, source, tape),
    );
  throw new TypeError(
    `\`draw.from\` takes a Standard Schema or a fast-check arbitrary, but got ${shown(source)}.`,
  );
}

function from(source: unknown): unknown {
  const call = enclosingCall("draw.from");
  const drawing = drawingOf(call);
  try {
    return drawing.note(from, "from", valueFrom(source, drawing));
  } catch (thrown) {
    throw thrown instanceof Unmade ? call.discard(from, thrown) : thrown;
  }
}

export const draw = Object.freeze({ int: drawInt, float: drawFloat, pick, from });
