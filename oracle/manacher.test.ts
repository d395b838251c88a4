import { expect, test } from "vitest";
import { LimitError } from "../core/errors.js";
import { toSymbols } from "../core/mode.js";
import { span } from "../core/span.js";
import { allTexts } from "../core/testing/texts.js";
import { isPalindrome, longestByBruteForce } from "./brute-force.js";
import { MAX_ORACLE_SYMBOLS, Oracle, requireOracleSize } from "./manacher.js";

function agreesWithBruteForce(oracle, text, mode) {
  for (let end = 0; end <= text.length; end++) {
    const [found, expected] = [oracle.longestAt(end), longestByBruteForce(text.subarray(0, end), mode)];
    if (found.start !== expected.start || found.end !== expected.end) return false;
    for (let start = 0; start <= end; start++) {
      if (oracle.isPalindrome(start, end) !== isPalindrome(text, mode, start, end)) return false;
    }
  }
  return true;
}

test.each([
  ["any", "ab", 11],
  ["any", "a#\0", 7],
  ["even", "ab", 11],
  ["dna", "AT", 11],
  ["dna", "ACGTN", 5],
])("mode %s: brute force agrees on every text over %j up to length %i", (mode, alphabet, length) => {
  const wrong = [...allTexts(alphabet, length)].filter((letters) => {
    const text = toSymbols(mode, letters);
    return !agreesWithBruteForce(new Oracle(text, mode), text, mode);
  });
  expect(wrong).toEqual([]);
});

test("that comparison catches an oracle with one wrong radius", () => {
  const text = toSymbols("any", "xabay");
  const oracle = new Oracle(text, "any");
  oracle.lengths[5] += 2;
  expect(agreesWithBruteForce(oracle, text, "any")).toBe(false);
});

test("there is one length for each centre", () => {
  expect([...new Oracle(toSymbols("any", "abaa"), "any").lengths]).toEqual([0, 1, 0, 3, 0, 1, 2, 1, 0]);
});

test.each([
  ["any", "a"],
  ["any", "aab"],
  ["even", "abba"],
  ["dna", "AT"],
])("mode %s: repeats of %j are read a linear number of times, and never outside the text", (mode, unit) => {
  const symbols = toSymbols(mode, unit.repeat(500));
  const reads = [];
  const watched = new Proxy(symbols, {
    get(target, key) {
      if (key !== "length") reads.push(Number(key));
      return target[key];
    },
  });
  expect(new Oracle(watched, mode).longestAt(symbols.length).length).toBeGreaterThan(symbols.length - 2);
  // Two reads a comparison; at most n comparisons match, and one fails at each centre.
  expect(reads.length).toBeLessThanOrEqual(2 * 3 * symbols.length);
  expect(reads.filter((index) => !(index >= 0 && index < symbols.length))).toEqual([]);
});

test("a million equal symbols are one palindrome", () => {
  expect(new Oracle(new Uint8Array(1e6), "any").longestAt(1e6)).toEqual(span(0, 1e6));
});

test("a text past the limit is refused before any memory is taken", () => {
  expect(() => requireOracleSize(MAX_ORACLE_SYMBOLS)).not.toThrow();
  const refused = () => new Oracle({ length: MAX_ORACLE_SYMBOLS + 1 }, "any");
  expect(refused).toThrow(LimitError);
  expect(refused).toThrow(/too large for the exact oracle.*100000000 symbols; use scan/);
});
