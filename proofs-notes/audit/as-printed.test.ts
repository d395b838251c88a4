import { build } from "esbuild";
import { expect, test } from "vitest";
import { additive, meetsGuarantee, multiplicative } from "../../core/guarantee.js";
import {
  DEFAULT_READING_WITNESSES,
  LONGEST_TEXT,
  levelsFor,
  printedAnswers,
  printedSteps,
  repairedAnswers,
  WITNESSES,
} from "./as-printed.js";
import { variantSuffixes } from "./printed/algorithm.js";
import { answers, trueLengths } from "./printed/basic.js";
import { OPEN_POINTS, READINGS, variantOf } from "./printed/readings.js";
import { longestPalindrome } from "./strings.js";

function wrongSteps(text, guarantee, answersOn) {
  const truth = trueLengths(text);
  return answersOn(text, guarantee).flatMap((answer, index) =>
    meetsGuarantee(guarantee, answer, truth[index + 1]) ? [] : [index + 1],
  );
}

const isAdditive = ({ guarantee }) => guarantee.kind === "additive";

function bestAnswer({ text, guarantee, step }) {
  const runs = READINGS.map((reading) =>
    variantSuffixes(text, levelsFor(guarantee.error), variantOf(reading)),
  );
  return Math.max(...runs.map((suffixes) => answers(suffixes)[step]));
}

test.each([...WITNESSES, ...DEFAULT_READING_WITNESSES])(
  "$name fails on the default reading, and passes once repaired",
  ({ text, guarantee, step, printed, right }) => {
    expect(printedAnswers(text, guarantee)[step - 1]).toBe(printed);
    expect(longestPalindrome(text.slice(0, step), "even")).toBe(right);
    expect(wrongSteps(text, guarantee, printedAnswers)).toContain(step);
    expect(wrongSteps(text, guarantee, repairedAnswers)).toEqual([]);
  },
);

test("the readings are all the combinations of the open points, each once", () => {
  const points = Object.entries(OPEN_POINTS);
  const choices = READINGS.map((reading) =>
    points.map(([point, options]) => options.indexOf(reading[point])),
  );
  expect(choices.flat()).not.toContain(-1);
  expect(new Set(choices.map(String)).size).toBe(points.reduce((count, [, { length }]) => count * length, 1));
  expect(READINGS).toHaveLength(96);
});

test("on a palindrome of 320 symbols, no reading answers more than 286", () => {
  expect(WITNESSES[0]).toMatchObject({ step: 320, right: 320 });
  expect(bestAnswer(WITNESSES[0])).toBe(286);
});

test.each(DEFAULT_READING_WITNESSES.filter(isAdditive))("another reading gets $name right", (witness) => {
  expect(bestAnswer(witness)).toBe(witness.best);
  expect(meetsGuarantee(witness.guarantee, witness.best, witness.right)).toBe(true);
});

test("there is one answer a symbol, whatever the symbols are", () => {
  expect(printedAnswers("", additive(2))).toEqual([]);
  expect(printedAnswers("x😀😀x", additive(2))).toEqual([0, 0, 2, 4]);
  expect(printedAnswers(Uint32Array.of(2 ** 32 - 1, 0, 0, 65_535), additive(31))).toEqual([0, 0, 2, 2]);
});

test.each([
  ["aa", additive(1), "from 2 to 31, not 1"],
  ["aa", additive(32), "from 2 to 31, not 32"],
  ["aa", multiplicative(0.5), "from 1 on, not 0.5"],
  ["a".repeat(LONGEST_TEXT + 1), additive(2), "at most 5000 symbols"],
])("what is not covered is refused before any step: %#", (text, guarantee, part) => {
  expect(() => printedSteps(text, guarantee)).toThrow(part);
});

test("the entry bundles for a browser from the audit and core/ alone", async () => {
  const entryPoints = ["proofs-notes/audit/as-printed.ts"];
  const { metafile } = await build({ entryPoints, bundle: true, write: false, metafile: true });
  expect(Object.keys(metafile.inputs).filter((path) => !/^(core|proofs-notes\/audit)\//.test(path))).toEqual(
    [],
  );
});
