// The tests that `npm run mutate` sets against each mutant.

import { statSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** The first failure ends a mutant's run, so unit tests go before the fuzzers', and short files before long. */
class QuickestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const cost = ({ moduleId }: TestSpecification): number =>
      statSync(moduleId).size + (moduleId.includes("/fuzz/") ? 1e6 : 0);
    return files.toSorted((one, other) => cost(one) - cost(other));
  }
}

export default defineConfig({
  test: {
    include: ["{optimized,oracle,reference}/**/*.test.ts", "fuzz/corpus.test.ts"],
    sequence: { sequencer: QuickestFirst },
    isolate: false,
    testTimeout: 120_000,
  },
});
