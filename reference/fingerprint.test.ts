import fc from "fast-check";
import { expect, test } from "vitest";
import { allTexts } from "../core/testing/texts.js";
import { EMPTY, Fingerprints, PRIME } from "./fingerprint.js";

const words = fc.array(fc.nat(0x10ffff), { maxLength: 8 });
const fields = fc.constantFrom(new Fingerprints(PRIME, 2n ** 100n + 7n), new Fingerprints(101n, 10n));

function fingerprintOf(field, word) {
  return word.reduce((print, symbol) => field.concatenate(print, field.ofSymbol(symbol, symbol)), EMPTY);
}

test("the field is that of 2^127 − 1", () => {
  expect(PRIME).toBe(170141183460469231731687303715884105727n);
});

test("a fingerprint is the word's polynomial at the point", () => {
  expect(fingerprintOf(new Fingerprints(1009n, 10n), [1, 2, 3])).toEqual({
    length: 3,
    forward: 321n,
    backward: 123n,
    power: 1000n,
    inversePower: 112n,
  });
});

test("concatenation, erasure and reversal give the fingerprint of the resulting word", () => {
  const property = fc.property(fields, words, words, (field, left, right) => {
    const [first, second, whole] = [left, right, [...left, ...right]].map((word) =>
      fingerprintOf(field, word),
    );
    expect(field.concatenate(first, second)).toEqual(whole);
    expect(field.erasePrefix(whole, first)).toEqual(second);
    expect(field.eraseSuffix(whole, second)).toEqual(first);
    expect(field.reverse(first)).toEqual(fingerprintOf(field, left.toReversed()));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a palindrome passes at every point, and another word at fewer points than its length", () => {
  const fields = Array.from({ length: 10 }, (_, index) => new Fingerprints(11n, BigInt(index + 1)));
  for (const digits of allTexts("012", 5)) {
    const word = [...digits].map(Number);
    const passes = fields.filter((field) => field.isPalindrome(fingerprintOf(field, word))).length;
    if (digits === word.toReversed().join("")) expect(passes).toBe(10);
    else expect(passes).toBeLessThan(word.length);
  }
});
