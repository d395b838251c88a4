// This file holds the stage of `npm run prove` that prints the Coq machine and runs it beside `optimized`.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sourceFiles } from "../build.js";
import { collidingCases, corpusCases, denseCases } from "../cases.js";
import type { ProveOptions } from "../options.js";
import { ProofError } from "../shell.js";
import { requireCollisions, requireSameStates } from "./lockstep.js";
import { printMachine } from "./print.js";

const PRINTED = "prove/machine/printed.ts";

/** The machine copies an array to write to it, so its time grows with the square of a text's length. */
const LONGEST_FROM_CORPUS = 4096;

/** The printed machine is committed, so that `npm test` can run it without Coq. */
function requireFreshPrint({ notes, shell, update }: ProveOptions): void {
  const path = join(notes, PRINTED);
  const source = [...sourceFiles(join(notes, "coq")).values()].join("\n");
  const biome = join(notes, "../node_modules/.bin/biome");
  const printed = shell.run(
    biome,
    ["format", `--stdin-file-path=${path}`],
    printMachine(shell.read("machine.json"), source),
  );
  if (printed === readFileSync(path, "utf8")) return;
  if (!update)
    throw new ProofError(`${PRINTED} is not what the Coq machine prints as: run npm run prove -- --update`);
  writeFileSync(path, printed);
  throw new ProofError(`${PRINTED} was printed anew: run npm run prove again, to build it and compare it`);
}

export function compareMachine(options: ProveOptions): void {
  const { seed, corpus, report } = options;
  requireFreshPrint(options);
  const colliding = collidingCases(seed, 24, 600);
  const groups = {
    "fixed and fresh texts": [...denseCases(1, 48, 700), ...denseCases(seed, 24, 900)],
    "the fuzzer's corpus": corpusCases(corpus, LONGEST_FROM_CORPUS),
    [`tiny primes, which mislead it on ${requireCollisions(colliding, seed)} texts,`]: colliding,
  };
  for (const [name, cases] of Object.entries(groups)) {
    const { symbols, symbolsWithRun, fingerprints } = requireSameStates(cases, seed);
    report(
      `On ${name} the optimized engine has the printed machine's state after ${symbols} symbols, ` +
        `${symbolsWithRun} with a periodic run, and in ${fingerprints} fingerprints.`,
    );
  }
}
