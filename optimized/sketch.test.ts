import { expect, test } from "vitest";
import { PRIME } from "./fingerprints.js";
import { append, sketchOf } from "./testing/sketch.js";

test("the modulus is prime by Miller–Rabin, and as large as mulAdd allows", () => {
  const modulus = BigInt(PRIME);
  const raise = (base, exponent) =>
    exponent === 0n
      ? 1n
      : (raise((base * base) % modulus, exponent / 2n) * base ** (exponent % 2n)) % modulus;
  // These bases make the test exact below 3·10^18. The modulus is 4·odd + 1.
  for (const base of [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n]) {
    const root = raise(base, (modulus - 1n) / 4n);
    expect(root === 1n || root === modulus - 1n || (root * root) % modulus === modulus - 1n).toBe(true);
  }
  expect(2 ** 50 - PRIME).toBe(27);
});

test("a process succeeds exactly when its palindrome reaches the end, and the leftmost sets the suffix", () => {
  const sketch = sketchOf("xabbaabba");
  expect(sketch.suffixStart).toBe(9);
  expect([5, 6, 7, 8].map((centre) => sketch.runProcess(centre))).toEqual([true, false, true, false]);
  expect(sketch.suffixStart).toBe(1);
});

test("hasPeriod agrees with the text on every stretch", () => {
  const text = "abaababaab\u{10ffff}abaab";
  const letters = [...text];
  const sketch = sketchOf(text);
  for (let start = 0; start < letters.length; start++) {
    for (let end = start + 1; end <= letters.length; end++) {
      for (let period = 1; period <= end - start; period++) {
        const expected = letters
          .slice(start, end - period)
          .every((at, index) => at === letters[start + index + period]);
        expect(sketch.hasPeriod(start, end, period)).toBe(expected);
      }
    }
  }
});

test("each comparison is one operation, and adds its length's chance at three points to the risk", () => {
  const sketch = sketchOf("abbaabba", { prime: 1009 });
  sketch.runProcess(5);
  sketch.hasPeriod(1, 8, 4);
  expect(sketch.risk).toBeCloseTo((6 / 1008) ** 3 + (3 / 1008) ** 3, 18);
  expect(sketch.meter.ops).toBe(2);
  append(sketch, "a");
  expect(sketch.meter.ops).toBe(4);
});
