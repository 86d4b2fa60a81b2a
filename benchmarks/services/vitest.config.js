import { pun } from "@pun-lang/cli/vitest";

export default {
  test: {
    // So that a count of tests ends each run, and not the clock of a busy machine.
    testTimeout: 120_000,
    projects: [
      // A remembered failure would be tried first in the next run, so none is stored.
      { extends: true, plugins: [pun({ store: false })], test: { name: "pun", include: ["*/pun.test.ts"] } },
      {
        extends: true,
        test: { name: "fc", include: ["*/fc.test.ts"], setupFiles: ["fc-setup.ts"], isolate: false },
      },
    ],
  },
};
