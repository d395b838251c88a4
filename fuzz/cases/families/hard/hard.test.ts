import { expect, test } from "vitest";
import { additive } from "../../../../core/guarantee.js";
import { MODES } from "../../../../core/mode.js";
import { Oracle } from "../../../../oracle/manacher.js";
import { Lockstep } from "../../../checks/lockstep.js";
import { TextBuilder } from "../builder.js";
import { Dice } from "../dice.js";
import * as hard from "./constructions.js";
import { HARD_FAMILIES } from "./index.js";

function draw(name, length, mode, seed) {
  const text = new TextBuilder(length, mode);
  HARD_FAMILIES[name](text, new Dice(seed));
  return text.text();
}

test("each construction spells the text that section 6 describes", () => {
  expect(hard.nu(0)).toBe("");
  expect(hard.nu(11)).toBe("01001100011");
  expect(hard.toBinary("ba", "ab")).toBe("11010010111011001101");
  expect(hard.lasVegasText("ab", "aa", 4)).toBe("0100ab$$aa0010");
  expect(hard.guessText("abcd", 2, "x", "y")).toBe("abcddcxy");
  expect(hard.padMiddle("abcd")).toBe("ab100001cd");
  expect(hard.equalityText("ab", "cd", 2)).toBe("10abdc01");
  expect(hard.padEvenly("ab", 2)).toBe("00a00b00");
  expect(hard.padOutwards("abcd", [1, 2, 4])).toBe("0010a10b00c01d0100");
});

test.each(Object.keys(HARD_FAMILIES))("%s nearly fills a text, and the engines pass on it", (name) => {
  for (const [seed, mode] of MODES.entries()) {
    expect(draw(name, 1, mode, seed)).toHaveLength(1);
    const text = draw(name, 400, mode, seed);
    expect(text.length).toBeGreaterThan(300);
    const plan = { mode, seed, guarantee: additive(14), engines: ["reference", "optimized"] };
    expect(new Lockstep(text, plan).advance().result().violation).toBeUndefined();
  }
});

test.each(["las-vegas", "equality"])("%s draws both palindromes and near misses in every mode", (name) => {
  for (const mode of MODES) {
    const whole = Array.from({ length: 20 }, (_, seed) =>
      new Oracle(draw(name, 400, mode, seed), mode).isPalindrome(0, 400),
    );
    expect(new Set(whole)).toEqual(new Set([true, false]));
  }
});
