// The search and the shrinker on plain JavaScript, with no pun program.
import { CONTEXTS, itemsOf, Trace, textOf } from "@pun-lang/interpreter/internal";
import { LIST } from "@pun-lang/types";
import { CHAR } from "@pun-lang/types/internal";
import { expect, test } from "vitest";
import { Patterns } from "../src/draw/patterns.js";
import { Random } from "../src/input/random.js";
import { Shapes } from "../src/input/shape.js";
import { Explorer, Problem, shrinking } from "../src/internal.js";

const INTEGER = { kind: "integer" };
const listOf = (item) => ({ kind: "data", data: LIST, args: [item] });
const STRING = listOf({ kind: "data", data: CHAR, args: [] });

function problemOf(types, trace = new Trace(0, 0)) {
  const shapes = new Shapes();
  return new Problem(
    types.map((type) => shapes.of(type)),
    { strings: [], numbers: [] },
    trace,
  );
}

async function awaiting(steps, run) {
  let step = steps.next();
  while (!step.done) step = steps.next(await run(step.value));
  return step.value;
}

async function search(problem, holds, options = {}, attempts = 5000) {
  const explorer = new Explorer(problem, { seed: "1", ...options });
  const judge = async (input) => ((await holds(input)) ? "accepted" : "notable");
  for (let count = 0; count < attempts; count++) {
    const find = await awaiting(explorer.attempting(), judge);
    if (find && !(await holds(find.input))) return find.input;
  }
  return undefined;
}

test.each(["1", "2", "3"])("finds and shrinks a race in an async function, on seed %s", async (seed) => {
  const trace = new Trace(2, 0);
  /** Large withdrawals wait for approval, and the balance is not read again after that. */
  async function withdrawAll(balance, amounts) {
    const withdraw = async (amount) => {
      if (amount <= 0 || amount > balance) return;
      trace.branch(0, 1);
      if (amount > 50) {
        trace.branch(CONTEXTS, 1);
        await Promise.resolve();
      }
      balance -= amount;
    };
    await Promise.all(amounts.map(withdraw));
    return balance;
  }
  const plain = ([balance, amounts]) => [Number(balance), itemsOf(amounts).map(Number)];
  const holds = async (input) => input[0] < 0 || (await withdrawAll(...plain(input))) >= 0;
  const problem = problemOf([INTEGER, listOf(INTEGER)], trace);

  const failure = await search(problem, holds, { seed, after: 1000 });
  const shrunk = await awaiting(shrinking(problem, failure), async (input) => !(await holds(input)));
  expect(problem.compare(shrunk.input, failure)).toBeLessThan(0);
  expect([plain(shrunk.input), shrunk.cutShort]).toEqual([[51, [51, 1]], false]);
});

test("`operand` gives a text the value that it was compared with", async () => {
  const found = async (without) => {
    const problem = problemOf([STRING]);
    const holds = ([header]) => {
      const [scheme] = textOf(header).split(" ");
      problem.trace.words?.pairs.push([scheme, "Negotiate"]);
      return scheme !== "Negotiate";
    };
    // `word` may put the same text in.
    return search(problem, holds, { without: ["word", ...without] });
  };
  expect(textOf((await found([]))[0])).toMatch(/^Negotiate/);
  expect(await found(["operand"])).toBeUndefined();
});

test("`match` gives two texts the forms that two patterns ask for", async () => {
  const found = (without) => {
    const problem = problemOf([STRING, STRING]);
    const holds = (input) =>
      ![/^[0-9a-f]{8}-f$/, /^(\p{Lu}{2}):\1 (?:on|off)$/u]
        .map((pattern, at) => {
          const [{ source, flags }, text] = [pattern, textOf(input[at])];
          problem.trace.words?.patterns.push({ source, flags, texts: [text] });
          return pattern.test(text);
        })
        .every(Boolean);
    return search(problem, holds, { without }, 1000);
  };
  expect(await found([])).toBeDefined();
  expect(await found(["match"])).toBeUndefined();
});

test("a pattern's draws match it, and many of its near misses do not", () => {
  const patterns = new Patterns(new Random("1"));
  const sources = [
    /^\d{2,4}-[^\s"]+$/,
    /^(a|b\.)*?[\w.]{3}$/i,
    /^(?<q>['"])\p{L}?\k<q>$/u,
    /^\u{1F600}+\cJ[\b]$/u,
  ];
  for (const pattern of sources) {
    const matches = (misses) =>
      Array.from({ length: 200 }, () => String.fromCodePoint(...patterns.draw(pattern, misses))).filter(
        (text) => pattern.test(text),
      ).length;
    expect(matches(false), `${pattern}`).toBe(200);
    expect(matches(true), `${pattern}`).toBeLessThan(170);
  }
  expect(patterns.draw(/((a{1000}){1000}){1000}|(){99999999}/, false).length).toBeLessThan(2000);
});

test("`sizes` gives many more long inputs where nothing is traced", async () => {
  const long = async (without) => {
    let count = 0;
    const counts = ([xs]) => {
      if (itemsOf(xs).length > 100) count++;
      return true;
    };
    await search(problemOf([listOf(INTEGER)]), counts, { without }, 20_000);
    return count;
  };
  expect(await long([])).toBeGreaterThan(2 * (await long(["sizes"])));
});
