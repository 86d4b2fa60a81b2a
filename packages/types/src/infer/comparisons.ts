import { errorAt } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import { guarded } from "../guarded.js";
import { show } from "./mismatch.js";
import { forEachPart } from "./unknown.js";

/** Runs after inference, because a later use can show that what was compared is a function. */
export function checkComparisons(analysis: Analysis): void {
  for (const [term, type] of analysis.compared) {
    const { span } = term;
    const operator = term.kind === "section" ? term.operator : term.operators[0];
    let showsFunction = false;
    guarded(span, analysis, () =>
      forEachPart(type, ({ kind }) => {
        showsFunction ||= kind === "function";
      }),
    );
    if (!showsFunction) continue;
    const hint =
      "Is an argument missing? To compare two functions, apply both to a parameter of the property.";
    analysis.report(
      errorAt(span, `\`${operator}\` cannot compare functions`, `each side is ${show(type)}`, hint),
    );
  }
}
