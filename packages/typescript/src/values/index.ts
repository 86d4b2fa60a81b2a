export type { Tables } from "./callbacks.js";
export { Inputs } from "./inputs.js";
export { printValue } from "./print.js";
export { type Recipe, recipeOfExample } from "./recipe.js";
export { Unmade } from "./unmade.js";
