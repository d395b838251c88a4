// Tries `realtime` on schemes whose levels hold over a million landmarks, which no campaign can afford to fill.

import { deepStrictEqual, ok, strictEqual } from "node:assert";
import type { Scheme } from "../../../../core/scheme.js";
import { Oracle } from "../../../../oracle/manacher.js";
import { opsBudget } from "../../../../scan/realtime/budget.js";
import { BRICK, CHECKPOINT_BYTES, PLANES, SEAM_BYTES } from "../../../../scan/realtime/constants.js";
import { RealtimeEngine } from "../../../../scan/realtime/engine.js";
import { Kernel } from "../../../../scan/realtime/kernel.js";
import { nearReach, planRings } from "../../../../scan/realtime/layout.js";
import { candidates } from "../../../../scan/realtime/rule.js";
import { Workspace } from "../../../../scan/realtime/workspace.js";
import { Dice } from "../../../cases/families/dice.js";

/** Its size is just past a power of two, so that little is left of it when its high bits are lost. */
const HUGE: Scheme = { base: 2, size: 2 ** 22 + 12, top: Infinity };

/** Makes a kernel that has a window of so many symbols in each plane, and no other ring. */
export function kernelWithWindow(symbols: number): Kernel {
  const kernel = new Kernel();
  const bytes = symbols + SEAM_BYTES;
  kernel.reserve(kernel.ringsAddress + PLANES * bytes);
  for (let plane = 0; plane < PLANES; plane++)
    kernel.exports.placeRing(plane, kernel.ringsAddress + plane * bytes, bytes, symbols - 1, 0);
  return kernel;
}

export function checkHugeLayout(): void {
  strictEqual(nearReach(HUGE), (HUGE.size * BRICK) / 2);
  const { bytes, mask } = planRings(HUGE, 2 ** 40, 1)[PLANES];
  ok(
    mask > HUGE.size / 2 && bytes === (mask + 1) * CHECKPOINT_BYTES,
    "a level has room for its odd multiples",
  );
  // While the longest is this short, every recent position is a landmark.
  const now = 2 ** 33;
  deepStrictEqual(candidates(HUGE, 1000, now), [now - 1002, now - 1001]);
  for (let longest = 0; longest < 200; longest++) {
    for (let step = 1024; step < 1032; step++) {
      const [near, far] = [step, now + step].map((position) =>
        candidates({ ...HUGE, size: 12 }, longest, position),
      );
      deepStrictEqual(
        far,
        near.map((start) => now + start),
      );
    }
  }
}

/** In a field of three elements fingerprints lie all the time, and must have no say in an answer that is called certain. */
export function checkHugeCertainLength(): void {
  const dice = new Dice(1);
  // Broken runs defeat the sieves, so the rule has to test many spans.
  const text = Uint8Array.from({ length: 4000 }, () => Number(dice.below(200) === 0));
  const engine = new RealtimeEngine({ mode: "even", scheme: HUGE, seed: 1, prime: 3 });
  engine.pushAll(text);
  deepStrictEqual(
    [engine.longest(), engine.failureBound()],
    [new Oracle(text, "even").longestAt(text.length), 0],
  );
}

/** Checkpoints that are 2^20 slots apart in one ring must not share an address. */
export function checkDistantSlots(): void {
  const { exports: kernel } = new Kernel();
  kernel.setScheme(2, 12, BRICK, 0, 0);
  kernel.placeRing(PLANES, 0, 0, -1, Math.log2(BRICK));
  strictEqual(kernel.checkpointAddress(BRICK * (2 ** 21 + 3)), CHECKPOINT_BYTES * (2 ** 21 + 3));
}

/** The first wide symbol must clear the upper planes of a large window, in which an earlier stream left its bytes. */
export function checkLateWidening(): void {
  const kernel = kernelWithWindow(2 ** 21);
  const bytes = 2 ** 21 + SEAM_BYTES;
  kernel.exports.resume(2 ** 32 + 5, 0, -1);
  const upper = kernel.memory
    .subarray(kernel.ringsAddress + bytes, kernel.ringsAddress + PLANES * bytes)
    .fill(1);
  kernel.exports.widen();
  strictEqual(upper.indexOf(1), -1);
}

/** Each 32 symbols that may be confirmed add 5 operations to each of 9 tests, and every word of the state is counted. */
export function checkFigures(): void {
  strictEqual(opsBudget(2 ** 40) - opsBudget(2 ** 39), (45 * 2 ** 39) / 32);
  const engine = new RealtimeEngine({ mode: "even", scheme: HUGE, seed: 1 });
  const { RINGS, STATE } = new Kernel().exports;
  const ringBytes = planRings(HUGE, BRICK, 1).reduce((sum, { bytes }) => sum + bytes, 0);
  strictEqual(8 * engine.words(), RINGS.value - STATE.value + ringBytes);
}

/** Workspaces take turns in one kernel while they grow, and keep their bytes when they move to one of their own. */
export function checkLargeTurns(): void {
  const [one, other] = [0, 1].map(() => new Workspace({ shared: 2 ** 18, most: 2 ** 30 }));
  for (const bytes of [8, 8 + 2 ** 16, 2 ** 18, 2 ** 19]) {
    const before = one.ringBytes;
    one.resize([{ bytes, mask: 0, shift: 0 }]);
    const kernel = one.open();
    if (before > 0) strictEqual(kernel.memory[kernel.ringsAddress + before - 1], 7);
    kernel.memory[kernel.ringsAddress + bytes - 1] = 7;
    strictEqual(other.open() === kernel, bytes <= 2 ** 18);
  }
}

function noise(length: number): Uint8Array {
  const dice = new Dice(1);
  return new Uint8Array(length).map(() => dice.below(4));
}

/** After a long stream and a reset, the first wide symbol makes the rings shrink. They must keep what they hold. */
export function checkShrinkingRings(): void {
  const engine = new RealtimeEngine({ mode: "any", scheme: { base: 2, size: 12, top: 0 }, seed: 1 });
  engine.reset(true);
  engine.pushAll(noise(2 ** 20 + 1));
  engine.reset();
  const half = noise(3000);
  for (const part of [half, Uint32Array.of(0x100), half.toReversed()]) engine.pushAll(part);
  strictEqual(engine.longest().length, 2 * half.length + 1);
}

/** A lazy engine must wake although its palindrome grows by 512 symbols at a time, whatever length it passes over. */
export function checkWaking(): void {
  const settings = { mode: "even", scheme: { base: 2, size: 128, top: Infinity }, seed: 1 } as const;
  for (let extra = 0; extra < BRICK; extra += 32) {
    const half = noise(2 ** 14 + extra);
    const [eager, lazy] = [false, true].map((isLazy) => {
      const engine = new RealtimeEngine(settings);
      engine.reset(isLazy);
      engine.pushAll(Uint8Array.from([...half, ...half.toReversed()]));
      return engine;
    });
    if (!lazy.hasLostTrack()) deepStrictEqual(lazy.longest(), eager.longest());
  }
}

/** Two engines take turns in one kernel, with long palindromes at the same place. Neither may use the other's tables. */
export function checkTablesInTurns(): void {
  const settings = { mode: "even", scheme: { base: 2, size: 128, top: Infinity }, seed: 1 } as const;
  const texts = [0, 1].map((skipped) => {
    const half = noise(2 ** 14).subarray(skipped, skipped + 12_000);
    return Uint8Array.from([...half, ...half.toReversed()]);
  });
  const engines = texts.map(() => new RealtimeEngine(settings));
  const answers = texts.map((): number[] => []);
  for (let from = 0; from < texts[0].length; from += 100) {
    for (const [index, engine] of engines.entries()) {
      engine.pushAll(texts[index].subarray(from, from + 100));
      if (from > 13_000) answers[index].push(engine.longest().length);
    }
  }
  deepStrictEqual(answers[1], answers[0]);
}
