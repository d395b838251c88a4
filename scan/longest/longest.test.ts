import fc from "fast-check";
import { expect, test } from "vitest";
import { codePoints, fromCodePoints } from "../../core/code-points.js";
import { MODES, toSymbols } from "../../core/mode.js";
import { FAMILY_NAMES, familyText } from "../../fuzz/cases/families/index.js";
import { InputError, LimitError, longestPalindrome, OptionError, scan } from "../../index.js";
import { Oracle } from "../../oracle/manacher.js";
import { readInput } from "../readers/read-input.js";
import { lettersOf } from "./letters.js";

const strings = (...units) =>
  fc.array(fc.constantFrom(...units), { maxLength: 24 }).map((all) => all.join(""));

function expectOracle(string, mode) {
  const symbols = toSymbols(mode, string);
  const { start, end, length } = new Oracle(symbols, mode).longestAt(symbols.length);
  const [index, text] = [[...string].slice(0, start).join("").length, [...string].slice(start, end).join("")];
  expect(longestPalindrome(string, { mode })).toEqual({ text, index, start, end, length });
}

test.each(MODES)("it equals the oracle in mode %s, on short strings and on every family", (mode) => {
  const units = mode === "dna" ? [..."AaTuCGN"] : ["a", "b", "😀", "\ud83d", "\ude00", "\0"];
  fc.assert(
    fc.property(strings(...units), (string) => expectOracle(string, mode)),
    { seed: 1, numRuns: 400 },
  );
  for (const family of FAMILY_NAMES) {
    for (const length of [300, 4097]) expectOracle(fromCodePoints(familyText(family, length, mode, 1)), mode);
  }
});

test("a long run, which takes a naive search 10^12 steps, is no trouble", () => {
  expect(longestPalindrome(`b${"a".repeat(2e6)}`)).toMatchObject({ start: 1, length: 2e6 });
});

test.each([
  ["", ""],
  ["@anna", "anna"],
  ["x\r\n\ry", "\r\n\r"],
  ["e\u0301e", "e\u0301e"],
  ["Anna", "nn"],
])("%j is taken as given", (string, text) => {
  expect(longestPalindrome(string).text).toBe(text);
});

test.each([
  [
    "😀 A man, a plan, a canal: Panama!",
    "any",
    { text: "A man, a plan, a canal: Panama", index: 3, start: 2, length: 30 },
  ],
  ["x e\u0301te\u0301.", "any", { text: "e\u0301te\u0301", start: 2, end: 7 }],
  ["a......b aa", "even", { text: "aa", start: 9 }],
  ["ﬁxi", "any", { text: "ﬁxi" }],
  ["… !", "any", { text: "", index: 0, length: 0 }],
  [" ab", "even", { text: "", start: 0, end: 0 }],
  ["1 cga-AT tcc", "dna", { text: "ga-AT tc", start: 3 }],
])("with letters, %j is reported as written", (string, mode, found) => {
  expect(longestPalindrome(string, { mode, letters: true })).toMatchObject(found);
});

test("letters are folded as scan folds them", async () => {
  const texts = strings(..."aAsSß ,\n\réæﬁ™ﷺΣς𝐀한", "\u0301", "\u1161", "\u093f", "\u0301".repeat(300));
  const property = fc.asyncProperty(texts, async (string) => {
    const scanned = [];
    for await (const pieces of readInput(string, { format: "text", letters: true }, "any")) {
      scanned.push(...pieces.flatMap(({ symbols }) => [...symbols]));
    }
    expect([...lettersOf(Uint32Array.from(codePoints(string)), "any")]).toEqual(scanned);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
  expect((await scan("Never odd, or even", { letters: true }).next()).value.length).toBe(14);
});

test("bad arguments are refused", () => {
  expect(() => longestPalindrome(new Uint8Array(2))).toThrow(InputError);
  expect(() => longestPalindrome("a", { mode: "odd" })).toThrow(OptionError);
  expect(() => longestPalindrome("AC T", { mode: "dna" })).toThrow("U+0020 at position 2 is not a DNA");
  expect(() => longestPalindrome("A X", { mode: "dna", letters: true })).toThrow(
    "at position 2 is not a DNA",
  );
  expect(() => longestPalindrome("a".repeat(3e8))).toThrow(LimitError);
  expect(["aa", "bcb"].map(longestPalindrome).map(({ text }) => text)).toEqual(["aa", "bcb"]);
});
