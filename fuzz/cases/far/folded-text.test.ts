import { expect, test } from "vitest";
import { fromCodePoints } from "../../../core/code-points.js";
import { leanestScheme } from "../../../core/scheme.js";
import { Oracle } from "../../../oracle/manacher.js";
import { firstStart, longestAt } from "../../checks/far/answers.js";
import { Definition } from "../../checks/invariants/definition.js";
import { FoldedText, plainLine } from "./folded-text.js";
import { isPalindrome, palindromesOf } from "./palindromes.js";
import { shortFoldedText } from "./testing/short-text.js";

const SEEDS = Array.from({ length: 150 }, (_, seed) => seed);

test.each([
  ["even", [8, 4, 4], "abcaaccaacba"],
  ["any", [5, 4], "abcbabcabcab"],
  ["dna", [6], "AACGTTGTTGTT"],
])("in mode %s the folds %j spell %s", (mode, halves, text) => {
  const folded = new FoldedText({
    mode,
    line: plainLine(mode),
    folds: halves.map((distance) => [distance, 1]),
  });
  expect(fromCodePoints(folded.symbols(0, 12))).toBe(text);
  expect(fromCodePoints(folded.symbols(5, 9))).toBe(text.slice(5, 9));
});

test("the groups hold every palindrome that Manacher's algorithm finds, and no other", () => {
  for (const seed of SEEDS) {
    const { folded, mode, length, text } = shortFoldedText(seed, 5, 8);
    const [groups, { lengths }] = [palindromesOf(folded), new Oracle(text, mode)];
    for (let centre = 1; centre < 2 * length; centre++) {
      const [start, end] = [(centre - lengths[centre]) / 2, (centre + lengths[centre]) / 2];
      if (start < end && !isPalindrome(groups, start, end)) expect.unreachable(`${seed} lacks ${centre}`);
      const [before, after] = [Math.ceil(start) - 1, Math.floor(end) + 1];
      if (after <= length && isPalindrome(groups, before, after))
        expect.unreachable(`${seed} adds ${centre}`);
    }
  }
});

test("the answers are those of the definition, at every step", () => {
  for (const seed of SEEDS) {
    const { folded, mode, length, text, guarantee } = shortFoldedText(seed, 12, 40);
    const [groups, scheme] = [palindromesOf(folded), leanestScheme(guarantee)];
    const definition = new Definition(scheme, new Oracle(text, mode));
    for (let now = 1; now <= length; now++) {
      definition.step();
      const [found, expected] = [longestAt(groups, scheme, now), definition.longest()];
      if (found.start !== expected.start || found.end !== expected.end) expect(found).toEqual(expected);
      if (scheme.base === 2 && firstStart(groups, scheme, now) !== definition.suffix().start) {
        expect.unreachable(`folded ${seed} has another suffix at ${now}`);
      }
    }
  }
});
