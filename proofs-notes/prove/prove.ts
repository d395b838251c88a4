// This file runs the stages of `npm run prove`. It translates the TypeScript, compiles the proofs, checks that nothing
// is left unproved, and compares the models and the translation with the engines.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMPARED, casesFor, requireAgreement, requireWrongReferenceFound } from "./answers.js";
import { buildProofs, checkChanged, sourceFiles, withCopy } from "./build.js";
import { schemeCases, textCases } from "./cases.js";
import { translatedFiles } from "./code/modules.js";
import { compareTranslation, plantGeneratedFaults, plantListedFaults } from "./code/stage.js";
import { compareModels } from "./compare/index.js";
import { REAL_AXIOMS, recheck, requireExamples, requireGateRejects, requireNoAssumptions } from "./gate.js";
import { compareMachine } from "./machine/stage.js";
import { compileModel, runBasicModel, type Vector } from "./model.js";
import type { ProveOptions } from "./options.js";
import { requireWasteRejected } from "./planted.js";
import { ProofError } from "./shell.js";
import { formatVectors, parseVectors } from "./vectors.js";

/** Throws unless the model recomputes the stored answers. With `update`, it first draws the cases again. */
function recomputeVectors({ notes, shell, update }: ProveOptions): Vector[] {
  const path = join(notes, "prove/vectors.jsonl");
  if (update) {
    const cases = [...textCases(1, 288, 240), ...textCases(2, 18, 1200), ...schemeCases(90, 10)];
    writeFileSync(path, formatVectors(runBasicModel(shell, cases)));
  }
  const stored = parseVectors(readFileSync(path, "utf8"));
  const computed = runBasicModel(shell, stored);
  const stale = stored.findIndex(
    (entry, index) => formatVectors([entry]) !== formatVectors([computed[index]]),
  );
  if (stale >= 0) throw new ProofError(`line ${stale + 2} of vectors.jsonl is not what the model computes`);
  return stored;
}

function gate({ notes, shell, report }: ProveOptions, modules: readonly string[]): void {
  const examples = modules.filter((module) => module.startsWith("Examples."));
  requireNoAssumptions(shell, ["Theorems", ...examples.filter((module) => module !== "Examples.Code")]);
  requireNoAssumptions(shell, ["CodeTheorems", "Examples.Code"], REAL_AXIOMS);
  const theorems = requireExamples(shell, examples, readFileSync(join(notes, "README.md"), "utf8"));
  report(`All ${theorems} theorems and their examples hold, with nothing admitted.`);
  report(
    "Those about the model use no axiom, and those about the code use only the axioms of the real numbers.",
  );
}

/** The slow checks, each of which is made again only when a file that it concerns was compiled anew. */
function checkCompiled(options: ProveOptions, changed: readonly string[]): void {
  const { build, shell, report } = options;
  if (changed.length > 0) recheck(shell, changed);
  report(`coqchk accepts the ${changed.length} files that it has not seen before.`);
  requireGateRejects(shell);
  report("Both checks reject a planted admitted lemma and a planted axiom.");
  if (changed.includes("CodeTheorems")) plantListedFaults(options);
  if (changed.includes("Cost.Step")) {
    const edits = withCopy(build, shell, requireWasteRejected);
    report(`The proofs of time and space fail on each of ${edits} wasteful edits of the machine.`);
  }
}

function compareAnswers(options: ProveOptions): void {
  const { shell, seed, report } = options;
  const stored = recomputeVectors(options);
  const steps = requireAgreement("reference", stored);
  report(
    `The basic model recomputes ${stored.length} stored cases; the reference equals it at ${steps} steps.`,
  );
  requireWrongReferenceFound(stored);
  report("The comparison rejects a reference with one landmark too few, and one with one too many.");

  const fresh = runBasicModel(shell, [...textCases(seed, 360, 400), ...schemeCases(5000, 1000)]);
  for (const compared of COMPARED) {
    const count = requireAgreement(compared.engine, casesFor(compared, fresh));
    report(`On fresh texts the ${compared.engine} engine equals the basic model at ${count} steps.`);
  }
}

/** Throws a `ProofError` at the first stage that fails. */
export function prove(options: ProveOptions): void {
  const { notes, build, shell, read, faults } = options;
  options.report("Translating the TypeScript, and compiling the proofs that have changed.");
  const modules = buildProofs(
    build,
    shell,
    new Map([...sourceFiles(join(notes, "coq")), ...translatedFiles(read)]),
  );
  if (faults !== undefined) {
    plantGeneratedFaults(options, faults);
    return;
  }
  gate(options, modules);
  checkChanged(build, modules, (changed) => checkCompiled(options, changed));
  compileModel(options.shell);
  options.report(`\`npm run prove -- --seed ${options.seed}\` replays the fresh texts below.`);
  compareModels(shell, options.seed, options.report);
  compareAnswers(options);
  compareMachine(options);
  compareTranslation(options);
}
