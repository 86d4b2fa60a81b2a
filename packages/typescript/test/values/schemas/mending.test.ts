import { runInThisContext } from "node:vm";
import { installProbes, instrument } from "@pun-lang/instrument";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { z as zod3 } from "zod3";
import { Misuse, printValue, Unmade } from "../../../src/values/index.js";
import { drawnFrom, inputsOf, made, read, searched, shrunk } from "./support.js";

const probes = installProbes();
const probed = (source) => runInThisContext(instrument(`(${source})`, "script").code);
const valuesOf = (schema, input, count = 100) =>
  searched(inputsOf(schema, input), count).map(({ value }) => value);
const text = (...rules) => v.pipe(v.string(), ...rules);
const record = (value) => (refOf) => ({
  kind: "object",
  fields: [],
  indexes: [{ key: refOf("string"), value: refOf(value) }],
});

const ORDINARY = {
  "a URL with a prefix": [text(v.url(), v.startsWith("https://")), "string"],
  "an address with a suffix": [zod3.string().email().endsWith("@corp.example"), "string"],
  "a pattern that looks ahead": [z.string().regex(/^(?=.*[A-Z])(?=.*\d)(?=.*[!?])[\w!?]{8,}$/), "string"],
  "bounds behind messages of the user's": [
    zod3.number().min(500, "No").max(9000, "No").multipleOf(0.25, "No"),
    "number",
  ],
  "a number inside a text": [
    zod3.string().transform(Number).pipe(zod3.number().int().min(18).max(120)),
    "string",
  ],
  "a transform that throws": [
    z.object({ n: z.number(), json: z.string().transform((one) => JSON.parse(one)) }),
    { n: "number", json: "string" },
  ],
  "a date that is coerced from anything": [z.object({ at: z.coerce.date() }), { at: "unknown" }],
  "a prefix that only the user's code has": [
    z.url().refine(probed("(url) => url.startsWith('redis://')")),
    "string",
  ],
  "a record's keys": [v.record(text(v.uuid()), v.pipe(v.number(), v.minValue(1))), record("number")],
  "a field that repeats another": [
    zod3.object({ a: zod3.string().min(8), b: zod3.string() }).refine(({ a, b }) => a === b, { path: ["b"] }),
    { a: "string", b: "string" },
  ],
  "a number between two others": [
    type({ min: "number", max: "number", usual: "number" }).narrow(
      ({ min, max, usual }) => min < usual && usual < max,
    ),
    { min: "number", max: "number", usual: "number" },
  ],
  "one of two optional fields": [
    zod3
      .object({ email: zod3.string().email().optional(), phone: zod3.string().min(7).optional() })
      .refine((one) => one.email || one.phone),
    { "email?": "string", "phone?": "string" },
  ],
  "items that must differ": [
    v.pipe(
      v.array(text(v.email())),
      v.minLength(2),
      v.check((all) => new Set(all).size === all.length),
    ),
    ["string"],
  ],
  "a rule that only its probes give away": [
    zod3.string().refine(probed("(one) => /^[A-Z]{2}-\\d{5}$/.test(one)")),
    "string",
  ],
};

test.each(Object.entries(ORDINARY))(
  "%s is met by many different inputs",
  { timeout: 30_000 },
  (_, [schema, input]) => {
    for (const values of [valuesOf(schema, input), drawnFrom(schema, 100)]) {
      const accepted = values.filter((value) => !(value instanceof Unmade));
      expect(accepted.length).toBeGreaterThan(0.8 * values.length);
      expect(new Set(accepted.map((value) => printValue(value))).size).toBeGreaterThan(10);
    }
  },
);

test.each([
  ["zod 4", z.object({ id: z.uuid(), cents: z.int().min(50).max(5000) })],
  [
    "valibot",
    v.object({
      id: text(v.uuid()),
      cents: v.pipe(v.number(), v.integer(), v.minValue(50), v.maxValue(5000)),
    }),
  ],
])("under %s, a failure shrinks to one answer", { timeout: 30_000 }, (_, schema) => {
  const answers = ["1", "2", "3"].map((seed) =>
    shrunk(inputsOf(schema, { id: "string", cents: "number" }), ({ cents }) => cents > 70, seed),
  );
  expect(answers[0].cents).toBe(71);
  expect(answers).toEqual([answers[0], answers[0], answers[0]]);
});

test("a failure is remembered as it was mended", () => {
  const schema = v.object({ id: text(v.uuid()) });
  const [first, later] = [1, 2].map(() => inputsOf(schema, { id: "string" }));
  for (const { input, value } of searched(first, 30)) {
    const json = JSON.stringify(first.recipesOf(input));
    expect(json).toContain(value.id);
    expect(made(later, later.inputOf(JSON.parse(json)))).toEqual(value);
  }
});

test("a rule that cannot be met is named by its path, and soon costs little", () => {
  let count = 0;
  const rank = z.number().refine(() => count++ < 0, "Never");
  const values = valuesOf(
    z.object({ rows: z.array(z.object({ rank })).length(1) }),
    { rows: [{ rank: "number" }] },
    200,
  );
  expect(new Set(values.map(({ kind }) => kind))).toEqual(new Set(["rejected `rows[].rank`"]));
  expect(values[0].reason).toBe("rejected `rows[0].rank`: Never");
  expect(count / values.length).toBeLessThan(100);
});

test("an async schema is refused", async () => {
  const always = z.string().refine(async () => true);
  expect(() => valuesOf(always, "string")).toThrow(Misuse);
  expect(() => read(v.pipeAsync(v.string()), [])).toThrow("`S` gives a promise");
  const inputs = inputsOf(z.object({ name: always.optional() }), { "name?": "string" });
  searched(inputs, 20);
  await new Promise((resolve) => setImmediate(resolve));
  expect(() => searched(inputs, 1)).toThrow("`S` validates asynchronously");
});

test("the schema's branches are no part of a run", () => {
  const schema = z.number().refine(probed("(n) => (n > 5 ? true : n < -5)"));
  probes.begin(1000, false);
  const value = read(schema, []);
  expect([probes.end(), value]).toEqual([0, 6]);
});

test("without a type or a JSON Schema, optional fields and the members of a tagged union are found", () => {
  const schema = v.variant("kind", [
    v.object({ kind: v.literal("a"), size: v.optional(v.pipe(v.number(), v.minValue(3))) }),
    v.object({ kind: v.literal("b"), when: v.nullable(v.date()) }),
  ]);
  const forms = drawnFrom(schema, 100).map(
    ({ kind, size, when }) => `${kind} ${typeof size} ${when && "date"}`,
  );
  expect(new Set(forms)).toEqual(
    new Set(["a number undefined", "a undefined undefined", "b undefined null", "b undefined date"]),
  );
});

test("the same choices keep to the bounds of each schema that reads them", () => {
  for (const library of [z, zod3])
    expect([3, 7, 40].map((least) => read(library.number().int().min(least).max(50), [10]))).toEqual([
      10, 10, 40,
    ]);
});

test("shrinking judges a value as it is after mending", () => {
  const inputs = inputsOf(text(v.email()), "string");
  const answers = ["1", "2", "3"].map((seed) => shrunk(inputs, (address) => address.includes("+"), seed));
  expect(answers).toEqual(Array(3).fill("+@a.aa"));
});

test("a part that can never be mended is named, and one that can is not", () => {
  const inputs = inputsOf(
    z.object({
      n: z.int().min(5).optional(),
      note: z
        .string()
        .refine(() => false, "No")
        .optional(),
    }),
    { "n?": "number", "note?": "string" },
  );
  searched(inputs, 30);
  expect(inputs.gaps).toEqual(["No test had a value of `S.note`. It was always rejected: No"]);
});
