import { expect, test } from "vitest";
import { copyOf } from "../../support.js";

const statuses = (pun) =>
  JSON.parse(
    pun("check", "all.pun", "--seed", "1", "--tests", "100", "--reporter", "json").stdout,
  ).properties.map(({ status }) => status);

test("the program has the types and the meaning that it had, as written and formatted", () => {
  const { pun, read } = copyOf(import.meta.url);
  expect(pun("types", "all.pun")).toMatchObject({ status: 0, stdout: read("types.txt") });
  expect(statuses(pun)).toEqual(Array(10).fill("passed"));
  expect(pun("fmt", "all.pun").status).toBe(0);
  expect(pun("types", "all.pun")).toMatchObject({ status: 0, stdout: read("types.txt") });
  expect(statuses(pun)).toEqual(Array(10).fill("passed"));
});

test("values print as the source that they printed as", () => {
  const values = String.raw`(pen, Set { value: '\n', key: "" }, [chr 27, chr 8238, 'é', '"'], [0.1 + 0.2, -0.0, 1.0 / 0.0, nan])`;
  expect(copyOf(import.meta.url).pun("eval", "all.pun", "-e", values).stdout).toBe(
    `${String.raw`({ sku: "pen", price: 1.5, count: 2 }, Set { key: "", value: '\n' }, "\x1B\u202Eé\"", [0.30000000000000004, -0.0, infinity, nan])`}\n`,
  );
});
