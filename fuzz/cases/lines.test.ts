import { expect, test } from "vitest";
import { fromCodePoints } from "../../core/code-points.js";
import { MODES, toSymbols } from "../../core/mode.js";
import { seedOfRun } from "../campaign/draw.js";
import { fitsOnALine, lineOfRun } from "./lines.js";

const texts = (count, setup) =>
  Array.from({ length: count }, (_, run) =>
    lineOfRun(run, seedOfRun(1, run), { mode: "any", maxLength: 4096, ...setup }),
  );

test("generated texts, beyond the fixed traps, are long and awkward", () => {
  const all = texts(200);
  expect(all[0]).toEqual([]);
  const generated = all.slice(60);
  expect(generated.some(({ length }) => length > 2000)).toBe(true);
  const letters = new Set(generated.flat());
  for (const letter of "#|aA😀\0") expect(letters).toContain(letter.codePointAt(0));
});

test.each(MODES)("texts in mode %s are valid, fit a line, and keep to the length", (mode) => {
  for (const maxLength of [1, 3, 100]) {
    for (const letters of texts(150, { mode, maxLength })) {
      const text = fromCodePoints(letters);
      expect(letters.length <= maxLength && letters.every(fitsOnALine) && text === text.normalize()).toBe(
        true,
      );
      expect(toSymbols(mode, text)).toHaveLength(letters.length);
    }
  }
});

test("one early text is no palindrome, but hashes like one modulo 2^64", () => {
  const hash = (letters) =>
    letters.reduce((sum, letter) => BigInt.asUintN(64, 131n * sum + BigInt(letter)), 0n);
  const text = texts(51)[50];
  expect(text).not.toEqual(text.toReversed());
  expect(hash(text)).toBe(hash(text.toReversed()));
});
