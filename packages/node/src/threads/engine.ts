import { setFlagsFromString } from "node:v8";

/**
 * Suits V8 to generated code and to the search. Node's own modules load slowly once a flag has changed, since their
 * cached bytecode is then refused. So a worker calls this only once it has loaded them.
 */
export function tuneEngine(): void {
  // Left to itself, V8 inlines so much of the search that compiling it takes as long as a whole run does.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
  // A function gets its inline caches only after some calls have returned, and in an endless recursion none does.
  setFlagsFromString("--no-lazy-feedback-allocation");
  // After one test has built a huge value, V8 would put the short-lived ones of all later tests among the old objects.
  setFlagsFromString("--no-allocation-site-pretenuring");
}
