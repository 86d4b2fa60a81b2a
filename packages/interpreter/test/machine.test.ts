import { describe, expect, test } from "vitest";
import { Machine, Observer } from "../src/index.js";
import { load } from "./support.js";

const PROGRAM = `
count n = if n == 0 then 0 else count (n - 1) .
costly = count 1000 .
no = count 1000 == 1 .
broken = 1 / 0 .
circular = circular + 1 .
loop n = loop n .
deep n = 1 + deep n .
square n k = if k == 0 then n else square (n * n) (k - 1) .
repeat f n = n == 0 || f () && repeat f (n - 1) .
data Tree = Tip | Bin [Tree, Tree] .
shared n = if n == 0 then Tip else let t = shared (n - 1) in Bin [t, t] .
`;

function stepsOf(program, term) {
  expect(program.run(term)).not.toHaveProperty("cause");
  return program.machine.steps;
}

describe("a constant", () => {
  test.each(["costly", "no"])("is evaluated once, on first use: %s", (name) => {
    const program = load(PROGRAM);
    const first = stepsOf(program, `(${name}, ${name})`);
    expect(first).toBeGreaterThan(1000);
    expect(first).toBeLessThan(1010);
    expect(stepsOf(program, name)).toBe(0);
    program.machine.forgetConstants();
    expect(stepsOf(program, name)).toBe(first);
  });

  test("is not evaluated unless it is used", () => {
    expect(load(PROGRAM).show("if true then 1 else broken")).toBe("1");
  });

  test("is evaluated afresh after a run that stopped inside it", () => {
    const { run, show } = load(PROGRAM);
    expect(run("costly", 10).cause).toBe("steps");
    expect(show("costly")).toBe("0");
  });
});

describe("limits", () => {
  test("a run gets exactly its steps, one for each call", () => {
    const { run } = load(PROGRAM);
    expect(run("count 999999", 1_000_000)).toBe(0);
    expect(run("count 1000000", 1_000_000).message).toBe("Did not finish in 1,000,000 steps");
  });

  test.each(["loop 0", "circular", "rec x . x + 1", "(rec f . \\x -> f x) 0", "shared 60 == shared 60"])(
    "%s runs out of steps",
    (term) => expect(load(PROGRAM).run(term, 1000).cause).toBe("steps"),
  );

  test("an overflow of the stack is a halt, and the machine goes on working", () => {
    const { run } = load(PROGRAM);
    expect(run("deep 0").cause).toBe("stack");
    expect(run("count 5")).toBe(0);
  });

  test.each(["a + b > 0", "a * b > 0", "a / b > 0", "a == b", "a <= b", "[a] == [b]", "equal a b"])(
    "%s costs more steps on huge integers",
    (operation) => {
      const cost = (squarings) => {
        const program = load(`${PROGRAM} a = square 3 ${squarings} . b = square 3 ${squarings} .`);
        program.run("(a, b)");
        return stepsOf(program, `repeat (\\_ -> ${operation}) 10`);
      };
      expect(cost(16)).toBeGreaterThan(20 * cost(1));
    },
  );

  test("a run inside another leaves that one's limit and count as they were", () => {
    const { machine, run } = load(PROGRAM);
    const around = run("\\f -> count 500 + f 0 + count 500");
    const code = () => around(() => run("count 5", 10));
    expect(machine.run(code, [], 2000)).toBe(0);
    expect(machine.steps).toBe(1003);
    expect(machine.run(code, [], 1000).message).toBe("Did not finish in 1,000 steps");
  });

  test("an integer cannot grow without bound", () => {
    const { run } = load(PROGRAM);
    expect(run("square 2 21 > 0")).toBe(true);
    expect(run("square 2 22 > 0").cause).toBe("integer size");
  });

  test("a run halts when the host's heap keeps growing", () => {
    let heap = 0;
    const heapUsed = () => {
      heap += 2 ** 27;
      return heap;
    };
    expect(load(PROGRAM, new Machine({ heapUsed })).run("loop 0").cause).toBe("memory");
  });

  test("what the host's poll throws reaches the caller", () => {
    const poll = () => {
      throw new Error("interrupted");
    };
    expect(() => load(PROGRAM, new Machine({ poll })).run("loop 0")).toThrow("interrupted");
  });
});

test("an observer has the calls that led to an error, and the arms that matched", () => {
  const observer = new Observer();
  const text = "down n = case n of ; 0 -> 1 / n ; 9 -> 0 ; _ -> down (n - 1) . outer n = abs n + down n .";
  expect(load(text, new Machine({}, observer)).run("outer 3").cause).toBe("error");
  expect(observer.calls().map(({ name, args }) => `${name} ${args}`)).toEqual([
    "outer 3",
    "down 3",
    "down 0",
  ]);
});
