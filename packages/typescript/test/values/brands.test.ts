import { afterAll, expect, test } from "vitest";
import { TypeReader } from "../../src/checker/index.js";
import { Inputs, recipeOfExample } from "../../src/values/index.js";
import { IMPORT, project, removeProjects, SMALL_CONFIG } from "../checker/support.js";

afterAll(removeProjects);

test("an input names the brands that it has values of, and its recipe is that of plain values", async () => {
  const text = `${IMPORT}declare const brand: unique symbol;
    type Email = string & { __brand: "Email" };
    type Age = Int & { [brand]: "Age" };
    type User = { name: string } & { [brand]: "User" };
    type Flavour = string & { flavour?: "mint" };
    property("", (to: Email[], who: User | Age | null, plain: [string, Int, Flavour]) => true);`;
  const reader = new TypeReader();
  const file = `${project(SMALL_CONFIG)}/a.test.ts`;
  const { calls } = await reader.properties(file, text).finally(() => reader.close());
  const inputs = new Inputs(calls[0].result);
  const brandsIn = (...args) => inputs.brandsIn(inputs.inputOf([...args, ["", 0, ""]].map(recipeOfExample)));
  expect(brandsIn([], null)).toEqual([]);
  expect(brandsIn(["a", "b"], 3)).toEqual(["Email", "Age"]);
  expect(brandsIn([], { name: "" })).toEqual(["User"]);
});
