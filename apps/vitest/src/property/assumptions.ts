// Which `assume` rejects the most inputs.
import { type Frame, framesOf } from "./faults.js";

/** Taking a stack costs more than most tests do, so after the first few it is done only now and then. */
const [ALWAYS, ONE_IN, MOST] = [20, 101, 1000];

export class Assumptions {
  private rejections = 0;
  private readonly samples: Error[] = [];

  rejected(assume: (condition: unknown) => void): void {
    if (++this.rejections > ALWAYS && (this.rejections % ONE_IN !== 0 || this.samples.length >= MOST)) return;
    const sample = new Error();
    Error.captureStackTrace(sample, assume);
    this.samples.push(sample);
  }

  /** The share is an estimate. */
  worst(): (Frame & { readonly share: number; readonly error: Error }) | undefined {
    const byPlace = new Map<string, Error[]>();
    for (const sample of this.samples) {
      const key = JSON.stringify(framesOf(sample)[0]);
      byPlace
        .set(key, byPlace.get(key) ?? [])
        .get(key)
        ?.push(sample);
    }
    const [most] = [...byPlace.values()].sort((a, b) => b.length - a.length);
    const [frame] = framesOf(most?.[0]);
    return frame && { ...frame, share: most.length / this.samples.length, error: most[0] };
  }
}
