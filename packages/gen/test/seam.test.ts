// The search and the shrinker on plain JavaScript, with no pun program.
import { CONTEXTS, itemsOf, Trace, textOf } from "@pun-lang/interpreter/internal";
import { expect, test } from "vitest";
import { Explorer, Problem, ShapeBuilder, shrinking } from "../src/internal.js";
import { expectNeeded } from "./support.js";

/** `choose` picks the parameters' shapes from a few common ones, or declares its own with the builder. */
function problemOf(choose, trace = new Trace(0, 0)) {
  const builder = new ShapeBuilder();
  const integer = builder.integer();
  const shapes = choose({
    integer,
    integers: builder.list(() => integer),
    string: builder.string(),
    builder,
  });
  builder.finish();
  return new Problem(shapes, { strings: [], numbers: [] }, trace);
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
  const problem = problemOf(({ integer, integers }) => [integer, integers], trace);

  const failure = await search(problem, holds, { seed, after: 1000 });
  const shrunk = await awaiting(shrinking(problem, failure), async (input) => !(await holds(input)));
  expect(problem.compare(shrunk.input, failure)).toBeLessThan(0);
  expect([plain(shrunk.input), shrunk.cutShort]).toEqual([[51, [51, 1]], false]);
});

test("declared shapes may form a cycle, and their values are found and shrunk", async () => {
  const problem = problemOf(({ builder }) => {
    const node = builder.data(() => [
      { fields: [builder.integer({ low: 0, high: 9 })] },
      { fields: [builder.boolean(), builder.list(() => node)] },
    ]);
    return [node];
  });
  const plain = ({ tag, f0, f1 }) => (tag.index === 0 ? f0 : [f0, ...itemsOf(f1).map(plain)]);
  const holds = ([node]) => !/\[.*\[.*[5-9]/.test(JSON.stringify(plain(node)));

  expect(problem.shapes[0]).toMatchObject({ recursive: true, minSize: 1, isList: false });
  const shrunk = await awaiting(shrinking(problem, await search(problem, holds)), (input) => !holds(input));
  expect([plain(shrunk.input[0])].flat(Infinity)).toEqual([false, false, 5]);
});

test("`operand` gives a text the value that it was compared with", async () => {
  const found = (seed, without) => {
    const problem = problemOf(({ string }) => [string]);
    const holds = ([header]) => {
      const [scheme] = textOf(header).split(" ");
      problem.trace.words?.pairs.push([scheme, "Negotiate"]);
      return scheme !== "Negotiate";
    };
    // `word` and `follow` may put the same text in.
    return search(problem, holds, { seed, without: ["word", "follow", ...without] }, 2000);
  };
  await expectNeeded("operand", found);
});

test("`match` gives two texts the forms that two patterns ask for", async () => {
  const found = (seed, without) => {
    const problem = problemOf(({ string }) => [string, string]);
    const holds = (input) =>
      ![/^[0-9a-f]{8}-f$/, /^(\p{Lu}{2}):\1 (?:on|off)$/u]
        .map((pattern, at) => {
          const [{ source, flags }, text] = [pattern, textOf(input[at])];
          problem.trace.words?.patterns.push({ source, flags, texts: [text] });
          return pattern.test(text);
        })
        .every(Boolean);
    return search(problem, holds, { seed, without }, 1000);
  };
  await expectNeeded("match", found);
});

test("`sizes` gives many more long inputs where nothing is traced", async () => {
  const long = async (seed, without) => {
    let count = 0;
    const counts = ([xs]) => {
      if (itemsOf(xs).length > 40) count++;
      return true;
    };
    await search(
      problemOf(({ integers }) => [integers]),
      counts,
      { seed, without },
      20_000,
    );
    return count;
  };
  for (const seed of ["1", "2", "3", "4", "5"])
    expect(await long(seed, []), `seed ${seed}`).toBeGreaterThan(5 * (await long(seed, ["sizes"])));
});
