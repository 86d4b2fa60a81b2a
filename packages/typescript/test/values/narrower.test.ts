// Declarations of narrower types go through the checker, the search and the shrinker.
import { bulkTrials, Explorer, Problem, relevance, shrinking, spaceOfShapes } from "@pun-lang/gen/internal";
import { Trace } from "@pun-lang/interpreter/internal";
import * as fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { TypeReader } from "../../src/checker/index.js";
import { isRefusal } from "../../src/schema.js";
import { Inputs, printValue, recipeOfExample } from "../../src/values/index.js";
import { project, removeProjects, SMALL_CONFIG } from "../checker/support.js";

afterAll(removeProjects);

const HEAD = `import { type Between, type Call, type Format, type Int, type Ints, type Matching, property, type Sized } from "pun-lang/test";
  type Tree<T> = null | { key: T; children: Sized<Tree<T>[], 2> };
  type Few<T, N extends number> = Sized<T[], 1, N>;
  interface Nest { inner: Sized<Nest[], 1, 2> }`;

/** Each generated declaration comes with a test of its values, which is written without pun. */
const bounds = (number) => fc.tuple(number, number).map((pair) => pair.toSorted((a, b) => (a < b ? -1 : 1)));
const size = fc.tuple(fc.nat(3), fc.constantFrom(0, 1, 4, 300)).map(([min, more]) => [min, min + more]);
const within = ([min, max], value) => min <= value && value <= max;
const whole = fc.oneof(fc.integer({ min: -20, max: 20 }), fc.maxSafeInteger());

const key = fc.oneof(
  bounds(whole).map(([min, max]) => ({
    source: `Int<${min - 3}, ${max}>`.replace(/-900719925474099\d/, "-9007199254740991"),
    holds: (x) => Number.isInteger(x) && within([min - 3, max], x),
    isNumeric: true,
  })),
  size.map(([min, max]) => ({
    source: `Sized<string, ${min}, ${max + 1}>`,
    holds: (x) => typeof x === "string" && within([min, max + 1], x.length),
  })),
  fc
    .tuple(fc.constantFrom("[a-c😀]+", String.raw`(\w+)=\1`, String.raw`(?=.*\d)\p{L}*\d?`), size)
    .map(([pattern, [min, max]]) => ({
      source: `Sized<Matching<${JSON.stringify(pattern)}>, ${min}, ${max + 3}>`,
      holds: (x) => new RegExp(`^(?:${pattern})$`, "u").test(x) && within([min, max + 3], x.length),
    })),
  fc.constant({ source: 'Format<"date">', holds: (x) => new Date(x).toISOString().startsWith(`${x}T`) }),
);

const leaf = fc.oneof(
  key,
  bounds(fc.double({ noNaN: true, noDefaultInfinity: true })).map(([min, max]) => ({
    source: `Between<${min}, ${max}>`,
    holds: (x) => typeof x === "number" && within([min, max], x),
  })),
  bounds(fc.bigInt()).map(([min, max]) => ({
    source: `Between<${min}n, ${max}n>`,
    holds: (x) => typeof x === "bigint" && within([min, max], x),
  })),
  size.map((own) => ({ source: `Sized<Uint8Array, ${own}>`, holds: (x) => within(own, x.length) })),
);

const { declaration } = fc.letrec((tie) => ({
  declaration: fc.oneof(
    { maxDepth: 3 },
    leaf,
    ...Array(4).fill(
      fc.tuple(tie("declaration"), key, size, fc.nat()).map(([{ source, holds }, keys, own, pick]) => {
        const isTree = (x) =>
          x === null || (holds(x.key) && x.children.length === 2 && x.children.every(isTree));
        const isEntry = ([name, value]) => keys.holds(keys.isNumeric ? Number(name) : name) && holds(value);
        const forms = [
          [`Sized<(${source})[], ${own}>`, (x) => within(own, x.length) && x.every(holds)],
          [`Few<${source}, 3>`, (x) => within([1, 3], x.length) && x.every(holds)],
          [`(${source})[]`, (x) => x.every(holds)],
          [`Sized<Set<${keys.source}>, ${own}>`, (x) => within(own, x.size) && [...x].every(keys.holds)],
          [
            `Sized<Map<${keys.source}, ${source}>, ${own}>`,
            (x) => within(own, x.size) && [...x].every(isEntry),
          ],
          [
            `Sized<Record<${keys.source}, ${source}>, ${own}>`,
            (x) => within(own, Object.keys(x).length) && Object.entries(x).every(isEntry),
          ],
          [`Ints<{ a?: ${source}; b: number }>`, (x) => (!("a" in x) || holds(x.a)) && Number.isInteger(x.b)],
          [`[${source}, ${keys.source} | null]`, ([a, b]) => holds(a) && (b === null || keys.holds(b))],
          [`Call<{ put(value: ${source}): void }>`, (x) => holds(x.args[0])],
          [`Tree<${source}>`, isTree],
        ];
        const [text, check] = forms[pick % forms.length];
        return { source: text, holds: check };
      }),
    ),
  ),
}));

const GENERATED = fc.sample(declaration, { seed: 1, numRuns: 60 });

const SIMPLEST = [
  ["Int<1971, 2071>", () => true, "1971"],
  ["Int<-9, -5>", () => true, "-5"],
  ["Int<-3, 1000>", (x) => x % 97 === 50, "50"],
  ["Int<1000000, 2000000>", (x) => x % 97 === 50, "1000023"],
  ["Between<0.25, 10>", () => true, "0.25"],
  ["Between<0, 1>", (x) => x > 0.55 && x < 0.9, "0.6"],
  ["Ints<Between<0.25, 0.5>>", () => true, "0.25"],
  ["Sized<Set<Int>, 3, 9>", () => true, "new Set([0, 1, -1])"],
  ["Sized<Sized<string, 2, 9>, 0, 4>", (x) => x.length > 3, '"aaaa"'],
  ["Sized<Int[], 3, 50>", (x) => x.some((one) => one > 9), "[0, 0, 10]"],
  [
    "Sized<Uint8Array, 4096>",
    (x) => x.some((one) => one > 9),
    "new Uint8Array([...Array(4095).fill(0), 10])",
  ],
  ["Sized<Int[], 300>", (x) => x.filter((one) => one > 4).length > 1, "[...Array(298).fill(0), 5, 5]"],
  [
    "[Int, Sized<string, 3000, 4000>]",
    ([n, text]) => n > 2 && text[1] !== "a",
    '[3, "ab" + "a".repeat(2998)]',
  ],
  [
    "Sized<Sized<boolean[], 64>[], 64>",
    (x) => x[0].includes(true),
    "[[...Array(63).fill(false), true], ...Array.from({ length: 63 }, () => Array(64).fill(false))]",
  ],
  [
    "Sized<Set<Int<1, 999>>, 40>",
    () => true,
    `new Set([${Array.from({ length: 40 }, (_, at) => at + 1).join(", ")}])`,
  ],
  [
    "{ page: Sized<Uint8Array, 3000>; at: Int<0, 2999> }",
    ({ page, at }) => page[at] > 1,
    "{ page: new Uint8Array([...Array(2999).fill(0), 2]), at: 2999 }",
  ],
  ["Readonly<Sized<Record<string, null>, 2>>", () => true, '{ "": null, a: null }'],
  ["Partial<Sized<Record<string, 1>, 1, 2>>", (x) => Object.values(x)[0] === 1, '{ "": 1 }'],
  ['Sized<"a" | "bc" | Int[], 2>', (x) => typeof x === "string", '"bc"'],
  ['Matching<"[a-f]{4}">[]', (x) => new Set(x).size < x.length, `[${Array(2).fill('"aaaa"').join(", ")}]`],
];

const COUNTS = [
  ["Int<1, 12>", 12],
  ["{ a?: Between<-1n, 1n>; b: Between<2, 2> }", 4],
  ["Sized<boolean[], 1, 3>", 14],
  ["Sized<Set<Int<1, 3>>, 2>", 6],
  ['Matching<"[a-c]{2}|x">', 10],
  ["Sized<string, 0>", 1],
  ["Sized<string, 1>", Infinity],
];

const REFUSED = [
  ["{ a: Int<5, 1>[] }", "x.a[number] has no value, since nothing is from 5 to 1"],
  ["Int<0.5, 2>", "x has the bound 0.5, which is not a safe integer"],
  ["Int<0, 1e20>", "is not a safe integer"],
  ["Int<0, number>", "x has number as an argument of Int"],
  ["Int<1>", "x gives Int too few arguments"],
  ["Between<0, 1e999>", "as an argument of Between"],
  ["Between<0, 1n>", "x has bounds that are not both numbers or both bigints"],
  ["Sized<string, -1>", "x has -1 as a size"],
  ["Sized<string, 3, 2>", "x has no value"],
  ["Sized<Set<boolean>, 3>", "x has no value, since there are not 3 different elements"],
  ["Sized<Record<Int<1, 2>, string>, 3>", "there are not 3 different keys"],
  ["Sized<Set<Int<1, 2> | Int<2, 3>>, 4>", "there are not 4 different elements"],
  ["Sized<never[], 1>", "has the type never"],
  ["Nest", "has no finite value"],
  ["Sized<Date, 1>", "x has a size, but is not"],
  ["Sized<Uint8Array, 1e9>", "x must have more elements than pun's limit of 100,000"],
  ["Sized<Sized<string, 1000>[], 1000>", "pun's limit of 100,000"],
  ['[Matching<"[a-">]', 'x[0] has the pattern "[a-", which does not parse'],
  ['Matching<"a)(b">', "does not parse"],
  ['Matching<"/^a$/">', "Leave out the slashes"],
  ['Matching<"(?=a)b">', "matches nothing"],
  ['Matching<"a{1000000000}">', "pun's limit of 2,000"],
  ["Matching<string>", "x has string as an argument of Matching"],
  ['Sized<Format<"uuid">, 3>', "finds no such string of its size"],
  ['Format<"phone">', "phone"],
];

const RECIPES = [
  ["Int<1, 12>", [1, 12], [0, 13, 1.5, "1"]],
  ["Between<0, 1>", [0, 0.5], [-0.1, Number.NaN, 1n]],
  ["Sized<string, 2>", ["ab", "😀"], ["a", "a😀"]],
  ["Sized<Set<Int>, 2>", [new Set([1, 2])], [new Set([1])]],
  ['Format<"uri">', ["https://a.example:81/?q#f", "urn:isbn:1"], ["//a", "http://a:65536"]],
];

const GUARDED = "(?:(?!ab?c|😀a)(?=[ab😀]|c(?!c))[a-c😀]){3,12}";

const VERSIONS = 'Sized<Matching<"[0-9]+([.][0-9]+){2}">[], 2>';

const ALL = [
  VERSIONS,
  `Matching<"${GUARDED}">`,
  ...GENERATED.map(({ source }) => source),
  ...[SIMPLEST, COUNTS, REFUSED, RECIPES].flat().map(([type]) => type),
  "Sized<Int[], 0, 500>",
  "Int<0, 4e12>",
  'Matching<"(a+)\\\\1">',
  'Matching<"[a-z]+">',
];
const schemas = new Map();

beforeAll(async () => {
  const source = HEAD + ALL.map((one) => `\nproperty("", (x: ${one}) => {});`).join("");
  const folder = project({ ...SMALL_CONFIG, "a.test.ts": source });
  const reader = new TypeReader();
  const { calls } = await reader.properties(`${folder}/a.test.ts`, source).finally(() => reader.close());
  for (const [at, { result }] of calls.entries()) schemas.set(ALL[at], result);
});

function drive(steps, answer) {
  let step = steps.next();
  while (!step.done) step = steps.next(answer(step.value));
  return step.value;
}

function setUp(type) {
  const schema = schemas.get(type);
  if (isRefusal(schema)) throw new Error(`${schema.path} ${schema.problem}. ${schema.remedy}`);
  const inputs = new Inputs(schema);
  const problem = new Problem(inputs.shapes, { strings: ["word"], numbers: [7] }, new Trace(0, 0));
  problem.extras.draws = inputs.draws;
  const search = (attempts, seed = "1") => {
    const [explorer, found] = [new Explorer(problem, { seed }), []];
    for (let count = 0; count < attempts; count++)
      drive(explorer.attempting(), (input) => found.push(input) && "accepted");
    return found;
  };
  return { inputs, problem, search, argumentOf: (input) => inputs.argumentsOf(input)[0] };
}

test.each(GENERATED)(
  "every value of $source that is drawn, edited or shrunk meets its bounds",
  ({ source, holds }) => {
    const { inputs, problem, search, argumentOf } = setUp(source);
    const tried = search(200);
    const last = tried.at(-1);
    const failsByChance = (input) => tried.push(input) % 7 === 0;
    drive(shrinking(problem, last, { effort: 100_000 }), failsByChance);
    drive(relevance(problem, last), (input) => tried.push(input) % 20 !== 0);
    drive(
      bulkTrials(problem, { seed: "1", corpus: [last], longest: 600 }),
      ({ input }) => tried.push(input) && "passed",
    );
    expect(
      tried
        .map(argumentOf)
        .filter((value) => !holds(value))
        .slice(0, 3),
    ).toEqual([]);
    expect(argumentOf(inputs.inputOf(JSON.parse(JSON.stringify(inputs.recipesOf(last)))))).toEqual(
      argumentOf(last),
    );
  },
);

test.each(SIMPLEST)("a failure of %s shrinks to the simplest", (type, fails, simplest) => {
  const { problem, search, argumentOf } = setUp(type);
  for (const seed of ["1", "2"]) {
    const failure = search(problem.leastSize > 200 ? 100 : 1000, seed).findLast((input) =>
      fails(argumentOf(input)),
    );
    const { input } = drive(shrinking(problem, failure), (one) => fails(argumentOf(one)));
    expect(printValue(argumentOf(input))).toBe(simplest);
  }
});

test.each(COUNTS)("%s has %d inputs", (type, count) => {
  const { problem, argumentOf } = setUp(type);
  const space = spaceOfShapes(problem.shapes);
  expect(space.count).toBe(count);
  if (count === Infinity) return;
  expect(new Set(Array.from({ length: count }, (_, at) => printValue(argumentOf(space.at(at))))).size).toBe(
    count,
  );
});

test.each(REFUSED)("%s is refused", (type, message) => {
  expect(() => setUp(type)).toThrow(message);
});

test.each(RECIPES)("a recipe of %s loads only if it fits", (type, fitting, others) => {
  const { inputs, argumentOf } = setUp(type);
  const loaded = [...fitting, ...others].flatMap((value) =>
    [inputs.inputOf([recipeOfExample(value)]) ?? []].filter(({ length }) => length),
  );
  expect(loaded.map(argumentOf)).toEqual(fitting);
});

test.each([
  ["Sized<Int[], 0, 500>", 500],
  ['Matching<"[a-z]+">', 2 ** 17],
  ['Matching<"(a+)\\\\1">', 0],
])("the long lists of %s reach the length %d", (type, longest) => {
  const { problem, search, argumentOf } = setUp(type);
  const lengths = [0];
  const trials = bulkTrials(problem, { seed: "1", corpus: search(20), longest: 2 ** 17 });
  drive(trials, ({ input }) => lengths.push(argumentOf(input).length) && "passed");
  expect(Math.max(...lengths)).toBe(longest);
});

test("a drawn text keeps its short lookaheads", () => {
  const { search, argumentOf } = setUp(`Matching<"${GUARDED}">`);
  const texts = search(2000).map(argumentOf);
  expect(texts.filter((text) => !new RegExp(`^${GUARDED}$`, "u").test(text))).toEqual([]);
  expect(new Set(texts).size).toBeGreaterThan(500);
});

test("texts that matter only in how they compare shrink together", () => {
  const { inputs, problem, argumentOf } = setUp(VERSIONS);
  const fails = ([a, b]) => a < b && a.localeCompare(b, "en", { numeric: true }) > 0;
  const { input } = drive(
    shrinking(problem, inputs.inputOf([["10.0.0", "2.0.0"]]), { reach: "local" }),
    (one) => fails(argumentOf(one)),
  );
  expect(argumentOf(input)).toEqual(["0.0.10", "0.0.2"]);
});

test("a value that is too large to edit is drawn afresh, and often", () => {
  const { search, argumentOf } = setUp("Sized<Uint8Array, 4096>");
  expect(new Set(search(60).map((input) => argumentOf(input).join())).size).toBeGreaterThan(40);
});

test("a wide range gets its ends, and each quarter gets a tenth of the inputs", () => {
  const { search, argumentOf } = setUp("Int<0, 4e12>");
  const values = search(1000).map(argumentOf);
  expect(values).toEqual(expect.arrayContaining([0, 1, 4e12]));
  for (const quarter of [0, 1, 2, 3])
    expect(values.filter((one) => Math.floor(one / 1e12) === quarter).length).toBeGreaterThan(
      values.length / 10,
    );
});
