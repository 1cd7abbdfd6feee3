import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{js,ts}"],
    globalSetup: "test/support/setup.js",
    // Suites start compilers and browsers. No test measures time, so these only catch a hang.
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
