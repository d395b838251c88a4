import { expect, test } from "vitest";
import { longestPalindrome, scan } from "../../../index.js";

test.each([
  ["Hebrew final letters", "נתן", 3],
  ["all five of them", "כמנפצץףןםך", 10],
  ["Hebrew vowel points and cantillation", "נָ֢תַן", 3],
  ["Greek final sigma", "Σοφός", 5],
  ["Syriac final semkath", "ܣܘܤ", 3],
  ["Nabataean final nun", "\u{10895}\u{10888}\u{10894}", 3],
  ["Arabic positional forms", "\ufe97\ufeee\ufe95", 3],
  ["the Arabic tatweel", "تـــــوت", 3],
  ["a tatweel that carries a vowel", "ت\ufe77\ufe71ـَوت", 3],
  ["the N'Ko lajanyalan", "ߓߺߺߺߺߊߓ", 3],
  ["the Mongolian nirugu and variation selectors", "ᠠ᠊᠊᠊᠊ᠪ\u180bᠠ", 3],
  ["the Hangul filler", "기\u3164\u3164\u3164\u3164러기", 3],
])("--letters sees through %s", async (_, text, letters) => {
  expect((await scan(text, { letters: true }).next()).value).toMatchObject({
    symbols: letters,
    length: letters,
  });
  expect(longestPalindrome(text, { letters: true }).text).toBe(text);
});
