// With a tiny field injected, false matches really happen. They must stay as rare as `failureBound` says,
// and must never make an engine hang, crash or pass its budgets.

import { describe, expect, test } from "vitest";
import { additive, multiplicative } from "../../core/guarantee.js";
import { MODES } from "../../core/mode.js";
import { Oracle } from "../../oracle/manacher.js";
import { ENGINE_NAMES, makeEngine, settingsFor } from "../../scan/engines.js";
import { RealtimeEngine } from "../../scan/realtime/engine.js";
import { familyText } from "../cases/families/index.js";
import { Contender } from "./contender.js";
import { Definition } from "./invariants/definition.js";

const SEEDS = 400;

function tinyEngine(name, prime, problem) {
  const settings = { ...settingsFor(name, problem), prime };
  // Left to itself `realtime` confirms spans this short, and never errs: see its certain.test.ts.
  return name === "realtime" ? new RealtimeEngine(settings, undefined, 0) : makeEngine(name, settings);
}

/** Over many seeds: how many runs had a wrong answer at some step, and the sum of their bounds. */
function measure(name, { text, prime, guarantee, mode = "even" }) {
  const oracle = new Oracle(text, mode);
  let wrong = 0;
  let bound = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const contender = new Contender(name, tinyEngine(name, prime, { mode, guarantee, seed }));
    const definition = new Definition(contender.engine.scheme, oracle);
    let erred = false;
    for (const symbol of text) {
      contender.engine.push(symbol);
      definition.step();
      erred ||= contender.checkAgreement({ name: "the definition", engine: definition }) !== undefined;
    }
    wrong += Number(erred);
    bound += contender.engine.failureBound();
  }
  return { wrong, bound };
}

/** A palindrome but for its two ends. It passes wherever x^(length − 1) = 1. */
function almostPalindrome(length) {
  return new Uint32Array(length).fill(2).fill(1, 0, 1).fill(3, -1);
}

const TRIALS = {
  reference: { text: almostPalindrome(10), prime: 379, guarantee: additive(0) },
  optimized: { text: almostPalindrome(4), prime: 7, guarantee: additive(0) },
  // The window settles short spans exactly. A long run reaches the fingerprints, and 55,440 has many divisors.
  realtime: {
    text: new Uint32Array(128).fill(2).fill(1, 0, 1),
    prime: 55_441,
    guarantee: additive(0),
    mode: "any",
    // The bound allows for five tests a step, of which this text can fool one.
    looseness: 100,
  },
};

describe.each(ENGINE_NAMES)("%s", (name) => {
  test("errs, and no more often than its bound, where that bound says something", () => {
    const { wrong, bound } = measure(name, TRIALS[name]);
    expect(bound).toBeLessThan(0.9 * SEEDS);
    expect(wrong).toBeLessThanOrEqual(bound);
    // So a bound that was understated by this factor would fail the line above.
    expect(wrong).toBeGreaterThan(bound / (TRIALS[name].looseness ?? 50));
  });

  test.each(MODES)("keeps its budgets in mode %s while comparisons lie", (mode) => {
    // Bases go up to 84; other symbols are folded into 0 to 2.
    const prime = mode === "dna" ? 89 : 3;
    let lies = 0;
    for (const [seed, family] of [
      "broken",
      "nested",
      "binary",
      "balanced",
      "thue-morse",
      "meeting",
    ].entries()) {
      const text = familyText(family, 500, mode, seed).map((symbol) => symbol % prime);
      const problem = { mode, seed, guarantee: seed % 2 ? multiplicative(1) : additive(30) };
      const oracle = new Oracle(text, mode);
      const contender = new Contender(name, tinyEngine(name, prime, problem));
      for (const symbol of text) {
        contender.engine.push(symbol);
        const breach = contender.checkCost();
        if (breach) expect.unreachable(JSON.stringify(breach));
        const { start, end } = contender.engine.suffix?.() ?? contender.engine.longest();
        if (!oracle.isPalindrome(start, end)) lies++;
      }
      const chunked = tinyEngine(name, prime, problem);
      chunked.pushAll(text);
      expect(chunked.symbols).toBe(text.length);
      expect(chunked.failureBound()).toBeLessThanOrEqual(1);
    }
    if (prime === 3) expect(lies).toBeGreaterThan(0);
  });
});
