import { expect, test } from "vitest";
import { settingsFor } from "../../../../scan/engines.js";
import { RealtimeEngine } from "../../../../scan/realtime/engine.js";
import { shortWalk } from "../../../cases/far/testing/walks.js";
import { Walk } from "../../../cases/far/walk.js";
import { jumpRealtime } from "./realtime.js";

function ringsOf({ workspace }) {
  const { memory, ringsAddress } = workspace.open();
  return Buffer.from(memory.buffer, ringsAddress, workspace.ringBytes);
}

/** Growing and sharing leave old bytes in slots that are not in use, so it starts with its last rings, cleared. */
function cleanEngine(settings, horizon, isWide) {
  const engine = new RealtimeEngine(settings, { shared: 0, most: 2 ** 30 });
  engine.makeRoom(horizon, isWide);
  ringsOf(engine).fill(0);
  engine.reset();
  return engine;
}

test("a jump leaves the window, the checkpoints and the answer that feeding does", () => {
  for (let seed = 0; seed < 40; seed++) {
    const { mode, legs, guarantee, length, dice, ...short } = shortWalk(seed, 3000, 30);
    const isWide = mode !== "dna" && seed % 4 === 0;
    const walk = isWide ? new Walk({ mode, legs, line: [0x10ffff, 0xff, 0x1ff] }) : short.walk;
    const settings = settingsFor("realtime", { mode, guarantee, seed });
    const symbols = dice.between(257, length + 257);
    const horizon = 2 ** Math.ceil(Math.log2(symbols));
    const [fed, jumped] = [0, 1].map(() => cleanEngine(settings, horizon, isWide));
    fed.pushAll(walk.symbols(0, symbols));
    jumpRealtime(jumped, settings, walk, symbols);
    expect(jumped.longest()).toEqual(fed.longest());
    // Closing the brick covers what a vector wrote past the last symbol.
    const end = 256 * Math.ceil(symbols / 256);
    for (const engine of [fed, jumped]) engine.pushAll(walk.symbols(symbols, end));
    for (const engine of [fed, jumped]) engine.pushAll(walk.symbols(end, end + 256));
    expect(jumped.longest()).toEqual(fed.longest());
    expect(ringsOf(jumped).equals(ringsOf(fed)), `walk ${seed}`).toBe(true);
  }
});
