import type { Place } from "@pun-lang/syntax";
import { withEscapes } from "@pun-lang/syntax/internal";

/** A diagnostic, or a problem with a file as a whole, ready to be shown. */
export interface Message extends Partial<Place> {
  readonly severity: "error" | "warning";
  readonly title: string;
  readonly plain: string;
  readonly coloured: string;
}

const COLOUR_CODES = { error: 31, warning: 33 } as const;

export function problemMessage(
  file: string,
  title: string,
  severity: Message["severity"] = "error",
): Message {
  return {
    file,
    severity,
    title,
    plain: `${severity}: ${withEscapes(title)}`,
    coloured: `\u001b[${COLOUR_CODES[severity]}m${severity}\u001b[39m: ${withEscapes(title)}`,
  };
}
