import { expect, test } from "vitest";
import { Prefix } from "./fingerprints.js";
import { Ring } from "./ring.js";

test("positions past 2^32 are found, and a full ring takes no more pages", () => {
  const ring = new Ring(2 ** 33, 64);
  for (let index = 1; index <= 200; index++) {
    ring.advance(index * 2 ** 33);
    const { words, offset } = ring.locate(index * 2 ** 33, new Prefix());
    words[offset] = index;
  }
  for (let index = 137; index <= 200; index++) {
    expect(ring.locate(index * 2 ** 33, new Prefix()).field(0)).toBe(index);
  }
  expect([ring.filled, ring.pages.length]).toEqual([64, 2]);
});
