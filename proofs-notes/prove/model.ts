// This file runs the extracted Coq model of the basic algorithm, through coq/Compare/basic_driver.ml.

import type { Case } from "./cases.js";
import { ProofError, type Shell } from "./shell.js";

/** The suffix's start and end, the longest's start and end, and atMost. */
export type Step = readonly number[];

/** A case with the model's answers. The scheme is its base, its size and its top level or null. */
export interface Vector extends Case {
  readonly scheme: readonly (number | null)[];
  readonly steps: readonly Step[];
}

export function compileModel(shell: Shell): void {
  shell.run("ocamlfind", [
    "ocamlopt",
    "-w",
    "-a",
    "model.mli",
    "model.ml",
    "Compare/basic_driver.ml",
    "-o",
    "model",
  ]);
}

export function runBasicModel(shell: Shell, cases: readonly Case[]): Vector[] {
  const input = cases.map(({ mode, choice, text }) => `${mode} | ${choice.join(" ")} | ${text.join(" ")}\n`);
  const lines = shell.run("./model", [], input.join("")).split("\n").filter(Boolean);
  if (lines.length !== cases.length)
    throw new ProofError(`the model answered ${lines.length} of ${cases.length} cases`);
  return cases.map(({ mode, choice, text }, index) => ({ mode, choice, text, ...JSON.parse(lines[index]) }));
}
