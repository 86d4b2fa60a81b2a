export { type LoadOptions, load, type Model } from "./model.js";
export type { PropertyTest } from "./properties.js";
