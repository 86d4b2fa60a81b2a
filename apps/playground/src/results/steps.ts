// The table of steps: each element of an argument, beside the two outputs for it.
import type { Steps } from "@pun-lang/runner";
import { html } from "../dom.js";
import { code } from "./code.js";
import { counted } from "./wording.js";

/** The rows that are always shown on each side of the first that differs. */
const BEFORE = 12;
const AFTER = 3;

export function stepsView({ of, rows, differs }: Steps): HTMLElement {
  const headings = ["Step", code(of, 60), "left", "right"].map((title) =>
    html("th", { scope: "col" }, title),
  );
  const stepRow = ({ step, left, right }: Steps["rows"][number], at: number): HTMLElement =>
    html(
      "tr",
      at === differs ? { class: "differs" } : {},
      html(
        "th",
        { scope: "row" },
        String(at + 1),
        at === differs && html("span", { role: "img", "aria-label": "differs" }, " ≠"),
      ),
      ...[step, left, right].map((text) => html("td", {}, code(text))),
    );
  const stretch = (from: number, to: number): HTMLElement[] =>
    rows.slice(from, to).map((row, at) => stepRow(row, from + at));
  const folded = (from: number, to: number): HTMLElement[] => {
    if (to - from < 2) return stretch(from, to);
    const button = html(
      "button",
      { type: "button", class: "more" },
      `Show ${counted(to - from, "more step")}`,
    );
    const row = html("tr", {}, html("td", { colspan: headings.length }, button));
    button.addEventListener("click", () => row.replaceWith(...stretch(from, to)));
    return [row];
  };
  const [first, end] = [Math.max(0, differs - BEFORE), Math.min(rows.length, differs + AFTER + 1)];
  return html(
    "table",
    { class: "steps" },
    html("thead", {}, html("tr", {}, ...headings)),
    html("tbody", {}, ...folded(0, first), ...stretch(first, end), ...folded(end, rows.length)),
  );
}
