import { expect, test } from "vitest";
import { additive, multiplicative } from "../../../../core/guarantee.js";
import { MODES } from "../../../../core/mode.js";
import { OptimizedEngine } from "../../../../optimized/engine.js";
import { optimizedState } from "../../../../optimized/state/state.js";
import { settingsFor } from "../../../../scan/engines.js";
import { FoldedText, plainLine } from "../../../cases/far/folded-text.js";
import { shortFoldedText } from "../../../cases/far/testing/short-text.js";
import { jumpOptimized } from "./optimized.js";

function fedAndJumped(folded, guarantee, symbols) {
  const settings = settingsFor("optimized", { mode: folded.mode, guarantee, seed: symbols });
  const [fed, jumped] = [new OptimizedEngine(settings), jumpOptimized(settings, folded, { from: symbols })];
  fed.pushAll(folded.symbols(0, symbols));
  return [fed, jumped];
}

function stateOf(engine, ...leftOut) {
  const { prefixes, ...state } = optimizedState(engine);
  for (const field of ["risk", ...leftOut]) delete state[field];
  return JSON.stringify(state) + Buffer.from(prefixes.residues.buffer).toString("latin1");
}

test.each(MODES)("in mode %s, a jump over no palindrome leaves the state that feeding does", (mode) => {
  const folded = new FoldedText({ mode, line: plainLine(mode), folds: [] });
  for (const guarantee of [multiplicative(1), multiplicative(0.1), additive(0), additive(30)]) {
    for (const symbols of [1, 64, 701]) {
      const [fed, jumped] = fedAndJumped(folded, guarantee, symbols);
      expect(stateOf(jumped) === stateOf(fed), `after ${symbols}`).toBe(true);
    }
  }
});

test("a jump through palindromes leaves the same fingerprints, and the same answers ever after", () => {
  let dense = 0;
  for (let seed = 0; seed < 40; seed++) {
    const { folded, guarantee, text, length, dice } = shortFoldedText(seed, 6, 300);
    const [fed, jumped] = fedAndJumped(folded, guarantee, dice.between(1, length));
    dense += jumped.denseSegments();
    expect(stateOf(jumped, "segments") === stateOf(fed, "segments"), `folded ${seed}`).toBe(true);
    for (const symbol of text.subarray(fed.symbols)) {
      for (const engine of [fed, jumped]) engine.push(symbol);
      if (jumped.suffix().start !== fed.suffix().start)
        expect.unreachable(`folded ${seed} at ${fed.symbols}`);
    }
    expect(jumped.longest()).toEqual(fed.longest());
  }
  expect(dense).toBeGreaterThan(20);
});

test("it reaches the length limit inside a periodic run", () => {
  const folded = new FoldedText({ mode: "any", line: plainLine("any"), folds: [[2, 2 ** 40]] });
  const settings = settingsFor("optimized", { mode: "any", guarantee: multiplicative(1), seed: 1 });
  const engine = jumpOptimized(settings, folded, { from: 2 ** 40 - 8, to: 2 ** 40 });
  engine.pushAll(folded.symbols(2 ** 40 - 8, 2 ** 40));
  expect(engine.longest()).toEqual({ start: 0, end: 2 ** 40, length: 2 ** 40 });
  expect(engine.denseSegments()).toBeGreaterThan(100);
});
