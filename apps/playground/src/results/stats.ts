import type { Stats } from "@pun-lang/runner";
import { type Child, html } from "../dom.js";
import { code } from "./code.js";
import { counted } from "./wording.js";

const MOST_SAMPLES = 5;

function histogram({ sizes }: Stats, total: number): HTMLElement {
  const tallest = Math.max(...sizes.map(({ tests }) => tests));
  const columns = sizes.map(({ from, to, tests }) => {
    const range = from === to ? `${from}` : `${from}–${to}`;
    const share = tests > 0 && tests < total / 200 ? "<1%" : `${Math.round((100 * tests) / total)}%`;
    const bar = html("span", { class: "bar" });
    bar.style.setProperty("--share", String(tests / tallest));
    const label = `Size ${range}: ${counted(tests, "test")}`;
    return html(
      "li",
      { title: label, "aria-label": label },
      html("span", {}, share),
      bar,
      html("span", { class: "range" }, `${from}`, from < to && html("span", {}, `–${to}`)),
    );
  });
  return html("ol", { class: "histogram", "aria-label": "Tests by the size of their input" }, ...columns);
}

function sampleItem(values: readonly string[], parameters: readonly string[]): HTMLElement {
  return html("li", {}, ...values.map((value, at) => code(`${parameters[at]} = ${value}`, 160)));
}

export function statsView(stats: Stats, tests: number, parameters: readonly string[]): Child {
  const samples = stats.samples.slice(0, MOST_SAMPLES).map((values) => sampleItem(values, parameters));
  // Integers have no constructors, so for many properties there is only one size.
  const sizesDiffer = stats.sizes.length > 1;
  if (!sizesDiffer && samples.length === 0) return undefined;
  return html(
    "details",
    {},
    html("summary", {}, counted(stats.distinct, "distinct input")),
    sizesDiffer && html("h4", {}, `Size in constructors, mean ${stats.meanSize}`),
    sizesDiffer && histogram(stats, tests),
    samples.length > 0 && html("h4", {}, "Samples"),
    samples.length > 0 && html("ul", { class: "rows samples" }, ...samples),
  );
}
