// Shared by the workspace's packages. Each runs vitest in its own folder.
export default {
  test: {
    // A worker loads the modules once for all its files, so a test must leave no state in a module.
    isolate: false,
    execArgv: [
      "--max-semi-space-size=64",
      "--min-semi-space-size=64",
      "--max-inlined-bytecode-size-cumulative=100",
    ],
    // Node loads the built packages itself. Through vite, each import would be a getter, and the code much slower.
    server: { deps: { external: [/\/dist\//] } },
    // `.ci/run` has twelve minutes, so it leaves these out. `npm test` runs them.
    tags: [{ name: "slow", skip: process.env.SKIP_SLOW_TESTS === "1" }],
    // Generous, since only a test that hangs waits this long.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};
