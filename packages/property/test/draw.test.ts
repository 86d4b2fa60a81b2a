import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { draw } from "../src/index.js";
import { probed, run, temporaryFolder } from "./support.js";

const valuesOf = ({ draws }) => draws?.map(({ value }) => value).join(", ");

async function seedsThatGive(values, parameters, body) {
  let count = 0;
  for (let seed = 0; seed < 10; seed++) {
    const result = await run(parameters, body, { seed });
    count += Number([result.args, valuesOf(result)].filter(Boolean).join("; ") === values);
  }
  return count;
}

test("draws keep to their bounds, reach both ends, and spread between them", async () => {
  const [years, shares, keys] = [[], [], []];
  const body = () => {
    years.push(draw.int(1971, 2071));
    shares.push(draw.float(0, 1));
    keys.push(draw.int(1n, 2n ** 200n));
  };
  expect(await run({}, body, { tests: 1000 })).toMatchObject({ status: "passed", tests: 1000 });
  expect([Math.min(...years), Math.max(...years), Math.min(...shares), Math.max(...shares)]).toEqual([
    1971, 2071, 0, 1,
  ]);
  expect(new Set(years).size).toBeGreaterThan(90);
  expect(shares.filter((share) => share > 0.5 && share < 0.75).length).toBeGreaterThan(50);
  expect(keys.filter((key) => key < 1n || key > 2n ** 200n)).toEqual([]);
  expect(keys.filter((key) => key > 2n ** 199n).length).toBeGreaterThan(100);
});

test("a draw is guided", async () => {
  const body = probed("(draw) => () => draw.int(0, 100000) * 3 !== 221742")(draw);
  expect(await seedsThatGive("73914", {}, body)).toBeGreaterThanOrEqual(9);
});

test("draws shrink together with the arguments that they depend on, also after an await", async () => {
  const body = async (xs) => {
    await null;
    const at = draw.int(0, xs.length - 1);
    return xs.indexOf(xs[at]) === at;
  };
  expect(await seedsThatGive("[0, 0]; 1", { xs: ["int"] }, body)).toBeGreaterThanOrEqual(9);
});

test("an arbitrary is drawn from, and shrunk", async () => {
  const body = () => draw.from(fc.array(fc.integer({ min: 5, max: 500 }), { minLength: 2 }))[1] < 100;
  expect(valuesOf(await run({}, body))).toBe("[5, 100]");
});

test("the report has each draw's place and value, as it was before the body changed it", async () => {
  const body = () => draw.pick(new Set([[1]])).splice(0)[0] + draw.float(2.5, 9) < 4;
  const { error } = await run({}, body, {}, { cwd: import.meta.dirname });
  expect(error.message).toMatch(/:\n {4}draw\.pick = \[1\] {3}\/\/ draw\.test\.ts:\d+\n {4}draw\.float = 3 /);
});

test("a failure is remembered with its draws", async () => {
  const root = temporaryFolder();
  const host = { root, file: join(root, "a.test.ts") };
  const body = (flag) => !flag || draw.int(0n, 2n ** 70n) < 2n ** 65n || draw.float(0, 1) < 0.5;
  const first = await run({ flag: "boolean" }, body, {}, host);
  const second = await run({ flag: "boolean" }, body, { seed: 2 }, host);
  expect(second).toMatchObject({ foundBy: "memory", tests: 1, args: "true" });
  expect([valuesOf(first), valuesOf(second)]).toEqual(Array(2).fill(`${2n ** 65n}n, 1`));
});

test("a loop that draws until it is content ends, and so does one of very many draws", async () => {
  const body = () => {
    while (draw.int(0, 3) === 0);
    for (let count = 0; count < 3000; count++) draw.int(0, 9);
    return false;
  };
  expect(await run({}, body)).toMatchObject({ reason: "false", flaky: undefined });
});

test("a draw that never has a value is named", async () => {
  const { status, error } = await run({ flag: "boolean" }, () => draw.pick([]), { time: 0.2 });
  expect(status).toBe("gave-up");
  expect(error.message).toMatch(/`draw\.pick` rejected the most.*nothing to pick from\n.*draw\.test\.ts/);
});

test.each([
  [() => draw.int(0, 1.5), "two safe integers or two bigints, but got 0 and 1.5"],
  [() => draw.int(0, 5n), "but got 0 and 5n"],
  [() => draw.float(0, Number.NaN), "two finite numbers"],
  [() => draw.pick(5), "iterable, but got 5"],
  [() => draw.from({}), "a Standard Schema or a fast-check arbitrary"],
])("bad arguments are named: %#", async (body, text) => {
  expect((await run({}, body)).error.message).toContain(text);
  expect(body).toThrow("was called outside a property");
});
