import { expect, test } from "vitest";
import { highlight } from "../src/index.js";

test("classifies the tokens of a text that does not parse", () => {
  const text = 'if [node node] ≤ Just [~1 "a" // why\nleaf';
  const pairs = highlight({ name: "", text }).map(
    ({ span, kind }) => `${text.slice(span.start, span.end)}:${kind}`,
  );
  expect(pairs.join(" ")).toBe(
    'if:keyword [:punctuation node:keyword node:name ]:punctuation ≤:operator Just:capital [:punctuation ~1:literal "a":string // why:comment leaf:literal',
  );
});
