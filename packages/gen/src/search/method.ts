import type { Anatomy, Input } from "../anatomy.js";
import type { Subject } from "../subject.js";
import type { Drawer } from "../values/drawer.js";
import type { FreeParameters } from "./free.js";
import type { Guide } from "./guide.js";
import type { Pool } from "./pool.js";
import type { Sizes } from "./sizes.js";

export type MethodName = "small" | "random" | "narrow" | "refute" | "walk" | "vary" | "terms";

/** What an attempt costs beyond its counted steps. */
export const WORK_PER_ATTEMPT = 100;

/** One way to find inputs. */
export interface Method {
  /** An input to try. Nothing if this attempt came to none. */
  propose(): Input | undefined;
  /** Hears of each attempt: its input, if that met the precondition and was new. */
  learn?(accepted: Anatomy | undefined, richness: number): void;
  /** Set once it has nothing more to propose. */
  readonly finished?: boolean;
}

/** What the methods of one search share. */
export interface Workshop {
  readonly subject: Subject;
  readonly drawer: Drawer;
  readonly sizes: Sizes;
  readonly pool: Pool;
  readonly guide: Guide;
  /** Set if the precondition mentions some parameters and not others. */
  readonly free: FreeParameters | undefined;
}
