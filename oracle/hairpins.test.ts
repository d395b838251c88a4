import { expect, test } from "vitest";
import { toSymbols } from "../core/mode.js";
import { hairpins } from "./hairpins.js";

/** Each hit is start, end, arm and loop. */
test.each([
  ["any", "xabbay", 2, 0, [[1, 5, 2, 0]]],
  ["any", "racecar", 3, 0, []],
  ["any", "racecar", 3, 1, [[0, 7, 3, 1]]],
  ["any", "racecar", 1, 5, [[0, 7, 3, 1]]],
  ["even", "racecar", 1, 5, []],
  ["even", "abxyba", 2, 2, [[0, 6, 2, 2]]],
  ["any", "abxyba", 2, 1, []],
  ["any", "aaa", 1, 3, "0,2,1,0 0,3,1,1 1,3,1,0".split(" ").map((hit) => hit.split(",").map(Number))],
  ["dna", "GAATTC", 1, 4, "0,6,3,0 1,4,1,1 2,5,1,1".split(" ").map((hit) => hit.split(",").map(Number))],
  ["dna", "GANTC", 2, 1, [[0, 5, 2, 1]]],
  ["dna", "GANNTC", 2, 2, [[0, 6, 2, 2]]],
  ["dna", "NNNN", 1, 2, []],
])("mode %s, %s, arms of %i, loops of %i", (mode, text, minArm, maxLoop, expected) => {
  const found = [...hairpins(toSymbols(mode, text), { mode, minArm, maxLoop })];
  expect(found.map(({ start, end, arm, loop }) => [start, end, arm, loop]).sort()).toEqual(expected);
});

/** Each hit is start, end, arm, loop and mismatches. */
test.each([
  ["a mismatch inside the arm", "abxddyba", { mismatches: 1 }, [[0, 8, 4, 0, 1]]],
  ["none at its outer end", "xabbay", { mismatches: 2 }, [[1, 5, 2, 0, 0]]],
  ["none at its inner end", "abxyba", { mismatches: 2, maxLoop: 2 }, [[0, 6, 2, 2, 0]]],
  [
    "runs that overlap",
    "axbzccwbya",
    { mismatches: 1, maxLoop: 4 },
    [
      [2, 8, 3, 0, 1],
      [0, 10, 3, 4, 1],
    ],
  ],
  ["no run within a longer one", "abxccyba", { mismatches: 1, maxLoop: 4 }, [[0, 8, 4, 0, 1]]],
  ["pairs that are too close", "abccba", { minLoop: 1, maxLoop: 4 }, [[0, 6, 2, 2, 0]]],
  ["a symbol that pairs with nothing", "aNbbNa", { mismatches: 1, unpaired: 78 }, [[0, 6, 3, 0, 1]]],
  ["G with T", "GGTC", { mode: "dna", wobble: true }, [[0, 4, 2, 0, 0]]],
])("%s", (_, text, given, expected) => {
  const rules = { mode: "any", minArm: 2, maxLoop: 0, ...given };
  const found = [...hairpins(toSymbols(rules.mode, text), rules)];
  expect(found.map((hit) => Object.values(hit).slice(0, 5))).toEqual(expected);
});

test("a long arm is cut", () => {
  const rules = { mode: "any", minArm: 2, maxLoop: 0, mismatches: 1 };
  expect([...hairpins(toSymbols("any", "axbccbya"), rules, 2)]).toEqual([
    { start: 2, end: 6, arm: 2, loop: 0, mismatches: 0, isCut: true },
  ]);
});
