import { describe, expect, test } from "vitest";
import { MODES, toSymbols } from "../../core/mode.js";
import { FAMILY_NAMES, familyText } from "../../fuzz/cases/families/index.js";
import { Oracle } from "../../oracle/manacher.js";
import { engineFor, expectDefinition } from "./testing/harness.js";

const MADE_FOR_SEED_1 = `${"z".repeat(54)}aadfdfaaaabigaikigeaaacaaadabaceeajcbaaaaagaaalaalaaaajc`;

test.each([{ epsilon: 0.01 }, { error: 0 }])(
  "a text made for its seed cannot fool a short answer on %o",
  (on) => {
    const [confirmed, trusting] = [undefined, 0].map((certain) => {
      const engine = engineFor({ ...on, seed: 1, certain });
      engine.pushAll(toSymbols("any", MADE_FOR_SEED_1));
      return engine;
    });
    expect([confirmed.longest().length, confirmed.failureBound()]).toEqual([54, 0]);
    expect(trusting.failureBound()).toBeGreaterThan(0);
  },
);

describe.each(MODES)("in a tiny field, in mode %s", (mode) => {
  const prime = mode === "dna" ? 5 : 3;

  test.each([
    [0.01, 399],
    [0.002, 1999],
    [4, 399],
  ])("at epsilon %d every answer up to %i is right, and fingerprints alone would err", (epsilon, length) => {
    let fooled = 0;
    for (const [seed, family] of FAMILY_NAMES.entries()) {
      const text = familyText(family, length, mode, seed);
      const engine = engineFor({ mode, epsilon, prime, seed });
      expectDefinition(engine, text, mode, seed % 2 ? 300 : 3);
      expect(engine.failureBound()).toBe(0);
      const trusting = engineFor({ mode, epsilon, prime, seed, certain: 0 });
      trusting.pushAll(text);
      const { start, end } = trusting.longest();
      if (!new Oracle(text, mode).isPalindrome(start, end)) fooled++;
    }
    expect(fooled).toBeGreaterThan(0);
  });
});

test("the bound is 0 up to b − 3, and not beyond", () => {
  const engine = engineFor({ epsilon: 0.001 });
  engine.pushAll(new Uint8Array(engine.scheme.size - 3));
  expect(engine.failureBound()).toBe(0);
  engine.push(0);
  expect(engine.failureBound()).toBeGreaterThan(0);
});

test.each(["a", "ab", "aabaa", "€ab€ba"])(
  "confirming a growing palindrome of %s takes linear work",
  (word) => {
    const work = (length) => {
      const engine = engineFor({ epsilon: 1e-9 });
      const text = toSymbols("any", word.repeat(length).slice(0, length));
      let ops = 0;
      for (let from = 0; from < length; from += 100 + (from % 7)) {
        engine.pushAll(text.subarray(from, from + 100 + (from % 7)));
        ops += engine.ops();
      }
      return ops;
    };
    expect(work(160_000) / work(20_000)).toBeLessThan(10);
  },
);
