// The stages of `npm run prove`: build every proof afresh, gate it, and tie the model to the code.

import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { GHOST_FACTOR } from "../../optimized/constants.js";
import { type Case, collidingCases, corpusCases, denseCases, schemeCases, textCases } from "./cases.js";
import { compareModels } from "./compare/index.js";
import { recheck, requireExamples, requireGateRejects, requireNoAssumptions } from "./gate.js";
import { compileModel, optimizedModel, runBasicModel } from "./model.js";
import { requireWasteRejected } from "./planted.js";
import { ProofError, type Shell } from "./shell.js";
import { digest, engineStates, requireCollisions, requireSameStates, requireStatesReject } from "./states.js";
import { casesFor, requireAgreement, requireTieRejects, TIES } from "./tie.js";
import { formatDigests, formatVectors, parseDigests, parseVectors } from "./vectors.js";

export interface ProveOptions {
  /** The proofs-notes folder, the folder to build in, and a shell that works in the latter. */
  readonly notes: string;
  readonly build: string;
  readonly shell: Shell;
  /** The folder of the fuzzer's corpus. */
  readonly corpus: string;
  /** Picks the fresh texts. */
  readonly seed: number;
  /** Replaces the stored cases and answers instead of checking them. */
  readonly update: boolean;
  readonly report: (line: string) => void;
}

/** A file of cases with the model's results, which `npm test` reads. */
interface StoredFile<Stored> {
  readonly name: string;
  draw(): Case[];
  compute(cases: readonly Case[]): Stored[];
  format(entries: readonly Stored[]): string;
  parse(content: string): Stored[];
}

/** Each Coq process takes up to half a gigabyte. */
const MOST_JOBS = 4;

/** The model's arrays are lists, so its time grows with the square of a text's length. */
const LONGEST_FROM_CORPUS = 4096;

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

/** Throws unless the model recomputes the stored file. With `update`, it first stores the cases from `draw`. */
function recompute<Stored extends Case>({ notes, update }: ProveOptions, file: StoredFile<Stored>): Stored[] {
  const path = join(notes, "prove", file.name);
  if (update) writeFileSync(path, file.format(file.compute(file.draw())));
  const stored = file.parse(readFileSync(path, "utf8"));
  const computed = file.compute(stored);
  const stale = stored.findIndex((entry, index) => file.format([entry]) !== file.format([computed[index]]));
  if (stale >= 0) throw new ProofError(`line ${stale + 2} of ${file.name} is not what the model computes`);
  return stored;
}

function gate({ notes, shell, report }: ProveOptions, modules: readonly string[]): void {
  const examples = modules.filter((module) => module.startsWith("Examples."));
  requireNoAssumptions(shell, ["Theorems", ...examples]);
  const theorems = requireExamples(shell, examples, readFileSync(join(notes, "README.md"), "utf8"));
  report(`All ${theorems} theorems and their examples hold, with no axiom and nothing admitted.`);
  recheck(shell, modules);
  report(`coqchk accepts all ${modules.length} files.`);
  requireGateRejects(shell);
  report("The gate rejects a planted admitted lemma and a planted axiom.");
}

function tieAnswers(options: ProveOptions): void {
  const { shell, seed, report } = options;
  const stored = recompute(options, {
    name: "vectors.jsonl",
    draw: () => [...textCases(1, 288, 240), ...textCases(2, 18, 1200), ...schemeCases(90, 10)],
    compute: (cases) => runBasicModel(shell, cases),
    format: formatVectors,
    parse: parseVectors,
  });
  const steps = requireAgreement("reference", stored);
  report(
    `The basic model recomputes ${stored.length} stored cases; the reference equals it at ${steps} steps.`,
  );
  requireTieRejects(stored);
  report("The tie rejects a reference with one landmark too few, and one with one too many.");

  const fresh = runBasicModel(shell, [...textCases(seed, 360, 400), ...schemeCases(5000, 1000)]);
  for (const tie of TIES) {
    const compared = requireAgreement(tie.engine, casesFor(tie, fresh));
    report(`On fresh texts the ${tie.engine} engine equals the basic model at ${compared} steps.`);
  }
}

function tieStates(options: ProveOptions): void {
  const { shell, seed, report } = options;
  const model = optimizedModel(shell);
  const stored = recompute(options, {
    name: "states.jsonl",
    draw: () => denseCases(1, 48, 700),
    compute: (cases) =>
      cases.map((example) => ({ ...example, sha256: digest(model(example, GHOST_FACTOR)) })),
    format: formatDigests,
    parse: parseDigests,
  });
  requireStatesReject(stored, model);
  report(
    `The optimized model recomputes ${stored.length} stored cases; the tie rejects one with fewer ghosts.`,
  );
  // A digest cannot say where the states part, so such a case is compared in full.
  const differing = stored.filter((example) => digest(engineStates(example)) !== example.sha256);
  const colliding = collidingCases(seed, 24, 600);
  const groups = {
    "fresh texts": [...differing, ...denseCases(seed, 48, 900)],
    "the fuzzer's corpus": corpusCases(options.corpus, LONGEST_FROM_CORPUS),
    [`tiny primes, which mislead it on ${requireCollisions(colliding)} texts,`]: colliding,
  };
  for (const [name, cases] of Object.entries(groups)) {
    const { steps, withRun } = requireSameStates(cases, model);
    report(
      `On ${name} the optimized engine has its model's counts and inner state at ${steps} steps, ${withRun} with a run.`,
    );
  }
}

/** Throws a `ProofError` at the first stage that fails. */
export function prove(options: ProveOptions): void {
  options.report("Compiling the proofs.");
  gate(options, buildProofs(options));
  compileModel(options.shell);
  options.report(`\`npm run prove -- --seed ${options.seed}\` replays the fresh texts below.`);
  compareModels(options.shell, options.seed, options.report);
  tieAnswers(options);
  tieStates(options);
  // Last, as it leaves the build half made.
  const edits = requireWasteRejected(options.shell);
  options.report(`The proofs of time and space fail on each of ${edits} wasteful edits of the machine.`);
}
