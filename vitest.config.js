import { availableParallelism } from "node:os";
import { defaultExclude, defineConfig } from "vitest/config";

/** These suites need a browser, a compiler or an installer, or are slow. */
const E2E = "test/**/*.e2e.test.js";

const project = (test) => ({ extends: true, test });

export default defineConfig({
  test: {
    // Browser suites wait for real animations, which would leave a core idle with one suite each.
    maxWorkers: availableParallelism() + 1,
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
