// Finds the `assume` that rejects the most inputs.
import type { CallFrame } from "@pun-lang/node/background";
import type { Host } from "../host.js";
import { userFrames } from "./faults.js";

/** Taking a stack costs more than most tests do, so only this many rejections are all sampled. */
const ALWAYS = 20;
/** After those, one in this many is. The number is prime, so that it keeps in step with no cycle of the search. */
const ONE_IN = 101;
const MOST_SAMPLES = 1000;

export interface Rejecter {
  readonly frame: CallFrame;
  /** An estimate of its share of all rejections. */
  readonly share: number;
  /** Its stack starts at the call of `assume`. */
  readonly error: Error;
}

export class Assumptions {
  private rejections = 0;
  private readonly samples: Error[] = [];

  rejected(assume: (condition: unknown) => void): void {
    const isSampled = ++this.rejections <= ALWAYS || this.rejections % ONE_IN === 0;
    if (!isSampled || this.samples.length >= MOST_SAMPLES) return;
    const sample = new Error();
    Error.captureStackTrace(sample, assume);
    this.samples.push(sample);
  }

  worst(host: Host): Rejecter | undefined {
    const byPlace = new Map<string, Rejecter>();
    for (const error of this.samples) {
      const [frame] = userFrames(error, host);
      if (frame === undefined) continue;
      const place = `${frame.file}:${frame.line}:${frame.column}`;
      const known = byPlace.get(place) ?? { frame, error, share: 0 };
      byPlace.set(place, { ...known, share: known.share + 1 / this.samples.length });
    }
    return [...byPlace.values()].sort((a, b) => b.share - a.share)[0];
  }
}
