// All that `pun-lang/test` exports. It is bundled as `property.cjs`.
export { stopTracking } from "@pun-lang/node/background";
export * from "../index.js";
// This `check` finds its own types and host.
export { check, property } from "./tests.js";
