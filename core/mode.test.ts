import { expect, test } from "vitest";
import { InputError } from "./errors.js";
import { partner, toSymbol, toSymbols } from "./mode.js";

const asText = (symbols) => String.fromCodePoint(...symbols);

test("dna ignores case, reads U as T and every ambiguity code as N", () => {
  expect(asText(toSymbols("dna", "acgtuACGTU"))).toBe("ACGTTACGTT");
  expect(asText(toSymbols("dna", "NRYSWKMBDHVnryswkmbdhv"))).toBe("N".repeat(22));
});

test("bases pair with their complements, and N with nothing", () => {
  const bases = [...toSymbols("dna", "ACGTN")];
  const partners = bases.map((base) => partner("dna", base));
  expect(asText(partners.slice(0, 4))).toBe("TGCA");
  expect(bases).not.toContain(partners[4]);
  expect(partner("any", 65)).toBe(65);
});

test("a string is read by code point", () => {
  expect([...toSymbols("any", "😀\0a")]).toEqual([0x1f600, 0, 97]);
});

test("a letter that is no base is named with its position, and a control is never printed", () => {
  expect(() => toSymbols("dna", "ACX")).toThrow('"X" (U+0058) at position 2 is not a DNA or RNA base');
  expect(() => toSymbols("dna", "\x1b")).toThrow(/^U\+001B at position 0/);
  expect(() => toSymbols("dna", "😀")).toThrow(InputError);
});

test.each([-1, 1.5, NaN, 0x110000, "a"])("%s is no code point", (value) => {
  expect(() => toSymbol("any", value, 3)).toThrow(/position 3 is not a code point/);
});
