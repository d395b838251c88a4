import { expect, test } from "vitest";
import { allTexts, enumerate, periodicTexts } from "./worlds.js";

const spelled = (world, mode) => [...world(mode)].map((text) => String.fromCodePoint(...text));

test("a world lists each of its texts once", () => {
  expect(spelled(allTexts(2, 2), "any")).toEqual(["aa", "ab", "ba", "bb"]);
  expect(new Set(spelled(allTexts(3, 4), "dna")).size).toBe(81);
  const periodic = spelled(periodicTexts(1, 2, 2), "dna");
  expect(periodic).toHaveLength(3 * 2 * 4 * 3);
  expect(periodic).toContain(`N${"AATT".repeat(69)}T`);
});

test("all short binary and ternary texts pass", () => {
  expect(enumerate(allTexts(2, 7))).toEqual({ cases: 9 * 128, steps: 9 * 128 * 7, denseMerges: 0 });
  expect(enumerate(allTexts(3, 4))).toEqual({ cases: 9 * 81, steps: 9 * 81 * 4, denseMerges: 0 });
});

test("short periodic texts pass, and each of them reaches a dense merge", () => {
  const tally = enumerate(periodicTexts(1, 1, 1));
  expect(tally.failure).toBeUndefined();
  expect(tally).toMatchObject({ cases: 9 * 12, denseMerges: 9 * 12 });
});

test("enumeration stops at the first failure and gives its case", () => {
  const violation = { rule: "planted" };
  const run = ({ input: { text } }) => ({ steps: 1, marks: [], ...(text[0] === 0x62 && { violation }) });
  const { cases, failure } = enumerate(allTexts(2, 2), run);
  expect(cases).toBe(7);
  expect(failure).toMatchObject({ violation, fuzzCase: { input: { text: Uint32Array.of(0x62, 0x61) } } });
});
