import { errorAt, type Span } from "@pun-lang/syntax";
import type { Analysis } from "./analysis.js";
import { TypeTooLarge } from "./infer/unknown.js";

/** Does a pass's work on one declaration, and turns a passed limit into an error at that declaration. */
export function guarded<T>(span: Span, analysis: Analysis, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TypeTooLarge) {
      analysis.report(errorAt(span, error.message, "", "A data type can name a part that repeats."));
    } else if (error instanceof RangeError) {
      analysis.report(errorAt(span, "This is nested too deeply for the JavaScript stack"));
    } else throw error;
    return undefined;
  }
}
