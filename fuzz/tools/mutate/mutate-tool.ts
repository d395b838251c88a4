// Runs `npm run mutate`, which measures the unit tests with Stryker, one area after another. It prints every
// mutant that they miss, and has no pass mark: `npm run faults` is the tool that demands a reason for each survivor.

import { parseArgs } from "node:util";
import { Stryker } from "@stryker-mutator/core";
import { oneOf } from "../../../core/options.js";
import { oneLine } from "../bundle/syntax.js";
import { countFlag } from "../tool.js";
import { AREAS, sourcesOf, testsOf } from "./areas.js";

function optionsFor(area: string, mutate: string[], concurrency: number): object {
  const report = `reports/mutation/${area.replace("/", "-")}`;
  return {
    mutate,
    concurrency,
    testRunner: "vitest",
    vitest: { configFile: "stryker.vitest.config.ts", related: true },
    // Stryker would read tsconfig.json through a compiler API that TypeScript 7 does not have.
    tsconfigFile: "none.json",
    disableTypeChecks: false,
    ignorePatterns: ["/build", "/coverage", "/proofs-notes/coq"],
    timeoutMS: 4000,
    timeoutFactor: 1,
    logLevel: "warn",
    reporters: ["progress-append-only", "html"],
    htmlReporter: { fileName: `${report}.html` },
    // A later run then judges only the mutants whose code or tests have changed.
    incremental: true,
    incrementalFile: `${report}.json`,
  };
}

export async function mutateTool(args: string[]): Promise<boolean> {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { "one-in": text, seed: text, workers: text },
  });
  const oneIn = countFlag("--one-in", values["one-in"], 1);
  const seed = countFlag("--seed", values.seed, 1);
  const workers = countFlag("--workers", values.workers, 2);
  for (const area of positionals.length > 0
    ? positionals.map((name) => oneOf("an area", name, AREAS))
    : AREAS) {
    // Stryker's own `testFiles` turns a mutant on only after its module has loaded, so one in a constant would survive.
    process.env.PALSTREAM_MUTATION_TESTS = testsOf(area).join();
    const mutants = await new Stryker(
      optionsFor(area, sourcesOf(area, oneIn, seed), workers),
    ).runMutationTest();
    const counts = new Map<string, number>();
    for (const { status, fileName, location, replacement } of mutants) {
      counts.set(status, (counts.get(status) ?? 0) + 1);
      if (status !== "Survived" && status !== "NoCoverage") continue;
      console.log(
        `${status}: ${fileName}:${location.start.line}:${location.start.column} ${oneLine(replacement)}`,
      );
    }
    const summary = [...counts].map(([status, count]) => `${count} ${status}`).join(", ");
    console.log(`${area}: ${mutants.length} mutants: ${summary}`);
  }
  return true;
}
