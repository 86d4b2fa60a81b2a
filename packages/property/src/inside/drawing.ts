// The draws of one call, as its report shows them.
import type { Choices } from "@pun-lang/typescript/values";
import type { Callee } from "../call/rejections.js";
import { shownAsInput } from "../report/wording.js";

/** A report lists this many. */
const MOST_LISTED = 100;

export interface Drawn {
  readonly method: string;
  /** Its stack starts at the call of `draw`. */
  readonly place: Error | undefined;
  source(): string;
}

export class Drawing {
  readonly listed: Drawn[] = [];
  count = 0;

  /** Taking a stack is slow, so only a call that is sure to be reported does. */
  constructor(
    readonly choices: Choices,
    private readonly isReported: boolean,
  ) {}

  note<T>(callee: Callee, method: string, value: T): T {
    if (this.count++ >= MOST_LISTED) return value;
    const place = this.isReported ? new Error() : undefined;
    if (place) Error.captureStackTrace(place, callee);
    // The body may go on to change the value.
    const source = place && shownAsInput(value);
    this.listed.push({ method, place, source: () => source ?? shownAsInput(value) });
    return value;
  }
}
