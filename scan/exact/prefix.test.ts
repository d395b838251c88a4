import { expect, test } from "vitest";
import { MAX_CODE_POINT } from "../../core/mode.js";
import { Dice } from "../../fuzz/cases/families/dice.js";
import { PRIME, reduce } from "../base/field.js";
import { Ring } from "../base/ring.js";
import { MAX_STEP, Powers, Prefix } from "./prefix.js";

test("the largest sums are reduced exactly", () => {
  const largest = MAX_STEP * MAX_CODE_POINT * PRIME;
  expect([-1, 0, 1].map((excess) => reduce(largest + excess))).toEqual([PRIME - 1, 0, 1]);
  expect(largest).toBeLessThan(Math.min(2 ** 53, 2 ** 29 * PRIME));
});

test("a span passes wherever its ends have been, also past 2^32, and one changed symbol fails it", () => {
  const dice = new Dice(2);
  const arm = Uint32Array.from({ length: 900 }, () => MAX_CODE_POINT - dice.below(3));
  const origin = 2 ** 39 + 1234;
  const passes = (text) => {
    const ring = new Ring(Uint32Array, 2048);
    ring.advance(origin);
    ring.add(Uint32Array.of(7, ...text));
    const powers = new Powers({ seed: 3 }, MAX_STEP);
    const [left, right] = [0, 1].map(() => new Prefix(powers, ring, false, origin));
    for (const prefix of [left, right, left, right]) prefix.moveTo(origin + dice.below(text.length));
    left.moveTo(origin + 1);
    right.moveTo(ring.end);
    return left.mirrors(right);
  };
  const palindrome = [...arm, ...arm.toReversed()];
  expect([passes(palindrome), passes(palindrome.with(300, 0))]).toEqual([true, false]);
});
