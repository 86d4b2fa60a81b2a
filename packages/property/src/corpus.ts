// Joins a property to the corpus that lasts from run to run. An input is kept as the list of its recipes.
import { CorpusStore, type StoredCorpus } from "@pun-lang/node";
import type { Notation } from "@pun-lang/runner/internal";
import type { Inputs } from "@pun-lang/typescript/values";
import type { Host } from "./host.js";
import type { Settings } from "./settings.js";

/** Gives nothing unless the corpus is on, and the property is to be searched. */
export function openCorpus({ corpus, isReplay }: Settings, host: Host): StoredCorpus | undefined {
  const options = { corpus: corpus && !isReplay, store: host.defaults.store };
  const store = CorpusStore.of(host.root, options, (message) => host.warn(`warning: ${message}`));
  return store?.open({ file: host.file, name: host.fullTitle });
}

export const recipeNotation = (inputs: Inputs): Notation => ({
  write: (input) => JSON.stringify(inputs.recipesOf(input)),
  read(line) {
    const recipes: unknown = JSON.parse(line);
    return Array.isArray(recipes) ? inputs.inputOf(recipes) : undefined;
  },
});
