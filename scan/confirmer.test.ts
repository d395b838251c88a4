import { expect, test } from "vitest";
import { resolveOptions } from "../core/options.js";
import { Confirmer } from "./confirmer.js";
import { chunksOf } from "./readers/bytes/chunks.js";
import { readPieces } from "./readers/read.js";
import { makeScanner } from "./scanner.js";

const TEXT = `a${".".repeat(3000)}`.repeat(9);

test.each([
  [30_000, TEXT.slice(0, -3000), 0],
  [20_000, "a".repeat(9), 1],
])(
  "with room for %i bytes as written, the text is held or given by its letters",
  async (room, shown, warned) => {
    const warnings = [];
    const read = () => readPieces(chunksOf(TEXT), "input", { mode: "any", letters: true, origins: true });
    const confirmer = new Confirmer(read, "any", (message) => warnings.push(message), room);
    const scanner = makeScanner({}, resolveOptions({ additive: 0 }));
    const results = [];
    for await (const batch of scanner.scan(read(), undefined, confirmer)) results.push(...batch);
    expect(results).toMatchObject([{ length: 9, text: shown }]);
    expect(warnings).toHaveLength(warned);
  },
);
