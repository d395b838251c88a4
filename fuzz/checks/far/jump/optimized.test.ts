import { expect, test } from "vitest";
import { additive, multiplicative } from "../../../../core/guarantee.js";
import { MODES } from "../../../../core/mode.js";
import { OptimizedEngine } from "../../../../optimized/engine.js";
import { optimizedState } from "../../../../optimized/state/state.js";
import { settingsFor } from "../../../../scan/engines.js";
import { shortWalk } from "../../../cases/far/testing/walks.js";
import { plainLine, Walk } from "../../../cases/far/walk.js";
import { jumpOptimized } from "./optimized.js";

function fedAndJumped(walk, guarantee, symbols) {
  const settings = settingsFor("optimized", { mode: walk.mode, guarantee, seed: symbols });
  const [fed, jumped] = [new OptimizedEngine(settings), jumpOptimized(settings, walk, { from: symbols })];
  fed.pushAll(walk.symbols(0, symbols));
  return [fed, jumped];
}

function stateOf(engine, ...leftOut) {
  const { prefixes, ...state } = optimizedState(engine);
  for (const field of ["risk", ...leftOut]) delete state[field];
  return JSON.stringify(state) + Buffer.from(prefixes.residues.buffer).toString("latin1");
}

test.each(MODES)("in mode %s, a jump over no palindrome leaves the state that feeding does", (mode) => {
  const walk = new Walk({ mode, line: plainLine(mode), legs: [] });
  for (const guarantee of [multiplicative(1), multiplicative(0.1), additive(0), additive(30)]) {
    for (const symbols of [1, 64, 701]) {
      const [fed, jumped] = fedAndJumped(walk, guarantee, symbols);
      expect(stateOf(jumped) === stateOf(fed), `after ${symbols}`).toBe(true);
    }
  }
});

test("a jump through palindromes leaves the same fingerprints, and the same answers ever after", () => {
  let dense = 0;
  for (let seed = 0; seed < 40; seed++) {
    const { walk, guarantee, text, length, dice } = shortWalk(seed, 6, 300);
    const [fed, jumped] = fedAndJumped(walk, guarantee, dice.between(1, length));
    dense += jumped.denseSegments();
    expect(stateOf(jumped, "segments") === stateOf(fed, "segments"), `walk ${seed}`).toBe(true);
    for (const symbol of text.subarray(fed.symbols)) {
      for (const engine of [fed, jumped]) engine.push(symbol);
      if (jumped.suffix().start !== fed.suffix().start) expect.unreachable(`walk ${seed} at ${fed.symbols}`);
    }
    expect(jumped.longest()).toEqual(fed.longest());
  }
  expect(dense).toBeGreaterThan(20);
});

test("it reaches the length limit inside a periodic run", () => {
  const walk = new Walk({ mode: "any", line: plainLine("any"), legs: [[2, 2 ** 40]] });
  const settings = settingsFor("optimized", { mode: "any", guarantee: multiplicative(1), seed: 1 });
  const engine = jumpOptimized(settings, walk, { from: 2 ** 40 - 8, to: 2 ** 40 });
  engine.pushAll(walk.symbols(2 ** 40 - 8, 2 ** 40));
  expect(engine.longest()).toEqual({ start: 0, end: 2 ** 40, length: 2 ** 40 });
  expect(engine.denseSegments()).toBeGreaterThan(100);
});
