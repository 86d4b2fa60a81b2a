import searchTrees from "../../../../examples/bst.pun?raw";
import cart from "../../../../examples/cart.pun?raw";
import laws from "../../../../examples/laws.pun?raw";
import redBlack from "../../../../examples/red-black.pun?raw";
import blank from "../../examples/blank.pun?raw";
import contacts from "../../examples/contacts.pun?raw";
import endless from "../../examples/endless.pun?raw";
import merge from "../../examples/merge.pun?raw";
import simplifier from "../../examples/simplifier.pun?raw";
import undo from "../../examples/undo.pun?raw";
import unreached from "../../examples/unreached.pun?raw";
import type { Shared } from "./link.js";

export interface Example extends Shared {
  readonly title: string;
}

/** A first visit opens the first. */
export const EXAMPLES: readonly Example[] = [
  { title: "Saving contacts as text", text: contacts, seed: 1 },
  { title: "Undo, against a model", text: undo, seed: 1 },
  { title: "Red-black trees", text: redBlack, seed: 1 },
  { title: "Laws of arithmetic", text: laws, seed: 1 },
  { title: "A shopping cart", text: cart, seed: 1 },
  { title: "Merging sorted lists", text: merge, seed: 1 },
  { title: "Simplifying expressions", text: simplifier, seed: 1 },
  { title: "An arm that no test reaches", text: unreached, seed: 1 },
  { title: "A loop that never ends", text: endless, seed: 1 },
  { title: "Search trees, fully specified", text: searchTrees, seed: 1 },
  { title: "A fresh start", text: blank, seed: 1 },
];
