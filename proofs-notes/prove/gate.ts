// This file checks that nothing is left unproved. Coq exits 0 on an admitted proof, so a clean build alone shows nothing.

import { ProofError, type Shell } from "./shell.js";
import { type Statement, statementsIn, withoutExample } from "./statements.js";

const LIBRARY = ["-Q", ".", "Palstream"];
const CLOSED = "Closed under the global context";

/** The standard library's axioms that Flocq's real numbers bring. Only the theorems about the code may use them. */
export const REAL_AXIOMS = [
  "ClassicalDedekindReals.sig_not_dec",
  "ClassicalDedekindReals.sig_forall_dec",
  "FunctionalExtensionality.functional_extensionality_dep",
  "Classical_Prop.classic",
];

function statementsOf(shell: Shell, module: string): Statement[] {
  const file = `${module.replaceAll(".", "/")}.v`;
  const source = shell.read(file);
  // A section would give its theorems hypotheses that their statements do not show.
  if (/^\s*Section\s/m.test(source)) throw new ProofError(`${file} must not use a Section`);
  const statements = statementsIn(source);
  if (statements.length === 0) throw new ProofError(`${file} states nothing`);
  return statements;
}

/** `Print Assumptions` on one term that holds every statement, so that shared lemmas are walked once. */
function assumptionsOf(shell: Shell, modules: readonly string[], names: readonly string[]): string {
  const lines = [
    `From Palstream Require ${modules.join(" ")}.`,
    `Definition everything := ${names.map((name) => `let _ := @Palstream.${name} in`).join("\n")} tt.`,
    "Print Assumptions everything.",
  ];
  shell.write("Assumptions.v", `${lines.join("\n")}\n`);
  return shell.run("coqc", [...LIBRARY, "Assumptions.v"]).trim();
}

/** Throws unless every statement in the modules rests on nothing but the `allowed` axioms. */
export function requireNoAssumptions(
  shell: Shell,
  modules: readonly string[],
  allowed: readonly string[] = [],
): void {
  const names = modules.flatMap((module) =>
    statementsOf(shell, module).map(({ name }) => `${module}.${name}`),
  );
  const report = assumptionsOf(shell, modules, names);
  // An axiom's name starts a line, and its type goes on in indented lines.
  const [heading, ...axioms] = report.match(/^\S+/gm) ?? [];
  const isAllowed =
    heading === "Axioms:" && axioms.length > 0 && axioms.every((axiom) => allowed.includes(axiom));
  if (report !== CLOSED && !isAllowed)
    throw new ProofError(`the theorems rest on something unproved:\n${report}`);
}

/** Checks the compiled modules again with `coqchk`, which also sees an admitted lemma that nothing uses. */
export function recheck(shell: Shell, modules: readonly string[]): void {
  const targets = modules.flatMap((module) => ["-norec", `Palstream.${module}`]);
  const summary = shell.run("coqchk", ["-silent", "-o", ...LIBRARY, ...targets]);
  // Under -norec the standard library's sealed modules are listed as axioms, so only ours count here.
  const safe = ["type-in-type", "unsafe (co)fixpoints", "positivity is assumed"];
  if (summary.includes("Palstream.") || !safe.every((check) => summary.includes(`${check}: <none>`))) {
    throw new ProofError(`coqchk found something unproved:\n${summary.trim()}`);
  }
}

/** Throws unless each theorem has its example and its place in the README. Returns how many there are. */
export function requireExamples(shell: Shell, examples: readonly string[], readme: string): number {
  const theorems = ["Theorems", "CodeTheorems"].flatMap((module) => statementsOf(shell, module));
  const bare = withoutExample(
    theorems,
    examples.flatMap((module) => statementsOf(shell, module)),
  );
  if (bare.length > 0) throw new ProofError(`no NAME_example in Examples/ applies ${bare.join(", ")}`);
  const unlisted = theorems.map(({ name }) => name).filter((name) => !readme.includes(`\`${name}\``));
  if (unlisted.length > 0)
    throw new ProofError(`proofs-notes/README.md does not list ${unlisted.join(", ")}`);
  return theorems.length;
}

const PLANTED = {
  PlantedAdmitted: "Lemma unproved : False. Proof. Admitted.",
  PlantedAxiom: "Axiom unproved : False.",
};

/** Whether the check fails for the planted reason, and not for some other. */
function namesPlantedFault(check: () => void): boolean {
  try {
    check();
    return false;
  } catch (error) {
    return error instanceof ProofError && /something unproved:.*\bunproved\b/s.test(error.message);
  }
}

/** Proves 0 = 1 from an admitted lemma and from an axiom, and throws unless both checks refuse each. */
export function requireGateRejects(shell: Shell): void {
  for (const [module, fault] of Object.entries(PLANTED)) {
    shell.write(`${module}Source.v`, `${fault}\n`);
    const theorem = "Theorem absurd : 0 = 1. Proof. destruct unproved. Qed.";
    shell.write(`${module}.v`, `From Palstream Require Import ${module}Source.\n${theorem}\n`);
    for (const file of [`${module}Source.v`, `${module}.v`]) shell.run("coqc", [...LIBRARY, file]);
    const checks = [
      () => requireNoAssumptions(shell, [module], REAL_AXIOMS),
      () => recheck(shell, [`${module}Source`]),
    ];
    if (!checks.every(namesPlantedFault)) throw new ProofError(`the gate let this through: ${fault}`);
  }
}
