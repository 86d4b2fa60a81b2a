export {
  type Format,
  type Instrumented,
  instrument,
  LONGEST_INSTRUMENTED,
  type Outcome,
} from "./instrument.js";
export { originalColumn, originalOffset, type Rewritten } from "./positions.js";
export { Diverged, installProbes, type Probes, type Recorder } from "./probes.js";
export { idIn, type ModuleLiterals } from "./registration.js";
export { hideProbes } from "./to-string.js";
export { addToTrace } from "./trace.js";
