// The inputs that are tried before any is drawn: the property's examples, and the failures that are remembered.
import type { Input } from "@pun-lang/gen";
import type { Given } from "@pun-lang/runner/internal";
import {
  hiddenPartsIn,
  type Inputs,
  recipeOfExample,
  type Tables,
  TablesForSource,
} from "@pun-lang/typescript/values";
import type { Memory, Recipes } from "./memory.js";
import { shownAsInput } from "./report/wording.js";

export class GivenInputs {
  readonly all: readonly Given[];
  readonly corpus: readonly Input[];
  /** The arguments of the examples that pun could not have drawn, by the input that stands for each. */
  private readonly opaque = new Map<Input, readonly unknown[]>();

  constructor(
    readonly inputs: Inputs,
    examples: readonly (readonly unknown[])[],
    private readonly memory: Memory,
  ) {
    const fitting = (all: readonly Recipes[]): Input[] =>
      all.map((recipes) => this.inputFrom(() => recipes)).filter((input) => input !== undefined);
    const remembered = fitting(memory.failures).map((input): Given => ({ input, foundBy: "memory" }));
    this.all = [...examples.map((args) => this.example(args)), ...remembered];
    this.corpus = fitting(memory.corpus);
  }

  /** A remembered recipe may be damaged, and an example may have a cycle or a getter that throws. */
  private inputFrom(recipes: () => Recipes): Input | undefined {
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

  /** The input may be one of these, or one that was drawn. */
  argumentsOf(input: Input, tables: Tables): readonly unknown[] {
    return this.opaque.get(input) ?? this.inputs.argumentsOf(input, tables);
  }

  sourcesOf(input: Input, tables: Tables): readonly string[] {
    return this.opaque.get(input)?.map(shownAsInput) ?? this.inputs.sourcesOf(input, tables, shownAsInput);
  }

  /** Gives the values that `sourcesOf` prints. */
  shownValuesOf(input: Input, tables: Tables): readonly unknown[] {
    return this.argumentsOf(input, new TablesForSource(tables));
  }

  recipesOf(input: Input): Recipes | undefined {
    return this.opaque.has(input) ? undefined : this.inputs.recipesOf(input);
  }

  brandsIn(input: Input): readonly string[] {
    return this.opaque.has(input) ? [] : this.inputs.brandsIn(input);
  }

  remember(input: Input, isDraft = false): void {
    const recipes = this.recipesOf(input);
    if (recipes === undefined) return;
    const hiddenAt = hiddenPartsIn(recipes).length > 0 ? recipes.length - 1 : -1;
    this.memory.remember(recipes, (at) => (at === hiddenAt ? "(choices)" : this.inputs.nameAt(at)), isDraft);
  }
}
