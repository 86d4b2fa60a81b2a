import type { Closure } from "@pun-lang/interpreter";

interface Marked extends Closure {
  fingerprint?: number;
}

/** Functions cannot be compared, so each generated one carries a number that stands for it in a hash. */
export function withFingerprint(closure: Marked, fingerprint: number): Closure {
  closure.fingerprint = fingerprint;
  return closure;
}

export function fingerprintOf(closure: Marked): number {
  return closure.fingerprint ?? 0;
}
