// Each generated schema comes with its input's type, and with a test of its outputs that does not use the library.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { z as zod4 } from "zod";
import { z as zod3 } from "zod3";
import { Unmade } from "../../../src/values/index.js";
import { drawnFrom, inputsOf, read, searched } from "./support.js";

const bounds = fc.tuple(fc.integer({ min: -1000, max: 1000 }), fc.integer({ min: 7, max: 5000 }));

const leaf = fc.oneof(
  fc.tuple(bounds, fc.constantFrom(1, 2, 7)).map(([[low, width], unit]) => ({
    schema: (z) =>
      z
        .number()
        .int()
        .min(low)
        .max(low + width)
        .multipleOf(unit),
    type: "number",
    gives: (n) => n >= low && n <= low + width && n % unit === 0,
  })),
  bounds.map(([low]) => ({
    schema: (z) => z.bigint().gt(BigInt(low)).transform(String),
    type: "bigint",
    gives: (digits) => typeof digits === "string" && BigInt(digits) > low,
  })),
  fc.tuple(fc.nat(20), fc.constantFrom("", "id_", "+")).map(([least, prefix]) => ({
    schema: (z) =>
      z
        .string()
        .startsWith(prefix)
        .min(least)
        .max(least + 5),
    type: "string",
    gives: (text) => text.startsWith(prefix) && text.length >= least && [...text].length <= least + 5,
  })),
  fc.constantFrom(
    { schema: (z) => z.string().uuid(), type: "string", gives: (text) => /^[\da-f-]{36}$/i.test(text) },
    {
      schema: (z) => z.string().email().toUpperCase(),
      type: "string",
      gives: (text) => /^[^a-z]+@[^a-z]+$/.test(text),
    },
    {
      schema: (z) =>
        z
          .string()
          .url()
          .transform((text) => new URL(text)),
      type: "string",
      gives: (url) => url instanceof URL,
    },
    { schema: (z) => z.date().min(new Date(1e12)), type: "date", gives: (date) => date.getTime() >= 1e12 },
    {
      schema: (z) =>
        z.object({ from: z.string().date(), to: z.string().date() }).refine(({ from, to }) => from < to),
      type: { from: "string", to: "string" },
      gives: ({ from, to }) => Date.parse(from) < Date.parse(to),
    },
  ),
);

const { described } = fc.letrec((tie) => ({
  described: fc.oneof(
    { maxDepth: 2 },
    leaf,
    fc.tuple(tie("described"), fc.nat(2)).map(([item, least]) => ({
      schema: (z) =>
        z
          .array(item.schema(z))
          .min(least)
          .max(least + 2),
      type: [item.type],
      gives: (items) => items.length >= least && items.length <= least + 2 && items.every(item.gives),
    })),
    fc.tuple(tie("described"), tie("described")).map(([a, b]) => ({
      schema: (z) => z.object({ a: a.schema(z), b: b.schema(z).optional(), c: z.boolean().default(true) }),
      type: { a: a.type, "b?": b.type, "c?": "boolean" },
      gives: (one) => a.gives(one.a) && (one.b === undefined || b.gives(one.b)) && typeof one.c === "boolean",
    })),
  ),
}));

function expectGiven(values, gives) {
  const accepted = values.filter((value) => !(value instanceof Unmade));
  expect(accepted.filter((value) => !gives(value))).toEqual([]);
  expect(accepted.length).toBeGreaterThanOrEqual(0.8 * values.length);
}

test.each([
  ["zod 4", zod4],
  ["zod 3", zod3],
])(
  "under %s, every value that reaches the body is one that the schema gives",
  { timeout: 60_000 },
  (_, z) => {
    const choices = fc.array(fc.oneof(fc.integer({ min: -5, max: 50 }), fc.maxSafeInteger()));
    const property = fc.property(described, choices, ({ schema, type, gives }, tape) => {
      const own = schema(z);
      expectGiven(
        searched(inputsOf(own, type), 40).map(({ value }) => value),
        gives,
      );
      expectGiven([...drawnFrom(own, 9), read(own, tape)], gives);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  },
);
