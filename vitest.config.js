import { defaultExclude, defineConfig } from "vitest/config";

/** These suites need a browser, a compiler or an installer, or are slow. */
const E2E = "test/**/*.e2e.test.js";

const project = (test) => ({ extends: true, test });

export default defineConfig({
  test: {
    // Each suite keeps a core busy through its child processes. More workers than cores are slower.
    maxWorkers: "100%",
    // No test measures time, so these only catch a hang.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    globalSetup: "test/support/setup.js",
    projects: [
      project({ name: "unit", include: ["test/**/*.test.js"], exclude: [...defaultExclude, E2E] }),
      project({ name: "e2e", include: [E2E] }),
    ],
  },
});
