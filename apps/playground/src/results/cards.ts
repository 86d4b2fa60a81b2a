import type { Excerpt, PropertyResult } from "@pun-lang/runner";
import { type Child, html } from "../dom.js";
import type { PlainDiagnostic, Planned } from "../protocol.js";
import { code, excerptView, lineButton, prose, type Reveal } from "./code.js";
import { failureView, row } from "./failure.js";
import { statsView } from "./stats.js";
import { caveats, counted, headline, standingOf } from "./wording.js";

type Look =
  ReturnType<typeof standingOf> | "waiting" | "running" | "stopped" | "crashed" | "error" | "warning";

export function card(look: Look, title: Child, status: Child, ...body: readonly Child[]): HTMLElement {
  const icon = html("span", { class: "icon", "aria-hidden": "true" });
  const header = html("header", {}, icon, html("h3", {}, title), html("span", { class: "status" }, status));
  return html("article", { class: `card ${look}` }, header, ...body);
}

export const propertyName = (name: string): HTMLElement => html("code", {}, name);

export function resultCard(result: PropertyResult, { parameters }: Planned, reveal: Reveal): HTMLElement {
  const { name, stats, tests, rejectedMost } = result;
  const standing = standingOf(result);
  const skipped = standing === "undecided" ? (stats?.skippedInput ?? []) : [];
  return card(
    standing,
    propertyName(name),
    headline(result),
    ...(result.status === "failed" ? failureView(result, reveal) : []),
    skipped.length > 0 && html("h4", {}, "This input did not finish"),
    skipped.length > 0 &&
      html("dl", { class: "values" }, ...skipped.map((value, at) => row(parameters[at], code(value)))),
    ...caveats(result).map((caveat) => html("p", { class: "caveat" }, caveat)),
    rejectedMost && html("h4", {}, `This rejected the most: ${counted(rejectedMost.discarded, "input")}`),
    rejectedMost && excerptView(rejectedMost, reveal),
    stats && tests > 0 && parameters.length > 0 && statsView(stats, tests, parameters),
  );
}

export function problemCard(problem: PlainDiagnostic, reveal: Reveal): HTMLElement {
  const { before, marked, after } = problem.excerpt;
  const excerpt = html("pre", {}, before, html("mark", {}, marked || " "), after);
  const notes = problem.notes.map((note) => html("p", {}, prose(note)));
  return card(problem.severity, prose(problem.title), lineButton(problem, reveal), excerpt, ...notes);
}

export function unreachedCard(arms: readonly Excerpt[], reveal: Reveal): HTMLElement {
  const title = `${counted(arms.length, "arm")} that no test reached`;
  return card("warning", title, "Marked in the source", ...arms.map((arm) => excerptView(arm, reveal)));
}
