// The results of one target, and how a reference finds one of them.
import type { Guard, Source } from "@pun-lang/typescript/schema";
import { LABELS, type Link } from "@pun-lang/typescript/values";
import type { Application } from "./journal.js";

export interface Use {
  readonly of: Application;
  /** These keys lead from the result to the value. */
  readonly path: readonly (string | number)[];
  readonly value: unknown;
}

/** A longer result is not passed on. Appending a text to itself, call after call, would soon take all the memory. */
const LONGEST_PASSED_ON = 2 ** 16;

const isHuge = (value: unknown): boolean =>
  (typeof value === "string" || Array.isArray(value) || value instanceof Uint8Array) &&
  value.length > LONGEST_PASSED_ON;

function passes(value: unknown, { is, tags, keys }: Guard): boolean {
  if (value === null || (Array.isArray(value) ? "array" : typeof value) !== is) return false;
  const fields = value as Record<string, unknown>;
  return (
    (tags?.every(([key, tag]) => fields[key] === tag) ?? true) &&
    (keys?.every((key) => key in fields) ?? true)
  );
}

/** A field is read when it is used, as the report's script would read it. */
function useOf(of: Application, { guard, steps }: Source, item: number): Use | undefined {
  let value = of.result;
  const path: (string | number)[] = [];
  try {
    if (!passes(value, guard)) return undefined;
    for (const step of steps) {
      const key = step.key ?? item % (value as unknown[]).length;
      value = (value as Record<string, unknown>)[key];
      if (!passes(value, step.guard)) return undefined;
      path.push(key);
    }
  } catch {
    // A getter that throws, as that of a closed handle may, has no value to give.
    return undefined;
  }
  return { of, path, value };
}

export class Results {
  /** Each method has its latest result for each label. */
  private readonly byMethod = new Map<string, (Application | undefined)[]>();

  add(application: Application): void {
    const { method, label, result } = application;
    if (result === undefined || result === null) return;
    const byLabel = this.byMethod.get(method) ?? new Array<Application | undefined>(LABELS);
    this.byMethod.set(method, byLabel);
    byLabel[label] = application;
  }

  find({ sources, label, item }: Link, fits: (value: unknown) => boolean): Use | undefined {
    for (const source of sources) {
      const byLabel = this.byMethod.get(source.method);
      for (let below = 0; byLabel && below < LABELS; below++) {
        const application = byLabel[(label - below + LABELS) % LABELS];
        const use = application && useOf(application, source, item);
        if (use && !isHuge(use.value) && fits(use.value)) return use;
      }
    }
    return undefined;
  }
}
