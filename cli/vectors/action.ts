// This file prints the regression suite for `palstream vectors`.

import { MODES } from "../../core/mode.js";
import { oneOf } from "../../core/options.js";
import { loadSuite } from "../../fuzz/vectors/node-suite.js";
import { vectorOf } from "../../fuzz/vectors/vector.js";
import { jsonLine, type Terminal } from "../output/terminal.js";

export async function printVectors({ mode = "all" }: { mode?: string }, terminal: Terminal): Promise<void> {
  oneOf("mode", mode, [...MODES, "all"]);
  for (const suiteCase of await loadSuite()) {
    if (mode !== "all" && suiteCase.mode !== mode) continue;
    // Waiting for each line lets a reader that has had enough, such as `head`, end the run.
    await new Promise((written) => terminal.stdout.write(jsonLine(vectorOf(suiteCase)), written));
  }
}
