import { Coverage, Halt, Machine, printValue } from "@pun-lang/interpreter";
import { parseTerm, parseType, renderDiagnostic } from "@pun-lang/syntax";
import { check, checkTerm, checkType } from "@pun-lang/types";
import { expect } from "vitest";
import { Search, Subject, valueArbitrary } from "../src/index.js";

export function programOf(text) {
  const { program, diagnostics } = check({ name: "test.pun", text });
  if (!program) throw new Error(diagnostics.map((one) => renderDiagnostic(one)).join("\n"));
  return program;
}

/** A property of the program, by default its last, ready to search and to shrink. */
export function setUp(text, name) {
  const program = programOf(text);
  const property = program.properties.find((one) => one.name === name) ?? program.properties.at(-1);
  const machine = new Machine({}, new Coverage([property.test]));
  const code = machine.compile(
    property.test,
    property.parameters.map(({ variable }) => variable),
  );
  const subject = new Subject(program, property, machine);
  const run = (input) => machine.run(code, input, 200_000);
  const fails = (input) => {
    const verdict = run(input);
    return verdict === false || (verdict instanceof Halt && verdict.cause === "error");
  };
  const print = (input) => input.map((value) => printValue(value, program)).join("; ");

  /** Accepted inputs, for as long as the work lasts. */
  function* finds(options = {}, work = 40_000_000) {
    const judge = (input) => {
      const verdict = run(input);
      if (verdict === true) return "accepted";
      return verdict === false || verdict.cause === "error" ? "notable" : "rejected";
    };
    const search = new Search(subject, judge, { seed: "1", ...options });
    for (const end = subject.work + work; subject.work < end && !search.finished; ) {
      const find = search.attempt();
      if (find) yield find;
    }
  }
  const parse = (texts) => texts.map((text) => subject.evaluate(parseTerm({ name: "input", text }).value));
  return { program, subject, run, fails, print, parse, finds };
}

export function take(count, items) {
  const taken = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

export function firstFailure({ finds, fails }, options, work?) {
  for (const { input } of finds(options, work)) if (fails(input)) return input;
  return undefined;
}

const seedsUpTo = (count) => Array.from({ length: count }, (_, at) => `${at + 1}`);

/** Asserts that the search breaks the property on most seeds, by default four of five. It stops once enough have. */
export function expectUsuallyFound(source, options = {}, { least = 4, of = 5, work = undefined } = {}) {
  let found = 0;
  for (const seed of seedsUpTo(of)) {
    if (firstFailure(setUp(source), { ...options, seed }, work)) found++;
    if (found === least) break;
  }
  expect(found, `the seeds of ${of} that found a failure`).toBe(least);
}

/** Asserts that a bug is found on at least eight seeds of ten with a technique, and on at most two without it. */
export async function expectNeeded(technique, isFound) {
  const rate = async (without) => {
    let found = 0;
    for (const seed of seedsUpTo(10)) if (await isFound(seed, without)) found++;
    return found;
  };
  expect(await rate([]), `the seeds of ten that found it with ${technique}`).toBeGreaterThanOrEqual(8);
  expect(await rate([technique]), `the seeds of ten that found it without ${technique}`).toBeLessThanOrEqual(
    2,
  );
}

export function arbitraryOf(text, type, predicate) {
  const program = programOf(text);
  const core = checkTerm(program, parseTerm({ name: "where", text: predicate }).value).value.core;
  return valueArbitrary(
    program,
    checkType(program, parseType({ name: "type", text: type }).value).value,
    core,
  );
}
