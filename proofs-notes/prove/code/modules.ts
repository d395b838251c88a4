// This file gives the Coq files that `npm run prove` generates from the TypeScript as it stands.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ReadSource } from "../translate/source.js";
import { HEADER, type Translation, translate } from "../translate/translate.js";
import { PROVED } from "./proved.js";
import { SAMPLES } from "./samples.js";

const SAMPLE_ROOTS = { "proofs-notes/prove/code/samples.ts": [...Object.keys(SAMPLES), "forbidden"] };

export function sourcesIn(root: string): ReadSource {
  return (path) => readFileSync(join(root, path), "utf8");
}

/** Lets the OCaml driver call any translated function by its name. */
function byName({ modules, definitions }: Translation): string {
  const cases = definitions.flatMap(({ name, coqName, arity }) => {
    const given = Array.from({ length: arity ?? 0 }, (_, index) => `(nth ${index} given Undefined)`);
    return arity === undefined
      ? []
      : [`if String.eqb name "${name}" then ${coqName} ${given.join(" ")} else`];
  });
  const requirements = [...modules.keys()].map((module) => `From Palstream Require Translated.${module}.`);
  const signature = "Definition call (name : string) (given : list value) : code value :=";
  return [HEADER, ...requirements, signature, ...cases, "error.\n"].join("\n");
}

/** The text of each file, by its path in the build folder. */
export function translatedFiles(read: ReadSource): Map<string, string> {
  const translation = translate({ ...PROVED, ...SAMPLE_ROOTS }, read);
  const modules = [...translation.modules, ["by_name", byName(translation)]];
  return new Map(modules.map(([module, text]) => [`Translated/${module}.v`, text]));
}
