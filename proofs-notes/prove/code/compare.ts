// This file tests the translator. It runs the translation, which Coq has extracted to OCaml, and the real code on the
// same calls, and requires the same results and the same whole states.

import { ProofError, type Shell } from "../shell.js";
import type { Call } from "./calls.js";

export function compileTranslation(shell: Shell): void {
  const files = ["translated.mli", "translated.ml", "Compare/code_driver.ml"];
  shell.run("ocamlfind", [
    "ocamlopt",
    "-w",
    "-a",
    "-package",
    "zarith",
    "-linkpkg",
    ...files,
    "-o",
    "translated",
  ]);
}

/** Throws at the first call on which the two differ. Returns how many calls were compared. */
export function requireSameResults(shell: Shell, calls: readonly Call[]): number {
  const input = calls.map(({ line, isFirst }) => `${isFirst ? "reset\n" : ""}${line}\n`).join("");
  const found = shell.run("./translated", [], input).split("\n");
  for (const [index, { line, expected }] of calls.entries()) {
    // A function that makes an object first leaves it at address 0, and the driver then adds its digest.
    if (found[index] === expected || found[index]?.replace(/ [0-9a-f]{32}$/, "") === expected) continue;
    throw new ProofError(
      `on "${line}" the code gives ${expected}, but its translation gives ${found[index]}`,
    );
  }
  if (calls.length === 0) throw new ProofError("the translation was compared on no call");
  return calls.length;
}
