import { readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { SkippedReporter } from "./test/support/skipped.js";

export default defineConfig({
  plugins: [
    {
      // What esbuild's binary loader does in the build.
      name: "wasm-as-bytes",
      enforce: "pre",
      load: (id) =>
        id.endsWith(".wasm") ? `export default Buffer.from("${readFileSync(id, "base64")}", "base64");` : undefined,
    },
  ],
  test: {
    include: ["packages/*/src/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: ["test/support/build.ts"],
    // The tests of commands import none of the source that they depend on.
    forceRerunTriggers: ["**/packages/*/{src,kernel}/**/!(*.test).ts", "**/package.json"],
    reporters: [new SkippedReporter(), "default"],
    setupFiles: ["test/support/setup.ts"],
    // Only a guard against hangs: no test measures time, and a busy machine can be ten times slower.
    testTimeout: 900_000,
    hookTimeout: 900_000,
    maxWorkers: "100%",
    maxConcurrency: 3,
    expect: { requireAssertions: true, poll: { timeout: 60_000, interval: 25 } },
  },
});
