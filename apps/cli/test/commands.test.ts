import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder } from "./support.js";

const SOURCE = `twice f x = f (f x) .
count n = if n == 0 then 0 else 1 + count (n - 1) .
data Nat = Z | S [Nat] .
nat n = if n == 0 then Z else S [nat (n - 1)] .
property p f xs . map (twice f) xs == xs .
property q . true .`;

test("types, in either spelling", () => {
  const { pun } = folder({ "a.pun": SOURCE });
  expect(pun("types", "a.pun").stdout).toBe(`twice : (a -> a) -> a -> a
count : integer -> integer
nat : integer -> Nat
property p (f : integer -> integer) (xs : list integer)
property q
`);
  expect(pun("--types", "a.pun")).toEqual(pun("types", "a.pun"));
});

test("--check takes a file and a name", () => {
  const { pun } = folder({ "a.pun": SOURCE });
  expect(pun("--check", "a.pun", "q", "--seed", "1")).toMatchObject({
    status: 0,
    stdout: "testing q: . ok\n\n1 passed. Seed: 1\n",
  });
  expect(pun("--check", "a.pun").status).toBe(1);
});

test("help, version, and a misspelt command", () => {
  const { pun } = folder();
  expect(pun("--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("check [options] [path...]"),
  });
  expect(pun("--version")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
  expect(pun("chek")).toMatchObject({ status: 2, stderr: expect.stringContaining("Did you mean check?") });
});

describe("eval", () => {
  test.each([
    ["-7 / 2", "-4"],
    ["twice (\\n -> n * n) 65536", "18446744073709551616"],
    ["count 1000000", "1000000"],
    ["nat 100000 == nat 100000", "true"],
    ["twice", "<function>"],
  ])("%s is %s", (term, value) => {
    expect(folder({ "a.pun": SOURCE }).pun("eval", "a.pun", "-e", term)).toEqual({
      status: 0,
      stdout: `${value}\n`,
      stderr: "",
    });
  });

  test("prints a value 100,000 deep", () => {
    expect(folder({ "a.pun": SOURCE }).pun("eval", "a.pun", "-e", "nat 100000").stdout).toBe(
      `${"S [".repeat(100_000)}Z${"]".repeat(100_000)}\n`,
    );
  });

  test.each([
    ["1 +", "<term>:1:4: error: Expected a term"],
    ["1 + true", "<term>:1:5: error"],
    ["1 + 2 / 0", "<term>:1:5: error: Division by zero"],
    ["'a' == chr (-1)", "<term>:1:8: error: No character has the code point -1"],
    ["1 + floor nan", "<term>:1:5: error: nan cannot be rounded"],
    ["let up x = ceiling x in map up [infinity]", "<term>:1:12: error: infinity cannot be rounded"],
    ['"a" ++ map chr [-1]', "<term>:1:8: error: No character"],
    ["not (elem id [id])", "<term>:1:5: error: Functions cannot be compared"],
    ["(rec f . \\n -> f n) 0 + 0", "Did not finish in"],
  ])("needs no file, and refuses %s", (term, message) => {
    expect(folder().pun("eval", "-e", term)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

describe("fmt", () => {
  const [MESSY, TIDY] = ["f   x=x+1. // why", "f x = x + 1 . // why\n"];

  test("--check names what would change, and changes nothing", () => {
    const { pun, read } = folder({ "a.pun": MESSY, "b.pun": TIDY });
    expect(pun("fmt", "--check")).toMatchObject({ status: 1, stdout: "not formatted: a.pun\n" });
    expect(read("a.pun")).toBe(MESSY);
  });

  test("leaves alone a file that does not parse, and formats the others", () => {
    const { pun, read, cwd } = folder({ "a.pun": "f = ( .", "b.pun": MESSY });
    expect(pun("fmt")).toMatchObject({ status: 2, stderr: expect.stringContaining("a.pun:1:7") });
    expect([read("a.pun"), read("b.pun"), readdirSync(cwd)]).toEqual(["f = ( .", TIDY, ["a.pun", "b.pun"]]);
  });

  test("keeps a link a link, and a file's permissions", () => {
    const { pun, read, cwd } = folder({ "real.txt": MESSY });
    chmodSync(join(cwd, "real.txt"), 0o640);
    symlinkSync("real.txt", join(cwd, "a.pun"));
    expect(pun("fmt", "a.pun").status).toBe(0);
    expect([
      read("real.txt"),
      statSync(join(cwd, "real.txt")).mode & 0o777,
      lstatSync(join(cwd, "a.pun")).isSymbolicLink(),
    ]).toEqual([TIDY, 0o640, true]);
  });
});
