import { type Int, property } from "pun-lang/test";

property("counted", (n: Int) => n + 0 === n, { seed: 3, tests: 30 });

// Its tests would take hours, so only a time can end it.
property(
  "slow",
  async (_: Int) => {
    await new Promise((resolve) => setTimeout(resolve, 20));
  },
  { tests: 1_000_000, time: 90 },
);
