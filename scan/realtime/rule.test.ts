import { describe, expect, test } from "vitest";
import { MODES } from "../../core/mode.js";
import { span } from "../../core/span.js";
import { Dice } from "../../fuzz/cases/families/dice.js";
import { FAMILY_NAMES, familyText } from "../../fuzz/cases/families/index.js";
import { Oracle } from "../../oracle/manacher.js";
import { isLandmark } from "../../reference/landmarks.js";
import { applyRule, candidates } from "./rule.js";
import { engineFor } from "./testing/harness.js";

const GUARANTEES = [{ epsilon: 1 }, { epsilon: 0.05 }, { epsilon: 8 }, { error: 0 }, { error: 600 }];

test.each(GUARANTEES)(
  "on %o the candidates are the landmarks just past the longest, 4 at most",
  (guarantee) => {
    const { scheme } = engineFor(guarantee);
    for (let now = 1; now < 3000; now += 37) {
      for (let longest = 0; longest < now; longest += 1 + (longest >> 4)) {
        const starts = candidates(scheme, longest, now);
        const [oldest = now - longest] = starts;
        const between = Array.from({ length: now - longest - oldest }, (_, index) => oldest + index);
        expect(String(starts)).toBe(String(between.filter((start) => isLandmark(scheme, start, now))));
        if (starts.length > 4) expect.unreachable(String(starts));
      }
    }
  },
);

describe.each([false, true])("lazy: %s", (isLazy) => {
  test.each(MODES)("the kernel equals its twin after every chunk in mode %s", (mode) => {
    let finished = 0;
    for (const [seed, family] of FAMILY_NAMES.entries()) {
      const text = familyText(family, 6000, mode, seed);
      const oracle = new Oracle(text, mode);
      const isPalindrome = (start, end) => oracle.isPalindrome(start, end);
      const engine = engineFor({ ...GUARANTEES[(seed + mode.length) % GUARANTEES.length], mode });
      engine.reset(isLazy);
      const dice = new Dice(seed);
      let longest = span(0, 0);
      for (let now = 0; now < text.length; ) {
        engine.pushAll(text.subarray(now, now + dice.scale(700)));
        if (engine.hasLostTrack()) break;
        while (now < engine.symbols) longest = applyRule(engine.scheme, longest, ++now, isPalindrome);
        expect(engine.longest(), family).toEqual(longest);
      }
      if (!engine.hasLostTrack()) finished++;
    }
    expect(finished).toBeGreaterThanOrEqual(FAMILY_NAMES.length * (isLazy ? 0.7 : 1));
  });
});

describe("a lazy engine", () => {
  const noise = (length, seed) => familyText("random", length, "any", seed);

  function fed(isLazy, ...parts) {
    const engine = engineFor({ epsilon: 0.01 });
    engine.reset(isLazy);
    for (const part of parts) engine.pushAll(part);
    return engine;
  }

  test("saves the work of the fingerprints", () => {
    const [eager, lazy] = [false, true].map((isLazy) => fed(isLazy, noise(16_000, 1)));
    expect(lazy.longest()).toEqual(eager.longest());
    expect(eager.ops() - lazy.ops()).toBeGreaterThanOrEqual(16_000 / 16);
  });

  test("follows a run of any length, and a mirror image whose start is in the window", () => {
    const half = noise(40_000, 2);
    for (const parts of [[new Uint8Array(900_000).fill(0x6e)], [half, half.toReversed()]]) {
      const [eager, lazy] = [false, true].map((isLazy) => fed(isLazy, noise(200_000, 1), ...parts));
      expect([lazy.hasLostTrack(), lazy.longest()]).toEqual([false, eager.longest()]);
    }
  });

  test("says when it has lost track, until it is reset", () => {
    const half = noise(60_000, 2);
    const engine = fed(true, half, half.toReversed());
    expect([engine.hasLostTrack(), engine.symbols]).toEqual([true, 120_000]);
    engine.reset();
    expect(engine.hasLostTrack()).toBe(false);
  });
});
