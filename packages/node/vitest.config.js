import shared from "../../vitest.config.js";

export default { test: { ...shared.test, unstubEnvs: true, globalSetup: "test/harness/setup.ts" } };
