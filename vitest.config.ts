import { defineConfig } from "vitest/config";

const GENERATED = ["**/node_modules/**", "dist/**", "build/**", "reports/**", ".stryker-tmp/**"];

// The tests start hundreds of Node processes and make no connection. Reading these certificates can triple each start.
delete process.env.NODE_EXTRA_CA_CERTS;

export default defineConfig({
  test: {
    include: ["**/*.test.ts"],
    exclude: [...GENERATED, ".ci/**"],
    maxWorkers: "100%",
    // Only a guard against hangs: no test asserts on time.
    testTimeout: 120_000,
    coverage: {
      // Every source file counts, whether a test loads it or not. The kernel has a gate of its own.
      include: [
        "index.ts",
        "{bench,cli,core,explain,fuzz,optimized,oracle,proofs-notes,reference,scan}/**/*.ts",
      ],
      exclude: [...GENERATED, "**/testing/**", "**/assembly/**", "**/browser/**"],
      reporter: ["text-summary", "html", "json-summary"],
      thresholds: { lines: 95 },
    },
  },
});
