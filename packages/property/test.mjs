// `pun-lang/test`, as an ES module.
import { createRequire } from "node:module";

export const { apply, assume, check, draw, property, sometimes, unreliable } = createRequire(import.meta.url)(
  "./test.cjs",
);
