export { firstArguments } from "./first-arguments.js";
export {
  type BranchSite,
  type Format,
  type Instrumented,
  instrument,
  LONGEST_INSTRUMENTED,
} from "./instrument.js";
export { originalColumn, originalOffset, originalText } from "./positions.js";
export { Diverged, installProbes, type Overheard } from "./probes.js";
export { idIn } from "./registration.js";
export { hideProbes } from "./to-string.js";
export { addToTrace } from "./trace.js";
export { untaken } from "./untaken.js";
