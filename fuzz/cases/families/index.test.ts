import { describe, expect, test } from "vitest";
import { OptionError } from "../../../core/errors.js";
import { multiplicative } from "../../../core/guarantee.js";
import { MODES, toSymbol } from "../../../core/mode.js";
import { Oracle } from "../../../oracle/manacher.js";
import { Lockstep } from "../../checks/lockstep.js";
import { FAMILY_NAMES, familyText } from "./index.js";

const spell = (name, length, mode = "any") => String.fromCodePoint(...familyText(name, length, mode, 1));

describe.each(MODES)("in mode %s", (mode) => {
  test.each(FAMILY_NAMES)("%s has the length asked for, valid symbols and one text a seed", (name) => {
    for (const length of [0, 1, 2, 7, 300]) {
      const text = familyText(name, length, mode, 2 ** 53 - 1 - length);
      expect(text).toHaveLength(length);
      expect(text.map((symbol, at) => toSymbol(mode, symbol, at))).toEqual(text);
      expect(familyText(name, length, mode, 2 ** 53 - 1 - length)).toEqual(text);
    }
  });

  test("nested reaches dense segments within 5,000 symbols", () => {
    for (let seed = 0; seed < 10; seed++) {
      const plan = { mode, seed, guarantee: multiplicative(0.1), engines: ["optimized"] };
      const check = new Lockstep(familyText("nested", 5000, mode, seed), plan);
      while (!check.done && check.result().denseSegments === 0) check.advance(100);
      expect(check.result().denseSegments).toBeGreaterThan(0);
    }
  });

  test.each(["run", "periodic", "balanced", "mirrored", "fibonacci", "thue-morse", "zimin"])(
    "%s has a long palindrome",
    (name) => {
      expect(new Oracle(familyText(name, 2000, mode, 3), mode).longestAt(2000).length).toBeGreaterThan(200);
    },
  );
});

test("the classic words are the known ones", () => {
  expect(spell("run", 5)).toBe("aaaaa");
  expect(spell("run", 5, "dna")).toBe("ATATA");
  expect(spell("fibonacci", 13)).toBe("acaacacaacaac");
  expect(spell("thue-morse", 16)).toBe("accacaaccaacacca");
  expect(spell("zimin", 15)).toBe("abacabadabacaba");
  expect(spell("random", 50)).toMatch(/^[ACGT]+$/);
  expect(spell("unpaired", 100, "dna")).toContain("NN");
  expect(familyText("huge", 100, "any", 1)).toContain(0x10ffff);
});

test("seeds that differ only above 2^32 give different texts", () => {
  expect(familyText("random", 50, "any", 2 ** 40)).not.toEqual(familyText("random", 50, "any", 0));
});

test("an unknown family is refused with the known ones", () => {
  expect(() => familyText("toString", 1, "any", 1)).toThrow(OptionError);
  expect(() => familyText("nope", 1, "any", 1)).toThrow(/one of random, binary, run, .*got "nope"/);
});
