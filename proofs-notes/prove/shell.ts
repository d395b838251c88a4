// This file runs Coq's tools in the build folder, and says what to install when one is missing.

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** A check that did not hold. Its message is all that the user needs. */
export class ProofError extends Error {}

export interface Shell {
  /** Returns all that the command printed, and throws if it fails. */
  run(command: string, args: readonly string[], input?: string): string;
  read(file: string): string;
  write(file: string, content: string): void;
  /** The same shell in another folder. */
  in(folder: string): Shell;
}

const INSTALL =
  "On Debian 12: sudo apt-get install --no-install-recommends coq libcoq-flocq libzarith-ocaml-dev make";

/** Left to itself Coq touches a minor heap of 256 MiB for each file, and takes about half as long again. */
const env = { OCAMLRUNPARAM: "s=4M,o=400", ...process.env };

export function shellIn(folder: string): Shell {
  return {
    run(command, args, input) {
      const result = spawnSync(command, args, {
        cwd: folder,
        env,
        input,
        encoding: "utf8",
        maxBuffer: 2 ** 28,
      });
      if ((result.error as NodeJS.ErrnoException | undefined)?.code === "ENOENT") {
        throw new ProofError(
          `${command} was not found. The proofs need Coq 8.16, Flocq, OCaml, Zarith and make. ${INSTALL}`,
        );
      }
      const output = `${result.stdout}${result.stderr}`;
      if (result.status !== 0) throw new ProofError(`${command} failed:\n${output.trim()}`);
      return output;
    },
    read: (file) => readFileSync(join(folder, file), "utf8"),
    write: (file, content) => writeFileSync(join(folder, file), content),
    in: shellIn,
  };
}

/** Without this, a missing library would show only after minutes of compiling, as an error in some file. */
export function requireLibraries(shell: Shell): void {
  shell.write("Libraries.v", "From Flocq Require Zaux.\n");
  shell.write("libraries.ml", "let () = ignore Z.one\n");
  try {
    shell.run("coqc", ["Libraries.v"]);
    shell.run("ocamlfind", ["ocamlopt", "-package", "zarith", "-c", "libraries.ml"]);
  } catch {
    throw new ProofError(`Flocq or Zarith was not found. ${INSTALL}`);
  }
}
