// fast-check's side of the start-up row, as a process: one test of `programs/small.pun`'s property, given a seed.
import fc from "fast-check";

fc.assert(
  fc.property(fc.integer(), fc.integer(), (m, n) => m + n === n + m),
  { seed: Number(process.argv[2]), numRuns: 1 },
);
