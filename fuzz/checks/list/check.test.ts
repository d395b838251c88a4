import { expect, test } from "vitest";
import { MODES, toSymbols } from "../../../core/mode.js";
import { hairpins } from "../../../oracle/hairpins.js";
import { MAX_ARM } from "../../../scan/list/constants.js";
import { takeKernel } from "../../../scan/list/kernel.js";
import { Lister, REAL_SIZES } from "../../../scan/list/lister.js";
import { drawListInput } from "../../cases/list.js";
import { checkArms } from "./arms.js";
import { checkListCase, checkListOn } from "./check.js";
import { compareRecord } from "./compare.js";
import { checkLongHairpin, checkLongRun } from "./real-sizes.js";
import { checkWork } from "./work.js";

const kernel = takeKernel();

test("list equals the oracle, and its kernel the twin", () => {
  for (let seed = 1; seed <= 30; seed++) {
    const mode = MODES[seed % 3];
    const { violation = checkArms(seed, kernel) } = checkListCase({
      mode,
      seed,
      input: drawListInput(seed, mode),
    });
    expect(violation, `seed ${seed}`).toBeUndefined();
  }
});

test.each([
  ["any", "ab", 8],
  ["even", "ab", 8],
  ["dna", "ATN", 6],
])("every short text in mode %s, with arms cut at 2", (mode, letters, length) => {
  const texts = [""];
  for (const text of texts) if (text.length < length) texts.push(...[...letters].map((last) => text + last));
  const records = texts.map((text) => toSymbols(mode, text));
  const sizes = { maxArm: 2, intake: 3, shortBits: 0 };
  for (const maxLoop of [0, 1, 2, 5]) {
    const input = { minArm: 1, maxLoop, sizes, records };
    expect(checkListCase({ mode, seed: 1, input }).violation).toBeUndefined();
  }
});

test("the work on repeats is linear", () => {
  expect(checkWork(4096, kernel)).toBeUndefined();
});

test("the real window goes round", () => {
  expect(checkLongHairpin(1, 5000, 4 * MAX_ARM, kernel).violation).toBeUndefined();
  expect(checkLongRun(2, 20_000, kernel).violation).toBeUndefined();
});

test("each check fails on a faulty kernel", () => {
  const query = { mode: "dna", minArm: 4, maxLoop: 0 };
  const input = { ...query, sizes: REAL_SIZES, records: [toSymbols("dna", "CGAATTCGAA")] };
  const listCase = { mode: "dna", seed: 1, input };
  const text = toSymbols("dna", "CCGAATTCGG");
  const expectation = {
    chunks: [text],
    hits: hairpins(text, "dna", 4, 0),
    maxArm: 9,
    symbolAt: (at) => text[at],
  };
  const blind = { ...kernel, sieve: () => 0 };
  const short = { ...kernel, extend: (...args) => Math.max(0, kernel.extend(...args) - 1) };
  const broken = { ...kernel, extend: undefined };
  expect(checkListOn(listCase, blind).violation.rule).toBe("twin");
  expect(checkListOn(listCase, broken).violation.rule).toBe("crash");
  expect(checkLongHairpin(1, 5000, 10, blind).violation.rule).toBe("missing");
  expect(compareRecord(new Lister(short, query), expectation).rule).toBe("hits");
});
