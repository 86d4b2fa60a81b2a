import { detailLines, headline, type Outcome, PLAIN, replayCommand, type Settings } from "@pun-lang/node";
import { withEscapes } from "@pun-lang/syntax/internal";
import type { Summary } from "./reporter.js";

/** XML cannot hold most control characters at all, even as references. */
function escaped(text: string, special = /[<>&\r]/g): string {
  const legal = text.replace(/[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, "\uFFFD");
  return legal.replace(special, (character) => `&#${character.charCodeAt(0)};`);
}

function element(tag: string, attributes: Readonly<Record<string, string | number>>, content = ""): string {
  const written = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${withEscapes(escaped(String(value), /[<>&"\t\n\r]/g))}"`,
  );
  return `<${tag}${written.join("")}${content === "" ? "/>" : `>${content}</${tag}>`}`;
}

interface Case {
  readonly file: string;
  readonly name: string;
  readonly ms: number;
  readonly problem?: {
    readonly tag: "failure" | "error" | "skipped";
    readonly type: string;
    readonly message: string;
    readonly text: string;
  };
}

function caseOf(outcome: Outcome, settings: Settings): Case {
  const { file, name, ms } = outcome;
  if (outcome.status === "passed") return { file, name, ms };
  const tag = outcome.interrupted ? "skipped" : outcome.crashed ? "error" : "failure";
  const text = [...detailLines(outcome, PLAIN), "", `Replay: ${replayCommand([outcome], settings)}`].join(
    "\n",
  );
  return {
    file,
    name,
    ms,
    problem: {
      tag,
      type: outcome.status === "failed" ? outcome.reason : outcome.status,
      message: headline(outcome, PLAIN),
      text,
    },
  };
}

function totals(cases: readonly Case[]): Record<string, string | number> {
  const count = (tag: string): number => cases.filter(({ problem }) => problem?.tag === tag).length;
  const time = (cases.reduce((sum, { ms }) => sum + ms, 0) / 1000).toFixed(3);
  return {
    tests: cases.length,
    failures: count("failure"),
    errors: count("error"),
    skipped: count("skipped"),
    time,
  };
}

const onLines = (parts: readonly string[], indent: string): string =>
  `${parts.map((part) => `\n${indent}  ${part}`).join("")}\n${indent}`;

/** A suite for each file, and a case for each property and each error in a file. */
export function junitReport(settings: Settings, { outcomes, errors }: Summary): string {
  const cases = [
    ...errors.map(
      ({ file = "", line, title, plain }): Case => ({
        file,
        name: line === undefined ? "(loading)" : `(loading, line ${line})`,
        ms: 0,
        problem: { tag: "error", type: "load", message: title, text: plain },
      }),
    ),
    ...outcomes.map((outcome) => caseOf(outcome, settings)),
  ];
  const suites = [...new Set(cases.map(({ file }) => file))].map((file) => {
    const own = cases.filter((one) => one.file === file);
    const seed = element("properties", {}, element("property", { name: "seed", value: settings.seed }));
    const written = own.map(({ name, ms, problem }) => {
      const content =
        problem &&
        element(problem.tag, { type: problem.type, message: problem.message }, escaped(problem.text));
      return element("testcase", { classname: file, name, time: (ms / 1000).toFixed(3) }, content);
    });
    return element("testsuite", { name: file, ...totals(own) }, onLines([seed, ...written], "  "));
  });
  // The schema of Jenkins's xUnit plugin allows `skipped` on a suite, but not on the root.
  const { skipped: _, ...overall } = totals(cases);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element("testsuites", { name: "pun", ...overall }, onLines(suites, ""))}`;
}
