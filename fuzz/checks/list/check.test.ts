import { expect, test } from "vitest";
import { MODES, toSymbols } from "../../../core/mode.js";
import { hairpins } from "../../../oracle/hairpins.js";
import { MAX_ARM } from "../../../scan/list/constants.js";
import { listKernel } from "../../../scan/list/kernel.js";
import { Lister } from "../../../scan/list/lister.js";
import { REAL_SIZES } from "../../../scan/list/sizes.js";
import { drawListInput } from "../../cases/list.js";
import { drawNearListInput } from "../../cases/near-list.js";
import { checkListCase } from "./check.js";
import { compareRecord } from "./compare.js";
import { checkLongHairpin, checkLongRun } from "./real-sizes.js";
import { checkWork, workOn } from "./work.js";

const kernel = listKernel();

test.each([drawListInput, drawNearListInput])(
  "list equals the oracle, and its kernel the twin: %#",
  (draw) => {
    for (let seed = 1; seed <= 30; seed++) {
      const mode = MODES[seed % 3];
      const { violation } = checkListCase({ mode, seed, input: draw(seed, mode) });
      expect(violation, `seed ${seed}`).toBeUndefined();
    }
  },
);

test.each([
  ["any", "ab", 8],
  ["even", "ab", 8],
  ["dna", "ATN", 6],
])("every short text in mode %s, with arms cut at 2", (mode, letters, length) => {
  const texts = [""];
  for (const text of texts) if (text.length < length) texts.push(...[...letters].map((last) => text + last));
  const records = texts.map((text) => toSymbols(mode, text));
  const sizes = { maxArm: 2, intake: 3, shortBits: 0 };
  const near = [
    { maxLoop: 5, mismatches: 1, sizes: REAL_SIZES },
    { maxLoop: 10 ** 6, minArm: 2, minLoop: 1, mismatches: 1 },
  ];
  for (const options of [...[0, 1, 2, 5].map((maxLoop) => ({ maxLoop })), ...near]) {
    const input = { minArm: 1, sizes, records, ...options };
    expect(checkListCase({ mode, seed: 1, input }).violation).toBeUndefined();
  }
});

test("the work on repeats is linear", () => {
  expect(checkWork(4096)).toBeUndefined();
  expect(checkWork(4096, { steps: 1, compared: 1 }).rule).toBe("work");
});

test("the seeds take over from the sieve although hashing one long arm is a slow start", () => {
  const text = toSymbols("dna", "AT".repeat(2 ** 17));
  expect(workOn(text, { mode: "dna", minArm: 2 ** 15, maxLoop: 2000 }).steps).toBeLessThan(20);
});

test("the real window goes round", () => {
  expect(checkLongHairpin(1, 5000, 4 * MAX_ARM).violation).toBeUndefined();
  expect(checkLongRun(2, 20_000).violation).toBeUndefined();
});

test("each check fails on a faulty kernel", () => {
  const query = { mode: "dna", minArm: 4, maxLoop: 0 };
  const input = { ...query, sizes: REAL_SIZES, records: [toSymbols("dna", "CGAATTCGAA")] };
  const listCase = { mode: "dna", seed: 1, input };
  const text = toSymbols("dna", "CCGAATTCGG");
  const expectation = {
    chunks: [text],
    hits: hairpins(text, query),
    symbolAt: (at) => text[at],
  };
  const blind = { ...kernel, sieve: () => 0 };
  const short = { ...kernel, extend: (...args) => Math.max(0, kernel.extend(...args) - 1) };
  const broken = { ...kernel, sieve: undefined };
  expect(checkListCase(listCase, blind).violation.rule).toBe("twin");
  expect(checkListCase(listCase, broken).violation.rule).toBe("crash");
  expect(checkLongHairpin(1, 5000, 10, blind).violation.rule).toBe("missing");
  expect(compareRecord(new Lister(query, { ...REAL_SIZES, shortBits: 0 }, short), expectation).rule).toBe(
    "hits",
  );
});
