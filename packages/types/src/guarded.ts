import { errorAt, type Span } from "@pun-lang/syntax";
import type { Analysis } from "./analysis.js";
import { MAX_TYPE_SIZE, TypeTooLarge } from "./infer/unknown.js";

/** Does a pass's work on one declaration, and turns a passed limit into an error at that declaration. */
export function guarded<T>(span: Span, analysis: Analysis, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TypeTooLarge) {
      const title = `A type here has more than ${MAX_TYPE_SIZE.toLocaleString("en")} parts`;
      analysis.report(errorAt(span, title, "", "A data type can name a part that repeats."));
    } else if (error instanceof RangeError) {
      analysis.report(errorAt(span, "This is nested too deeply for the JavaScript stack"));
    } else throw error;
    return undefined;
  }
}
