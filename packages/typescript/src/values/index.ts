export type { Tables } from "./callbacks.js";
export { Inputs } from "./inputs.js";
export { printValue } from "./print.js";
export { fromStored, toStored } from "./stored.js";
