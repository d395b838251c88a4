import { expect, test } from "vitest";
import { engineState } from "../../../../scan/engine-state.js";
import { makeEngine, settingsFor } from "../../../../scan/engines.js";
import { encodeEngine } from "../../../../scan/saved/envelope.js";
import { FoldedText } from "../../../cases/far/folded-text.js";
import { shortFoldedText } from "../../../cases/far/testing/short-text.js";
import { jumpRealtime } from "./realtime.js";

test("a jump leaves the recent text, the checkpoints and the answer that feeding does", () => {
  for (let seed = 0; seed < 30; seed++) {
    const { mode, folds, guarantee, length, dice, ...short } = shortFoldedText(seed, 3000, 30);
    const isWide = mode !== "dna" && seed % 4 === 0;
    const folded = isWide ? new FoldedText({ mode, folds, line: [0x10ffff, 0xff, 0x1ff] }) : short.folded;
    const settings = settingsFor("realtime", { mode, guarantee, seed });
    const from = dice.between(257, length + 257);
    const [fed, jumped] = [makeEngine("realtime", settings), jumpRealtime(settings, folded, { from })];
    fed.pushAll(folded.symbols(0, from));
    const bytesOf = (engine) => Buffer.from(encodeEngine({ settings, state: engineState(engine) }));
    expect(bytesOf(jumped).equals(bytesOf(fed)), `seed ${seed}`).toBe(true);
    for (const engine of [fed, jumped]) engine.pushAll(folded.symbols(from, from + 600));
    expect(bytesOf(jumped).equals(bytesOf(fed)), `seed ${seed}, later`).toBe(true);
  }
});
