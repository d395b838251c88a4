// This is the command behind `npm run prove`. It exits with 1 if a check fails.

import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { randomSeed } from "../../core/seed.js";
import { sourcesIn } from "./code/modules.js";
import { prove } from "./prove.js";
import { ProofError, shellIn } from "./shell.js";

// This file runs from dist/proofs-notes/prove.
const read = sourcesIn(fileURLToPath(new URL("../../..", import.meta.url)));
const notes = fileURLToPath(new URL("../../../proofs-notes", import.meta.url));
const build = fileURLToPath(new URL("../../../build/coq", import.meta.url));
const corpus = fileURLToPath(new URL("../../../fuzz/corpus", import.meta.url));

const command = new Command("npm run prove --")
  .option("--seed <N>", "replay the fresh texts of an earlier run", Number, randomSeed())
  .option("--update", "draw the stored cases again, and rewrite vectors.jsonl and the printed machine", false)
  .option(
    "--faults <N>",
    "plant N generated faults in the proved TypeScript, and count those that fail a proof",
    Number,
  )
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2));
const { seed, update, faults } = command.parse().opts();
if (!Number.isSafeInteger(seed) || seed < 0) command.error("error: --seed must be a whole number");
if (faults !== undefined && !(faults >= 1)) command.error("error: --faults must be a number from 1 up");

try {
  prove({ notes, build, corpus, shell: shellIn(build), read, seed, update, faults, report: console.log });
} catch (error) {
  if (!(error instanceof ProofError)) throw error;
  console.error(`prove: ${error.message}`);
  process.exitCode = 1;
}
