// The thread that checks the properties of one document, and then ends.
import { join } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { heapUsed } from "@pun-lang/node";
import { allowJavaScript, javaScriptOf, loadJavaScript } from "@pun-lang/node/worker";
import { Checker, type CheckOptions } from "@pun-lang/runner";
import { check, type Program } from "@pun-lang/types";
import { callsJavaScript } from "@pun-lang/types/internal";
import { type Diagnostic, DiagnosticSeverity, type Range } from "vscode-languageserver-types";
import { type OpenTexts, Sources } from "../sources.js";
import { findingOf, UNCHECKED } from "./finding.js";

export interface Job {
  readonly uri: string;
  readonly texts: OpenTexts;
  readonly options: CheckOptions;
  readonly runsJavaScript: boolean;
}

export type News =
  | { readonly kind: "checking"; readonly name: string; readonly range: Range; readonly percentage: number }
  | { readonly kind: "finding"; readonly finding: Diagnostic }
  | { readonly kind: "done" };

const tell = (news: News): void => parentPort?.postMessage(news);

const { uri, texts, options, runsJavaScript }: Job = workerData;
const sources = new Sources(uri, texts);
const find = (range: Range, finding: Omit<Diagnostic, "range">): void =>
  tell({ kind: "finding", finding: { ...finding, range, source: "pun check" } });

function checkAll(program: Program): void {
  const { properties } = program;
  const needing = new Set(
    properties.filter(({ test }) => program.foreign.length > 0 && callsJavaScript(test)),
  );
  const javascript = javaScriptOf(program);
  const errors = javascript && needing.size > 0 ? loadJavaScript(program).diagnostics : [];
  for (const { title, hint, labels } of errors) {
    const [{ span }] = labels;
    // The import may be in another file.
    const range = sources.range(span.source.name === program.source.name ? span : [...needing][0].span);
    find(range, { severity: DiagnosticSeverity.Error, message: hint ? `${title}\n${hint}` : title });
  }
  const checker = new Checker(program, { heapUsed, javascript });
  for (const [index, property] of properties.entries()) {
    const { name, span } = property;
    const range = sources.range(span);
    if (needing.has(property) && !javascript) find(range, UNCHECKED);
    if (needing.has(property) && (!javascript || errors.length > 0)) continue;
    tell({ kind: "checking", name, range, percentage: Math.floor((100 * index) / properties.length) });
    const finding = findingOf(checker.check(name, options), options.seed, sources);
    if (finding) find(range, finding);
  }
  javascript?.close();
}

if (runsJavaScript) allowJavaScript(join(__dirname, "javascript.cjs"));
const { program } = check(sources.root, sources.load);
if (program) checkAll(program);
// This thread is then ended, so first the process that it started must have gone.
process.once("beforeExit", () => tell({ kind: "done" }));
