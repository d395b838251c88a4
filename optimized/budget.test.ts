import { expect, test } from "vitest";
import { opsBudget, wordsBudget } from "./budget.js";

test("the operation budget is the one derived in proofs-notes/budget.md", () => {
  for (const bits of [1, 10, 40]) {
    expect(opsBudget(2 ** bits - 1, 1)).toBe(273 * bits + 45);
    expect(opsBudget(2 ** bits - 1, 2)).toBe(546 * bits + 636);
  }
});

test("so is the memory budget", () => {
  // Two levels of 48, and the 256 multiples of 4 on the top level.
  expect(wordsBudget({ base: 2, size: 12, top: 2 }, 1023)).toBe(53 + 9 * (48 + 48 + 256) + 196 * 10);
});
