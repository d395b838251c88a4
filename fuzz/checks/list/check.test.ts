import { expect, test } from "vitest";
import { toSymbols } from "../../../core/mode.js";
import { hairpins } from "../../../oracle/hairpins.js";
import { MAX_ARM } from "../../../scan/list/constants.js";
import { takeKernel } from "../../../scan/list/kernel.js";
import { Lister, REAL_SIZES } from "../../../scan/list/lister.js";
import { checkListCase, fuzzList } from "./check.js";
import { compareRecord } from "./compare.js";
import { checkLongHairpin, checkLongRun } from "./real-sizes.js";
import { checkWork } from "./work.js";

const kernel = takeKernel();

test("list equals the oracle, and its kernel the twin", () => {
  for (let seed = 1; seed <= 30; seed++) expect(fuzzList(seed).violation, `seed ${seed}`).toBeUndefined();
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
    const query = { mode, minArm: 1, maxLoop };
    expect(checkListCase({ query, sizes, records, seed: 1 }, kernel).violation).toBeUndefined();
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
  const listCase = { query, sizes: REAL_SIZES, records: [toSymbols("dna", "CGAATTCGAA")], seed: 1 };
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
  expect(checkListCase(listCase, blind).violation.rule).toBe("twin");
  expect(checkListCase(listCase, broken).violation.rule).toBe("crash");
  expect(checkLongHairpin(1, 5000, 10, blind).violation.rule).toBe("missing");
  expect(compareRecord(new Lister(short, query), expectation).rule).toBe("hits");
});
