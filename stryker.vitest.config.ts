import { defineConfig } from "vitest/config";

// The tests that `npm run mutate` sets against each mutant.
export default defineConfig({
  test: {
    include: ["{optimized,oracle,reference}/**/*.test.ts", "fuzz/{agreement,case}.test.ts"],
    testTimeout: 120_000,
  },
});
