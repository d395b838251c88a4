// Tells Vitest how to run the tests that `npm run mutate` sets against each mutant. fuzz/tools/mutate/ chooses them.

import { statSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** The first failure ends a mutant's run, so short files go before long ones. */
class QuickestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const cost = ({ moduleId }: TestSpecification): number => statSync(moduleId).size;
    return files.toSorted((one, other) => cost(one) - cost(other));
  }
}

export default defineConfig({
  test: {
    include: process.env.PALSTREAM_MUTATION_TESTS?.split(","),
    sequence: { sequencer: QuickestFirst },
    isolate: false,
    testTimeout: 120_000,
  },
});
