export type { Tables } from "./callbacks.js";
export { Inputs } from "./inputs.js";
export { Misuse } from "./misuse.js";
export { printValue } from "./print.js";
export { type Recipe, recipeOfExample } from "./recipe.js";
export { choicesForSchema, fromSchema } from "./schemas/drawn.js";
export { isStandardSchema, type StandardSchema } from "./schemas/standard.js";
export { TablesForSource } from "./sources.js";
export { Unmade } from "./unmade.js";
