// Finds what rejects the most inputs: a call of `assume` or of `draw`, or a member of `using`.
import type { CallFrame } from "@pun-lang/node/background";
import type { Unmade } from "@pun-lang/typescript/values";
import type { Host } from "../host.js";
import { userFrames } from "./faults.js";

/** Taking a stack costs more than most tests do, so only this many rejections are all sampled. */
const ALWAYS = 20;
/** After those, one in this many is. The number is prime, so that it keeps in step with no cycle of the search. */
const ONE_IN = 101;
const MOST_SAMPLES = 1000;

export type Callee = (...args: never[]) => unknown;

interface Sample {
  /** Its stack starts at the call that rejected the input. A member of `using` has none. */
  readonly error: Error | undefined;
  /** This says why no value could be made, if that was the trouble. */
  readonly unmade: Unmade | undefined;
}

export interface Rejecter extends Sample {
  readonly frame: CallFrame | undefined;
  /** An estimate of its share of all rejections. */
  readonly share: number;
}

export class Rejections {
  private count = 0;
  private readonly samples: Sample[] = [];

  /** `callee` is the function of pun's that the user's code called. */
  add(callee: Callee | undefined, unmade: Unmade | undefined): void {
    const isSampled = ++this.count <= ALWAYS || this.count % ONE_IN === 0;
    if (!isSampled || this.samples.length >= MOST_SAMPLES) return;
    const error = callee && new Error();
    if (error) Error.captureStackTrace(error, callee);
    this.samples.push({ error, unmade });
  }

  worst(host: Host): Rejecter | undefined {
    const byCause = new Map<string, Rejecter>();
    for (const { error, unmade } of this.samples) {
      const frame = userFrames(error, host).at(0);
      if (frame === undefined && unmade === undefined) continue;
      const key = [frame?.file, frame?.line, frame?.column, unmade?.member, unmade?.kind].join("\n");
      const known = byCause.get(key) ?? { frame, error, unmade, share: 0 };
      byCause.set(key, { ...known, share: known.share + 1 / this.samples.length });
    }
    return [...byCause.values()].sort((a, b) => b.share - a.share)[0];
  }
}
