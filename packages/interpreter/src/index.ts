export { Coverage } from "./coverage.js";
export { Halt } from "./halt.js";
export { int } from "./integer.js";
export { type Code, Machine } from "./machine.js";
export { type Call, Observer } from "./observer.js";
export { type PrintOptions, printValue } from "./print.js";
export type { Host } from "./runtime.js";
export { type Closure, construct, type Data, field, fieldValues, type Int, type Value } from "./value.js";
