// The search on code that reads a format which pun does not know.
import { stringOf, Trace, textOf } from "@pun-lang/interpreter/internal";
import { expect, test } from "vitest";
import { drive } from "../src/input/steps.js";
import { Explorer, Problem, ShapeBuilder } from "../src/internal.js";
import { expectNeeded } from "./support.js";

const NUMBER = /^\d+/;
const SENTENCE = ["ROUTE", "(", NUMBER, "=>", NUMBER, ")", "VIA", "[", NUMBER, "]", "END"];

/** Each of these parsers tells the trace what a probe would. It gives the length of the token that it reads, or 0. */
const PARSERS = {
  "looks for each token"(rest, token, { words }) {
    if (typeof token !== "string") {
      words?.patterns.push({ source: token.source, flags: "", texts: [rest] });
      return token.exec(rest)?.[0].length ?? 0;
    }
    words?.strings.push("/*", "//", token);
    return rest.startsWith(token) ? token.length : 0;
  },
  "cuts a token, and compares it"(rest, token, { words }) {
    const [own] = /^(?:\w+|=>|.|)/s.exec(rest);
    if (typeof token !== "string") return /^\d+$/.test(own) ? own.length : 0;
    if (own !== "" && own !== token) words?.pairs.push([own, "#"], [own, token]);
    return own === token ? own.length : 0;
  },
};

function isSentence(text, read, trace) {
  let rest = text;
  for (const [at, token] of SENTENCE.entries()) {
    rest = rest.trimStart();
    trace.branch(64 * at, 1);
    const length = read(rest, token, trace);
    if (length === 0) return false;
    rest = rest.slice(length);
  }
  return true;
}

function* textsOf(judge, { known = [], ...options }, attempts) {
  const builder = new ShapeBuilder();
  const shapes = [builder.string()];
  builder.finish();
  const problem = new Problem(shapes, { strings: [], numbers: [] }, new Trace(SENTENCE.length, 0));
  const explorer = new Explorer(problem, { corpus: known.map((text) => [stringOf(text)]), ...options });
  for (let count = 0; count < attempts; count++) {
    const texts = [];
    drive(explorer.attempting(), ([text]) => {
      texts.push(textOf(text));
      return judge(texts[0], problem.trace) ? "accepted" : "rejected";
    });
    yield* texts;
  }
}

test.each(Object.keys(PARSERS))("`follow` writes a whole sentence for a parser that %s", (name) =>
  expectNeeded("follow", (seed, without) => {
    const parses = (text, trace = new Trace(SENTENCE.length, 0)) => isSentence(text, PARSERS[name], trace);
    let isFound = false;
    const judge = (text, trace) => {
      isFound ||= parses(text, trace);
      return true;
    };
    for (const _ of textsOf(judge, { seed, without }, 3000)) if (isFound) break;
    return isFound;
  }),
);

test("code that asks nothing of a text is seldom asked what it expects", () => {
  const texts = [...textsOf(() => true, { seed: "1" }, 5000)];
  expect(texts.filter((text) => /(?:^|\s)Q$/.test(text)).length).toBeLessThan(20);
});

test("`token` gives a number of a known text a spelling that is rare", () =>
  expectNeeded("token", (seed, off) => {
    const fits = (text) => /^move\(-?[\d.]+, -?[\d.]+\)$/.test(text);
    const options = { seed, known: ["move(12, 3.5)"], without: ["repeat", "grow", ...off] };
    for (const text of textsOf(fits, options, 4000))
      if (fits(text) && /\.0{7}[1-9]|[1-9]0{21}/.test(text)) return true;
    return false;
  }));
