export { check, type Property } from "./check.js";
export type { Assertions, Host, PropertyRecord } from "./host.js";
export { apply } from "./inside/apply.js";
export { assume } from "./inside/assume.js";
export { draw } from "./inside/draw.js";
export { sometimes } from "./inside/sometimes.js";
export { unreliable } from "./inside/unreliable/unreliable.js";
