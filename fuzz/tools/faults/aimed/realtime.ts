// Tries `realtime` on schemes whose levels hold over a million landmarks, which no campaign can afford to fill.

import { deepStrictEqual, ok, strictEqual } from "node:assert";
import type { Scheme } from "../../../../core/scheme.js";
import { Oracle } from "../../../../oracle/manacher.js";
import { BRICK, CHECKPOINT_BYTES, PLANES, SEAM_BYTES } from "../../../../scan/realtime/constants.js";
import { RealtimeEngine } from "../../../../scan/realtime/engine.js";
import { Kernel } from "../../../../scan/realtime/kernel.js";
import { nearReach, planRings } from "../../../../scan/realtime/layout.js";
import { candidates } from "../../../../scan/realtime/rule.js";
import { Dice } from "../../../cases/families/dice.js";

/** Its size is just past a power of two, so that little is left of it when its high bits are lost. */
const HUGE: Scheme = { base: 2, size: 2 ** 22 + 12, top: Infinity };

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
  // Here the landmarks are 8 apart.
  deepStrictEqual(candidates({ ...HUGE, size: 12 }, 60, now), [now - 72, now - 64]);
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
  const kernel = new Kernel();
  const bytes = 2 ** 21 + SEAM_BYTES;
  kernel.reserve(kernel.ringsAddress + PLANES * bytes);
  for (let plane = 0; plane < PLANES; plane++)
    kernel.exports.placeRing(plane, kernel.ringsAddress + plane * bytes, bytes, 2 ** 21 - 1, 0);
  kernel.exports.resume(2 ** 32 + 5, 0, -1);
  const upper = kernel.memory
    .subarray(kernel.ringsAddress + bytes, kernel.ringsAddress + PLANES * bytes)
    .fill(1);
  kernel.exports.widen();
  strictEqual(upper.indexOf(1), -1);
}
