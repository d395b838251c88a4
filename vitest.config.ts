import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules/**", "dist/**", "build/**", ".stryker-tmp/**"],
    // Only a guard against hangs: no test asserts on time.
    testTimeout: 120_000,
  },
});
