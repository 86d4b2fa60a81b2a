import fc from "fast-check";

fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 1),
  numRuns: Number(process.env.FC_RUNS ?? 100),
  // Only the first failure is counted, so shrinking would add nothing but time.
  endOnFailure: true,
});
