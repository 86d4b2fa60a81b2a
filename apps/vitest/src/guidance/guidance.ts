// Loading this instruments all the code that the worker loads from then on.
import { installGuidance } from "@pun-lang/property/guidance";
import { isTool } from "../tools.js";

/** The environments are not under test either, though an error in one is worth showing. */
const ENVIRONMENTS = /\/node_modules\/(?:happy-dom|jsdom)\//;

export const guidance = installGuidance({
  bundle: __filename,
  leavesAlone: (path) => isTool(path) || ENVIRONMENTS.test(path),
});
