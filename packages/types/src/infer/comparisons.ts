import { errorAt } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import { guarded } from "../guarded.js";
import { show } from "./mismatch.js";
import { forEachPart } from "./unknown.js";

/** Runs after inference, because a later use can show that what was compared is a function. */
export function checkComparisons(analysis: Analysis): void {
  for (const [{ operators, span }, type] of analysis.compared) {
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
      errorAt(span, `\`${operators[0]}\` cannot compare functions`, `each side is ${show(type)}`, hint),
    );
  }
}
