import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../src/index.js";

const text = `import "a.pun" .
data T a = A | B [T a, (a, 0)] .
f : T a -> int .
f t = case t of ; A -> case 1 of
                       ; 1 -> 2
                ; B [_, _] -> -3 . // note
g = let (a, b) = (1, [leaf]) in \\x . if x then a else ~1 .
property p (n : int) . n > 0 ==> f A <= n .
`;

test("an earlier module never changes the result", () => {
  const earlier = parse({ name: "old", text }).module;
  const typed = fc.constantFrom(
    "",
    " ",
    "\t",
    "\n",
    "\r\n",
    ".",
    "[",
    "x",
    "h = 1 . ",
    "(* ",
    "//",
    " ".repeat(20),
  );
  const place = fc.oneof(
    fc.nat(text.length),
    fc.constantFrom(...earlier.declarations.map(({ span }) => span.start)),
  );
  fc.assert(
    fc.property(place, fc.nat(3), typed, (start, cut, added) => {
      const source = { name: "new", text: text.slice(0, start) + added + text.slice(start + cut) };
      const edited = parse(source, earlier);
      expect(edited).toEqual(parse(source));
      expect(parse(earlier.source, edited.module)).toEqual({ module: earlier, diagnostics: [] });
    }),
  );
});

test("what is copied is frozen", () => {
  const { module } = parse({ name: "new", text: `\n${text}` }, parse({ name: "old", text }).module);
  const frozen = (part: unknown): boolean =>
    typeof part !== "object" ||
    part === module.source ||
    (Object.isFrozen(part) && Object.values(part ?? {}).every(frozen));
  expect(frozen(module)).toBe(true);
});
