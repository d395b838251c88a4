// Runs the stage of `npm run prove` that compares the real-time engine and `scan --exact` with their Coq models.

import type { Shell } from "../shell.js";
import { type AskModel, compare } from "./comparison.js";
import { EXACT_PASSES } from "./exact.js";
import { REALTIME } from "./realtime.js";

/** With this many cases, even the rarest path that they must reach is all but never missed by chance. */
const [REALTIME_CASES, EXACT_CASES] = [60, 160];

/** The shell works in the folder where coq/Compare/Extract.v has been compiled. */
export function compareModels(shell: Shell, seed: number, report: (line: string) => void): void {
  const sources = ["compared.mli", "compared.ml", "Compare/driver.ml"];
  shell.run("ocamlfind", ["ocamlopt", "-w", "-a", "-inline", "200", ...sources, "-o", "compared"]);
  const askModel: AskModel = (requests) =>
    shell.run("./compared", [], requests.join("\n")).split("\n").filter(Boolean);
  report(compare(REALTIME, REALTIME.draw(seed, REALTIME_CASES), askModel).join("\n"));
  report(compare(EXACT_PASSES, EXACT_PASSES.draw(seed, EXACT_CASES), askModel).join("\n"));
}
