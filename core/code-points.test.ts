import { expect, test } from "vitest";
import { codePoints, excerpt, fromCodePoints } from "./code-points.js";

test.each([0, 1, 20_000])("a text of %i pairs of symbols comes back from its code points", (pairs) => {
  const text = "a😀".repeat(pairs);
  expect(fromCodePoints(codePoints(text))).toBe(text);
});

test("an excerpt counts code points, and shows when it was cut", () => {
  expect([2, 3].map((most) => excerpt("😀ab", most))).toEqual(["😀a…", "😀ab"]);
});
