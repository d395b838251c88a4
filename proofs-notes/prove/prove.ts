// The stages of `npm run prove`: build every proof afresh, gate it, and tie the model to the code.

import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { schemeCases, textCases } from "./cases.js";
import { recheck, requireExamples, requireGateRejects, requireNoAssumptions } from "./gate.js";
import { compileModel, runModel, type Vector } from "./model.js";
import { ProofError, type Shell } from "./shell.js";
import { casesFor, requireAgreement, requireTieRejects, TIES } from "./tie.js";
import { formatVectors, parseVectors } from "./vectors.js";

export interface ProveOptions {
  /** The proofs-notes folder, the folder to build in, and a shell that works in the latter. */
  readonly notes: string;
  readonly build: string;
  readonly shell: Shell;
  /** Picks the fresh texts. */
  readonly seed: number;
  /** Replaces the stored cases and answers instead of checking them. */
  readonly update: boolean;
  readonly report: (line: string) => void;
}

/** Each Coq process takes about half a gigabyte. */
const MOST_JOBS = 4;

/** Returns the names of the modules, which are all the .v files. */
function buildProofs({ notes, build, shell }: ProveOptions): string[] {
  rmSync(build, { recursive: true, force: true });
  // Whatever an editor compiled beside the sources stays behind.
  const filter = (path: string): boolean => !/\.(vo[sk]?|glob|aux|cache)$/.test(path);
  cpSync(join(notes, "coq"), build, { recursive: true, filter });
  const files = readdirSync(build, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".v"),
  );
  shell.run("coqc", ["--version"]);
  shell.run("coq_makefile", ["-f", "_CoqProject", ...files.sort(), "-o", "Makefile"]);
  shell.run("make", ["--silent", `--jobs=${Math.min(MOST_JOBS, availableParallelism())}`]);
  return files.map((file) => file.slice(0, -".v".length).replaceAll(/[/\\]/g, "."));
}

function recomputeStored({ notes, shell, update }: ProveOptions): Vector[] {
  const path = join(notes, "prove", "vectors.jsonl");
  if (update) {
    const cases = [...textCases(1, 288, 240), ...textCases(2, 18, 1200), ...schemeCases(90, 10)];
    writeFileSync(path, formatVectors(runModel(shell, "basic", cases)));
  }
  const stored = parseVectors(readFileSync(path, "utf8"));
  const computed = runModel(shell, "basic", stored);
  const stale = stored.findIndex(
    (vector, index) => formatVectors([vector]) !== formatVectors([computed[index]]),
  );
  if (stale >= 0) throw new ProofError(`line ${stale + 2} of vectors.jsonl is not what the model computes`);
  return stored;
}

function compareOnFreshTexts({ shell, seed, report }: ProveOptions): void {
  const cases = [...textCases(seed, 360, 400), ...schemeCases(5000, 1000)];
  report(`Fresh texts, which \`npm run prove -- --seed ${seed}\` replays:`);
  for (const tie of TIES) {
    const steps = requireAgreement(tie.engine, runModel(shell, tie.model, casesFor(tie, cases)));
    report(`  The ${tie.engine} engine equals the ${tie.model} model at ${steps} steps.`);
  }
}

/** Throws a `ProofError` at the first stage that fails. */
export function prove(options: ProveOptions): void {
  const { notes, shell, report } = options;
  report("Compiling the proofs.");
  const modules = buildProofs(options);
  requireNoAssumptions(shell, ["Theorems", "Examples"]);
  const theorems = requireExamples(shell, readFileSync(join(notes, "README.md"), "utf8"));
  report(`All ${theorems} theorems and their examples hold, with no axiom and nothing admitted.`);
  recheck(shell, modules);
  report(`coqchk accepts all ${modules.length} files.`);
  requireGateRejects(shell);
  report("The gate rejects a planted admitted lemma and a planted axiom.");

  compileModel(shell);
  const stored = recomputeStored(options);
  const steps = requireAgreement("reference", stored);
  report(
    `The model recomputes the ${stored.length} stored cases, and the reference equals it at ${steps} steps.`,
  );
  requireTieRejects(stored);
  report("The tie rejects a reference with one landmark too few, and one with one too many.");
  compareOnFreshTexts(options);
}
