import { defineConfig } from "vitest/config";

const GENERATED = ["**/node_modules/**", "dist/**", "build/**", "reports/**", ".stryker-tmp/**"];

/** These test the development tools and nothing that ships. CI runs them, and a plain `npm test` does not. */
const TOOL_TESTS = [
  "layers.test.ts",
  "{bench,proofs-notes/plots}/*.test.ts",
  "proofs-notes/prove/prove.test.ts",
  "fuzz/tools/{bundle,cost,coverage,jsfuzz,mutate}/**/*.test.ts",
  "fuzz/tools/faults/*.test.ts",
];

// The tests start hundreds of Node processes and make no connection. Reading these certificates can triple each start.
delete process.env.NODE_EXTRA_CA_CERTS;

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: "product",
          include: ["**/*.test.ts"],
          exclude: [...GENERATED, ".ci/**", ...TOOL_TESTS],
        },
      },
      { extends: true, test: { name: "tools", include: TOOL_TESTS } },
    ],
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
