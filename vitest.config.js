import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.js"],
    globalSetup: ["tests/support/scratch-setup.js", "tests/nushell/install.js"],
    // Loading TypeScript and its libraries once for each worker saves most of the run's time.
    isolate: false,
    maxWorkers: "100%",
    // The compiler and the linter make much short-lived garbage, which a larger nursery collects less often.
    // Each core has a worker already, so the collector gets no threads.
    execArgv: ["--min-semi-space-size=128", "--max-semi-space-size=128", "--single-threaded-gc"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Generated programs are loaded by Node itself, as a user's would be.
    server: { deps: { external: [/\/\.tmp\//] } },
  },
});
