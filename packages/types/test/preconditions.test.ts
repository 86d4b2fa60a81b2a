import { expect, test } from "vitest";
import { programOf, textAt } from "./support.js";

const HELPERS = "both p q = if p then q else false . either p q = p || q .";

test.each([
  ["a ==> c", ["a"]],
  ["a && b ==> c", ["a", "b"]],
  ["a ==> b ==> c", ["a", "b"]],
  ["a ==> (b ==> c)", ["a", "b"]],
  ["(a ==> b) ==> c", ["(a ==> b)"]],
  ["a || b ==> c", ["a || b"]],
  ["if a then c else true", ["a"]],
  ["if a then if b then c else true else true", ["a", "b"]],
  ["a ==> if b then c else true", ["a", "b"]],
  ["let d = a in d ==> let (e, _) = (b, 1) in e ==> c", ["d", "e"]],
  ["and a (and b c) ==> c", ["a", "b", "c"]],
  ["both a b ==> c", ["a", "b"]],
  ["either a b ==> c", ["either a b"]],
  ["if a then false else true", []],
  ["a ==> if b then false else true", ["a"]],
  ["if a then b else c", []],
  ["c && (a ==> b)", []],
  ["case a of ; _ -> b ==> c", []],
])("the conjuncts of `%s` are %j", (body, conjuncts) => {
  const [property] = programOf(`${HELPERS} property p a b c . ${body} .`).properties;
  expect(property.conjuncts.map(textAt)).toEqual(conjuncts);
});

test("many conjuncts keep their order", () => {
  const conjuncts = Array.from({ length: 200 }, (_, index) => `x != ${index}`);
  const [property] = programOf(`property p x . ${conjuncts.join(" && ")} ==> true .`).properties;
  expect(property.conjuncts.map(textAt)).toEqual(conjuncts);
});
