import { describe, expect, test } from "vitest";
import { folder, hasTerminal } from "./support.js";

const FILE = "double n = n + n .\nproperty even n . double n % 2 == 0 .";
const session = (input, ...args) => folder({ "a.pun": FILE }).run(args, { input });

describe("on piped input", () => {
  test.each([
    ["terms", "1 + 2\nreverse [1, 2] .\n// nothing\n\n3", "3\n[2, 1]\n3\n"],
    ["declarations", "data B = T | F .\nx = T .\n:type x\nx == F", "x : B\nfalse\n"],
    ["a declaration without its full stop", "x = 5\nx + 1", "6\n"],
    ["a term over several lines", "1 +\n2\nlet x = 4 in\nx", "3\n4\n"],
    ["arms over several lines", "case 2 of\n; 1 -> 10\n; _ -> 20\n7", "20\n7\n"],
    ["a definition over several lines", "f x =\n  if x\n  then 1\n  else 2 .\nf true", "1\n"],
    [
      "a signature before its definition",
      "f : boolean -> boolean .\nf x = x .\n:t f",
      "f : boolean -> boolean\n",
    ],
    ["a new definition, which earlier ones then use", "a = 1 .\nb = a + 1 .\na = 10 .\nb", "11\n"],
    [
      "strings that look like code",
      '"a // b"\nu = "http://x" // c\nu\nlength "x = 1"\nid "a:b"',
      '"a // b"\n"http://x"\n5\n"a:b"\n',
    ],
    ["a string that ends the last arm", 'case 2 of\n; 1 -> "//."\n; _ -> "b"', '"b"\n'],
    ["patterns as parameters", "swap (a, b) = (b, a) .\nf [x] (y : Float) = y\nswap (1, 'a')", "('a', 1)\n"],
    [
      "a record over several lines",
      'data R = {\n  x : Float,\n  y : String\n}\nr = {\nx: 0.5,\ny: "" }\nr',
      '{ x: 0.5, y: "" }\n',
    ],
    [
      "lines that end in a field",
      "data R = { x : integer } .\nr = { x: 1 }\nn = r.x\nm = r.x + n\nr.x\nget { x } = x\nm",
      "1\n2\n",
    ],
    [
      "an alias, and a type that replaces it",
      "type T = Float .\n(1.0 : T)\ndata T = A .\n(A : T)",
      "1.0\nA\n",
    ],
    ["`type` as a name", "type = 2 .\ntype + 1", "3\n"],
    [":l", ":l a.pun\ndouble 4", "8\n"],
    ["an import", 'import "a.pun" .\ndouble 4', "8\n"],
    [":q", "1\n:q\n2", "1\n"],
  ])("takes %s", (_, input, output) => {
    expect(session(input)).toMatchObject({
      status: 0,
      stdout: output,
      stderr: expect.not.stringContaining("error"),
    });
  });

  test("keeps its definitions after each kind of error", () => {
    const { stdout, stderr } = session(
      "x = 1 .\ny = x + 1 .\nx = true .\n1 / 0\n) (\n:nonsense\n:l missing.pun\n:check nothing\ny",
    );
    expect(stdout).toBe("2\n");
    expect(stderr.match(/error: /g)).toHaveLength(6);
  });

  test("checks the file's properties and those that were entered", () => {
    const { stdout } = session("property small n . double n < 9 .\n:check", "a.pun");
    expect(stdout).toMatch(
      /testing even: \.+ ok\ntesting small: .* failed[\s\S]*n = 5[\s\S]*1 passed, 1 failed/,
    );
  });
});

test(":reload reads the file again, and keeps what was entered", async () => {
  const { start, write } = folder({ "a.pun": FILE });
  const repl = start("repl", "a.pun");
  repl.child.stdin.write("eight = double 4 .\neight\n");
  await repl.sees("8\n");
  write("a.pun", "double n = 100 * n .");
  repl.child.stdin.end(":reload\neight\n");
  await repl.sees("400\n");
  expect(await repl.exit).toBe(0);
});

test.runIf(hasTerminal)("on a terminal it completes, recalls, and survives Ctrl-C", async () => {
  const { startOnTerminal, read } = folder({
    "a.pun": `${FILE}\nspin n = if length (sort [n, 2, 1]) > 0 then spin n else 0 .`,
  });
  const repl = startOnTerminal("a.pun");
  const type = async (keys, expected) => {
    repl.child.stdin.write(keys);
    await repl.sees(expected);
  };
  await repl.sees("pun> ");
  await type("dou", "dou");
  await type("\t", "ble");
  await type(" 21\r", "42\r\n");
  await type("\u001b[A", "double 21");
  await type("0\r", "420\r\n");
  await type("data R = { quantity : integer } .\r", "} .");
  await repl.sees("pun> ");
  await type("{ qu", "{ qu");
  await type("\t", "antity");
  await type(": 31 * 3 }.qu", "}.qu");
  await type("\t", "antity");
  await type("\r", "93\r\n");
  await type("kept = 7 .\r", "pun> ");
  await type("spin 0\r", "spin 0");
  await new Promise((resolve) => setTimeout(resolve, 300));
  await type("\u0003", "Interrupted.");
  await type("kept * 111\r", "777");
  repl.child.stdin.write("\u0004");
  expect(await repl.exit).toBe(0);
  expect(read(".pun_history")).toContain("double 21\ndouble 210\n");
});

test.runIf(hasTerminal)("Ctrl-D during an evaluation quits when that has ended", async () => {
  const repl = folder({ "a.pun": FILE }).startOnTerminal("a.pun");
  await repl.sees("pun> ");
  repl.child.stdin.write("double 21\r\u0004");
  expect(await repl.exit).toBe(0);
  expect(repl.output()).toMatch(/42\r\n$/);
});
