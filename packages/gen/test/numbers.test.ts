// The techniques for numbers and for rules, each with a bug that needs it.
import { CONTEXTS, itemsOf, numberIn, Trace, textOf } from "@pun-lang/interpreter/internal";
import { expect, test } from "vitest";
import { Drawer } from "../src/draw/drawer.js";
import { Patterns } from "../src/draw/patterns.js";
import { Explorer, Problem, Random, ShapeBuilder } from "../src/internal.js";
import { expectNeeded, setUp } from "./support.js";

/** Narrowing solves these programs outright, but it does not see into JavaScript. */
const BLIND = ["small", "random", "walk", "vary"];

function isFoundIn(source, tests, work = 20_000_000) {
  return (seed, without) => {
    const { finds, fails } = setUp(source);
    let count = 0;
    for (const { input } of finds({ methods: BLIND, seed, without }, work)) {
      if (fails(input)) return true;
      if (++count === tests) break;
    }
    return false;
  };
}

/** Searches plain JavaScript. `judge` is given the input, and probes for its comparisons and patterns. */
function isFoundBy(shapesOf, judge, attempts, off = []) {
  return (seed, without) => {
    const [builder, trace] = [new ShapeBuilder(), new Trace(16, 16)];
    const shapes = shapesOf(builder);
    builder.finish();
    const problem = new Problem(shapes, { strings: [], numbers: [] }, trace);
    const explorer = new Explorer(problem, { seed, without: [...off, ...without] });
    const branch = (site, holds) => {
      trace.branch((2 * site + Number(holds)) * CONTEXTS, 1);
      return holds;
    };
    const probes = {
      below(site, left, right) {
        trace.compare(site, left, right);
        return branch(site, left < right);
      },
      equal(site, left, right) {
        trace.compare(site, left, right);
        return branch(site, left === right);
      },
      matches(site, pattern, text) {
        trace.words?.patterns.push({ source: pattern.source, flags: pattern.flags, texts: [text] });
        return branch(site, pattern.test(text));
      },
      ordered(left, right) {
        if (left !== right) trace.words?.pairs.push([left, right]);
        return left < right;
      },
    };
    for (let count = 0; count < attempts; count++) {
      const attempt = explorer.attempting();
      const { value: input, done } = attempt.next();
      if (done) continue;
      const judgement = judge(input, probes);
      if (judgement === "notable") return true;
      attempt.next(judgement);
    }
    return false;
  };
}

const verdict = (fails) => (fails ? "notable" : "accepted");

test.each(["survey", "spread"])("`%s` reaches the middle of two wide ranges", (technique) => {
  const source = "property p a b . 0 <= a && a <= 2500 * 2500 && 0 <= b && b <= 2500 * 2500 ==> true .";
  const isFound = (seed, without) => {
    const isInner = (value) => value > 2_000_000 && value < 6_000_000;
    let [tests, inner] = [0, 0];
    for (const { input } of setUp(source).finds({ methods: BLIND, seed, without })) {
      if (input.every(isInner)) inner++;
      if (++tests === 600) break;
    }
    return inner > 30;
  };
  return expectNeeded(technique, isFound);
});

test("`spread` covers a range of fractions whose bounds no comparison shows", () => {
  const judge = ([x]) => {
    const value = numberIn(x);
    return value < 0 || value > 70_000
      ? "rejected"
      : verdict(value > 50_000 && value < 52_000 && value % 1 > 0.5);
  };
  return expectNeeded(
    "spread",
    isFoundBy((builder) => [builder.float()], judge, 1500),
  );
});

test("`secant` makes integers of 300 bits equal, in pun code", () => {
  const large = 7n ** 107n;
  return expectNeeded("secant", isFoundIn(`property p n . 3 * n + 1 != 3 * ${large} * ${large} + 1 .`, 300));
});

test("`operand` gives an integer the exact value of one that no double holds", () => {
  const judge = ([n], { equal }) => verdict(equal(0, n, 7n ** 500n));
  return expectNeeded(
    "operand",
    isFoundBy((builder) => [builder.integer()], judge, 1500),
  );
});

test("`fraction` puts three numbers between adjacent integers", () => {
  const numbers = (builder) => {
    const [whole, double] = [builder.integer(), builder.float()];
    return new Array(3).fill(builder.data(() => [{ fields: [whole] }, { fields: [double] }]));
  };
  const judge = (input, { below }) =>
    verdict(
      input.every(({ tag, f0 }, at) => {
        const [value, low] = [tag.index === 0 ? Number(f0) : numberIn(f0), 5000 * (at + 1)];
        return below(2 * at, low, value) && below(2 * at + 1, value, low + 0.001);
      }),
    );
  return expectNeeded("fraction", isFoundBy(numbers, judge, 1500, ["secant"]));
});

test.each([
  ["a port", /^port (\d+)$/, ([port]) => port, 8443],
  ["a negative fraction", /^(-?\d+(?:\.\d+)?)°C$/, ([degrees]) => degrees, -273.15],
  ["the minutes of a time", /^(\d+):(\d\d)$/, ([hours, minutes]) => 60 * hours + minutes, 75_400],
])("`numeral` writes %s in a text", (_, pattern, meaning, wanted) => {
  const judge = ([text], { matches, equal }) => {
    if (!matches(0, pattern, textOf(text))) return "accepted";
    return verdict(equal(1, meaning(pattern.exec(textOf(text)).slice(1).map(Number)), wanted));
  };
  return expectNeeded(
    "numeral",
    isFoundBy((builder) => [builder.string()], judge, 1500),
  );
});

test("`rivals` finds where the orders of units and of code points differ", () => {
  const points = (text) =>
    Array.from(text, (one) => one.codePointAt(0).toString(16).padStart(6, "0")).join("");
  const judge = (input, { ordered }) => {
    const [a, b] = input.map(textOf);
    return verdict(ordered(a, b) !== points(a) < points(b) && a[0] === b[0]);
  };
  const strings = (builder) => new Array(2).fill(builder.string());
  return expectNeeded("rivals", isFoundBy(strings, judge, 1800));
});

test("`mend` gives five lists their lengths, in pun code", () => {
  const source = `property p (a : list boolean) (b : list boolean) (c : list boolean) (d : list boolean) (e : list boolean) .
    all (\\(xs, n) -> length xs == 3 * n) [(a, 7), (b, 5), (c, 11), (d, 7), (e, 4)] ==> false .`;
  return expectNeeded("mend", isFoundIn(source, 1, 3_000_000));
});

test.each([
  ["stops at the first that is broken", (rules) => rules.every((rule) => rule())],
  ["checks them all", (rules) => rules.map((rule) => rule()).every(Boolean)],
])("`mend` keeps many rules at once, where the code %s", (_, check) => {
  const shapes = (builder) => {
    const [text, integer] = [builder.string(), builder.integer()];
    return [text, text, text, integer, integer, builder.list(() => integer)];
  };
  const judge = ([id, day, name, age, cents, list], { matches, below, equal }) => {
    const rules = [
      () => matches(0, /^[\da-f]{8}$/, textOf(id)),
      () => matches(0, /^\d{4}-\d\d$/, textOf(day)),
      () => !below(1, textOf(name).length, 12),
      () => !below(1, age, 118) && !below(2, 130, age),
      () => !below(1, cents, 50_000) && !below(2, 50_100, cents),
      () => equal(3, itemsOf(list).length, 9),
    ];
    return check(rules) ? "notable" : "rejected";
  };
  return expectNeeded("mend", isFoundBy(shapes, judge, 1000));
});

test.each([
  /^\d{2,4}-[^\s"]+$/,
  /^(a|b\.)*?[\w.]{3}$/i,
  /^(?<q>['"])\p{L}?\k<q>$/u,
  /^\u{1F600}+\cJ[\b]$/u,
  /^\p{Script=Hangul}\p{Script=Thai}$/u,
  /^\ud83d(?:[\ude80-\udec5]|\udc68\u200d)$/,
  /(?<=\$\d{3}\.)\d\d/,
  /^(?=.*[A-Z])(?=.*\d)(?!.*\s).{8,12}$/,
  /\bid\d{3}\b(?!-)/i,
  /^[\p{Script=Greek}&&\p{Lu}]{2}$/v,
])("the draws for %s match it, and many of its near misses do not", (pattern) => {
  const problem = new Problem([], { strings: [], numbers: [] }, new Trace(0, 0));
  const drawer = new Drawer(problem, new Random("1"));
  const patterns = new Patterns(problem, drawer);
  const matches = (misses) =>
    Array.from({ length: 200 }, () => {
      drawer.begin(0);
      return patterns.draw(pattern, misses);
    }).filter((text) => pattern.test(text));
  const found = matches(false);
  expect(found.length).toBeGreaterThan(195);
  expect(new Set(found).size).toBeGreaterThan(5);
  expect(matches(true).length).toBeLessThan(185);
});

test("a draw for a pattern of vast repeats is short", () => {
  const problem = new Problem([], { strings: [], numbers: [] }, new Trace(0, 0));
  const patterns = new Patterns(problem, new Drawer(problem, new Random("1")));
  for (let count = 0; count < 8; count++)
    expect(patterns.draw(/\b((a{1000}){1000}){1000}|(){99999999}/, false).length).toBeLessThan(2000);
});
