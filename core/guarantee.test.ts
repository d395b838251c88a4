import { expect, test } from "vitest";
import { additive, allowedError, meetsGuarantee, multiplicative } from "./guarantee.js";

test("an additive error does not depend on the length", () => {
  expect([0, 1000].map((length) => allowedError(additive(7), length))).toEqual([7, 7]);
});

test("a decimal epsilon allows exactly what it says", () => {
  for (let hundredths = 1; hundredths <= 300; hundredths++) {
    for (const length of [0, 1, 7, 50, 100, 300, 1001]) {
      expect(allowedError(multiplicative(hundredths / 100), length)).toBe(
        Math.floor((hundredths * length) / 100),
      );
    }
  }
});

test("an answer may fall short by the allowed error, and never overshoot", () => {
  const meets = (length) => meetsGuarantee(additive(2), length, 10);
  expect([7, 8, 10, 11].map(meets)).toEqual([false, true, true, false]);
});
