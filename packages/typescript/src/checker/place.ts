import type { Ref } from "../schema.js";
import type { Bindings, InnerType, Reach } from "./description.js";

/** Where a type was first met. */
export interface Place {
  readonly part: InnerType;
  readonly parent: Place | undefined;
  readonly hasInts: boolean;
  readonly bindings: Bindings;
  readonly reach: Reach;
  readonly ref: Ref;
}

export function stepsTo(place: Place): string[] {
  const steps: string[] = [];
  for (let at: Place | undefined = place; at !== undefined; at = at.parent) steps.push(at.part.step);
  return steps.reverse().filter((step) => step !== "");
}
