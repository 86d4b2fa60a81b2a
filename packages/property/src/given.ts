// The inputs that are tried before any is drawn: the property's examples, and the failures that are remembered.
import type { Input } from "@pun-lang/gen";
import { Store } from "@pun-lang/node";
import type { Given } from "@pun-lang/runner/internal";
import { type Inputs, recipeOfExample, type Tables } from "@pun-lang/typescript/values";
import type { Host } from "./host.js";
import { shown } from "./report/wording.js";
import type { Tries } from "./tries.js";

export class GivenInputs {
  readonly all: readonly Given[];
  /** The arguments of the examples that pun could not have drawn, by the input that stands for each. */
  private readonly opaque = new Map<Input, readonly unknown[]>();
  private readonly store: Store | undefined;
  private draft: string | undefined;
  private readonly target: { readonly file: string; readonly name: string };

  constructor(
    private readonly inputs: Inputs,
    examples: readonly (readonly unknown[])[],
    host: Host,
    private readonly tries: Tries,
  ) {
    const warn = (message: string): void => host.warn(`warning: ${message}`);
    this.store = host.defaults.store === false ? undefined : new Store(host.root, warn);
    this.target = { file: host.file, name: host.fullTitle };
    const { failed } = tries;
    const earlier = failed && this.inputFrom(() => failed);
    this.all = [
      ...examples.map((args) => this.example(args)),
      ...(earlier ? [{ input: earlier, foundBy: "memory" } as const] : []),
      ...this.remembered(),
    ];
  }

  /** A remembered text may be damaged, and an example may have a cycle or a getter that throws. */
  private inputFrom(recipes: () => readonly unknown[]): Input | undefined {
    try {
      return this.inputs.inputOf(recipes());
    } catch {
      return undefined;
    }
  }

  private example(args: readonly unknown[]): Given {
    const input = this.inputFrom(() => args.map(recipeOfExample));
    if (input) return { input, foundBy: "example" };
    const token: Input = [];
    this.opaque.set(token, args);
    return { input: token, foundBy: "example", isOpaque: true };
  }

  private remembered(): Given[] {
    return (this.store?.recall(this.target) ?? []).flatMap((texts): Given[] => {
      const input = this.inputFrom(() => texts.map((text) => JSON.parse(text)));
      return input ? [{ input, foundBy: "memory" }] : [];
    });
  }

  /** The input may be one of these, or one that was drawn. */
  argumentsOf(input: Input, tables: Tables): readonly unknown[] {
    return this.opaque.get(input) ?? this.inputs.argumentsOf(input, tables);
  }

  sourcesOf(input: Input, tables: Tables): readonly string[] {
    return this.opaque.get(input)?.map(shown) ?? this.inputs.sourcesOf(input, tables, shown);
  }

  /** A failure is stored as a draft before it is shrunk, in case the run ends first. The shrunk one replaces that. */
  remember(input: Input, isDraft = false): void {
    if (this.opaque.has(input)) return;
    const recipes = this.inputs.recipesOf(input);
    const args = recipes.map((recipe, at) => ({
      name: this.inputs.nameAt(at),
      value: JSON.stringify(recipe),
    }));
    this.tries.failed = recipes;
    if (isDraft) this.draft = this.store?.add(this.target, { arguments: args });
    else this.store?.remember(this.target, { arguments: args }, this.draft);
  }

  brandsIn(input: Input): readonly string[] {
    return this.opaque.has(input) ? [] : this.inputs.brandsIn(input);
  }
}
