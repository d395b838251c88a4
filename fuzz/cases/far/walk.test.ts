import { expect, test } from "vitest";
import { fromCodePoints } from "../../../core/code-points.js";
import { leanestScheme } from "../../../core/scheme.js";
import { Oracle } from "../../../oracle/manacher.js";
import { firstStart, longestAt } from "../../checks/far/answers.js";
import { Definition } from "../../checks/invariants/definition.js";
import { fansOf, isPalindrome } from "./fans.js";
import { shortWalk } from "./testing/walks.js";
import { plainLine, Walk } from "./walk.js";

const SEEDS = Array.from({ length: 150 }, (_, seed) => seed);

test.each([
  ["even", [8, 4, 4], "abcaaccaacba"],
  ["any", [5, 4], "abcbabcabcab"],
  ["dna", [6], "AACGTTGTTGTT"],
])("in mode %s the legs %j spell %s", (mode, halves, text) => {
  const walk = new Walk({ mode, line: plainLine(mode), legs: halves.map((leg) => [leg, 1]) });
  expect(fromCodePoints(walk.symbols(0, 12))).toBe(text);
  expect(fromCodePoints(walk.symbols(5, 9))).toBe(text.slice(5, 9));
});

test("the fans hold every palindrome that Manacher's algorithm finds, and no other", () => {
  for (const seed of SEEDS) {
    const { walk, mode, length, text } = shortWalk(seed, 5, 8);
    const [fans, { lengths }] = [fansOf(walk), new Oracle(text, mode)];
    for (let centre = 1; centre < 2 * length; centre++) {
      const [start, end] = [(centre - lengths[centre]) / 2, (centre + lengths[centre]) / 2];
      if (start < end && !isPalindrome(fans, start, end)) expect.unreachable(`${seed} lacks ${centre}`);
      const [before, after] = [Math.ceil(start) - 1, Math.floor(end) + 1];
      if (after <= length && isPalindrome(fans, before, after)) expect.unreachable(`${seed} adds ${centre}`);
    }
  }
});

test("the answers are those of the definition, at every step", () => {
  for (const seed of SEEDS) {
    const { walk, mode, length, text, guarantee } = shortWalk(seed, 12, 40);
    const [fans, scheme] = [fansOf(walk), leanestScheme(guarantee)];
    const definition = new Definition(scheme, new Oracle(text, mode));
    for (let now = 1; now <= length; now++) {
      definition.step();
      const [found, expected] = [longestAt(fans, scheme, now), definition.longest()];
      if (found.start !== expected.start || found.end !== expected.end) expect(found).toEqual(expected);
      if (scheme.base === 2 && firstStart(fans, scheme, now) !== definition.suffix().start) {
        expect.unreachable(`walk ${seed} has another suffix at ${now}`);
      }
    }
  }
});
