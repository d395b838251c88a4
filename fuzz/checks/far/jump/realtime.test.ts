import { expect, test } from "vitest";
import { engineState } from "../../../../scan/engine-state.js";
import { makeEngine, settingsFor } from "../../../../scan/engines.js";
import { encodeEngine } from "../../../../scan/saved/envelope.js";
import { shortWalk } from "../../../cases/far/testing/walks.js";
import { Walk } from "../../../cases/far/walk.js";
import { jumpRealtime } from "./realtime.js";

test("a jump leaves the recent text, the checkpoints and the answer that feeding does", () => {
  for (let seed = 0; seed < 30; seed++) {
    const { mode, legs, guarantee, length, dice, ...short } = shortWalk(seed, 3000, 30);
    const isWide = mode !== "dna" && seed % 4 === 0;
    const walk = isWide ? new Walk({ mode, legs, line: [0x10ffff, 0xff, 0x1ff] }) : short.walk;
    const settings = settingsFor("realtime", { mode, guarantee, seed });
    const from = dice.between(257, length + 257);
    const [fed, jumped] = [makeEngine("realtime", settings), jumpRealtime(settings, walk, { from })];
    fed.pushAll(walk.symbols(0, from));
    const bytesOf = (engine) => Buffer.from(encodeEngine({ settings, state: engineState(engine) }));
    expect(bytesOf(jumped).equals(bytesOf(fed)), `seed ${seed}`).toBe(true);
    for (const engine of [fed, jumped]) engine.pushAll(walk.symbols(from, from + 600));
    expect(bytesOf(jumped).equals(bytesOf(fed)), `seed ${seed}, later`).toBe(true);
  }
});
