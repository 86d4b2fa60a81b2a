// What a property keeps from one run of its test to the next. Failures go to the store. The rest lasts while the test is
// tried again: by its runner, after a pause of the process, or with a hidden part that its inputs lacked.
import { randomInt } from "node:crypto";
import { Store } from "@pun-lang/node";
import { type HiddenPart, hiddenPartsIn } from "@pun-lang/typescript/values";
import type { Host } from "./host.js";

/** Each argument has a recipe, and the hidden parts have one together. */
export type Recipes = readonly unknown[];

const byTest = new WeakMap<object, Map<string, Memory>>();

/** A remembered text may be damaged. */
function parsed(texts: readonly string[]): Recipes[] {
  try {
    return [texts.map((text) => JSON.parse(text))];
  } catch {
    return [];
  }
}

export class Memory {
  /** This is used unless the user gives a seed. */
  readonly seed = randomInt(1_000_000);
  readonly hidden: Set<HiddenPart>;
  /** The search starts from these inputs. */
  readonly corpus: Recipes[] = [];
  private readonly store: Store | undefined;
  private readonly target: { readonly file: string; readonly name: string };
  private readonly stored: readonly Recipes[];
  private failed: Recipes | undefined;
  private draft: string | undefined;

  private constructor(private readonly host: Host) {
    const warn = (message: string): void => host.warn(`warning: ${message}`);
    this.store = host.defaults.store === false ? undefined : new Store(host.root, warn);
    this.target = { file: host.file, name: host.fullTitle };
    this.stored = (this.store?.recall(this.target) ?? []).flatMap(parsed);
    this.hidden = new Set(this.stored.flatMap(hiddenPartsIn));
  }

  static of(host: Host): Memory {
    const byTitle = byTest.get(host.test) ?? new Map<string, Memory>();
    const memory = byTitle.get(host.fullTitle) ?? new Memory(host);
    byTest.set(host.test, byTitle.set(host.fullTitle, memory));
    return memory;
  }

  get failures(): readonly Recipes[] {
    return this.failed ? [this.failed, ...this.stored] : this.stored;
  }

  /** Whether an earlier try of this test found a failure. */
  get hasFailed(): boolean {
    return this.failed !== undefined;
  }

  /** A body has asked for these parts on this input, which may be hard to find again. */
  extend(parts: Iterable<HiddenPart>, input: Recipes | undefined): void {
    for (const part of parts) this.hidden.add(part);
    if (input) this.corpus.push(input);
  }

  /** A failure is stored as a draft before it is shrunk, in case the run ends first. The shrunk one replaces that. */
  remember(recipes: Recipes, nameAt: (at: number) => string, isDraft: boolean): void {
    const failure = {
      arguments: recipes.map((recipe, at) => ({ name: nameAt(at), value: JSON.stringify(recipe) })),
    };
    this.failed = recipes;
    if (isDraft) this.draft = this.store?.add(this.target, failure);
    else this.store?.remember(this.target, failure, this.draft);
  }

  /** A test that has passed starts afresh if it is repeated. */
  forget(): void {
    byTest.get(this.host.test)?.delete(this.host.fullTitle);
  }
}
