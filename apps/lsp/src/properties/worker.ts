// The thread that checks the properties of one document, and then ends.
import { parentPort, workerData } from "node:worker_threads";
import { heapUsed } from "@pun-lang/node";
import { Checker, type CheckOptions } from "@pun-lang/runner";
import { check } from "@pun-lang/types";
import type { Diagnostic, Range } from "vscode-languageserver-types";
import { type OpenTexts, Sources } from "../sources.js";
import { findingOf } from "./finding.js";

export interface Job {
  readonly uri: string;
  readonly texts: OpenTexts;
  readonly options: CheckOptions;
}

export type News =
  | { readonly kind: "checking"; readonly name: string; readonly range: Range; readonly percentage: number }
  | { readonly kind: "finding"; readonly finding: Diagnostic }
  | { readonly kind: "done" };

const tell = (news: News): void => parentPort?.postMessage(news);

const { uri, texts, options }: Job = workerData;
const sources = new Sources(uri, texts);
const { program } = check(sources.root, sources.load);
if (program) {
  const checker = new Checker(program, { heapUsed });
  for (const [index, { name, span }] of program.properties.entries()) {
    const range = sources.range(span);
    tell({
      kind: "checking",
      name,
      range,
      percentage: Math.floor((100 * index) / program.properties.length),
    });
    const finding = findingOf(checker.check(name, options), options.seed, sources);
    if (finding) tell({ kind: "finding", finding: { ...finding, range, source: "pun check" } });
  }
}
tell({ kind: "done" });
