import { expect, test } from "vitest";
import { Dice } from "../../fuzz/cases/families/dice.js";
import { Ring } from "./ring.js";

test("a ring of any size holds the latest items, as it grows, wraps and restarts", () => {
  const dice = new Dice(1);
  const ring = new Ring(Uint32Array, 0);
  for (let round = 0; round < 40; round++) {
    ring.restart(dice.scale(100));
    for (let step = 0; step < 20; step++) {
      ring.add(Uint32Array.from({ length: dice.scale(ring.size + 1) - 1 }, (_, at) => ring.end + at));
      const held = Math.min(ring.end, ring.size);
      const copied = new Uint32Array(held);
      ring.copy(ring.end - held, held, copied, 0);
      expect(copied.every((item, at) => item === ring.end - held + at)).toBe(true);
      if (held > 0) expect(ring.items[ring.slotOf(ring.end - 1)]).toBe(ring.end - 1);
    }
  }
});

test("a short stream takes little room in a large ring", () => {
  const ring = new Ring(Uint8Array, 2 ** 24);
  ring.add(new Uint8Array(6));
  expect(ring.items.length).toBeLessThan(100);
});

test("positions may pass 2^32", () => {
  const ring = new Ring(Uint8Array, 10);
  ring.advance(2 ** 40 - 1);
  ring.add(Uint8Array.of(7, 8, 9));
  expect([-1, 0, 1].map((offset) => ring.items[ring.slotOf(2 ** 40 + offset)])).toEqual([7, 8, 9]);
});
