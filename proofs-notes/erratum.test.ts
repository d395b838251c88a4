// Holds the erratum's figures to the printed algorithm. Its commands are run by docs/pages.test.ts, like those of every page.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { examplesIn } from "../docs/testing/examples.js";
import { selectClaims } from "./audit/claims.js";
import { theoremFiles } from "./audit/coq-index.js";
import { variantSuffixes } from "./audit/printed/algorithm.js";
import { relevantCentres } from "./audit/printed/description.js";
import { copiesLeft, copiesRight } from "./audit/printed/extension.js";
import { additiveLevels, isLandmark, mirror } from "./audit/printed/landmarks.js";
import { READINGS, variantOf } from "./audit/printed/readings.js";
import { SEARCHED } from "./audit/printed/witness-search.js";
import { range } from "./audit/search.js";
import { radiiOf, reaches } from "./audit/strings.js";
import { MAIN_FINDINGS } from "./audit/summary.js";
import { withSuperscripts } from "./audit/testing/powers.js";
import { witnessNamed } from "./audit/witness-check.js";

const SOURCE = readFileSync("proofs-notes/erratum.md", "utf8");
const PAGE = SOURCE.replace(/\s+/g, " ");
const ENTRIES = SOURCE.split(/^## (?=\d)/m).slice(1);

const { text, best, right, guarantee } = witnessNamed("skipped-gcd");
const LEVELS = additiveLevels(2);
const MIDDLE = text.length / 2 + 1;
const CENTRES = [...range(MIDDLE, MIDDLE + 31)];
const isEven = (centre) => centre % 2 === 0;

/** For each reading, the merges that make the two halves of length 16, and the merge of those halves. */
const TRACES = READINGS.map((reading) => {
  const merges = [];
  variantSuffixes(text, LEVELS, variantOf(reading), (merge) => merges.push(merge));
  const making = (first, size) => merges.find(({ merged }) => merged.first === first && merged.size === size);
  return { reading, left: making(MIDDLE, 16), right: making(MIDDLE + 16, 16), whole: making(MIDDLE, 32) };
});

test("there is one entry for each main finding, with every part, its command and that claim's theorems", () => {
  const ids = ENTRIES.map((entry) => entry.match(/^\d\. \w+ (\d\.\d):/)[1]);
  expect(ids.toSorted()).toEqual(MAIN_FINDINGS.toSorted());
  for (const [index, entry] of ENTRIES.entries()) {
    expect(entry).toMatch(
      /\*\*The paper says.*\*\*Witness.*\*\*Replacement.*\*\*The bounds hold.*\*\*In Coq/s,
    );
    const [{ command, expected }] = examplesIn(entry);
    expect(command).toBe(`palstream audit ${ids[index]} --witnesses`);
    expect(expected).not.toContain("...");
    const theorems = Object.keys(selectClaims([ids[index]])[0].theorems);
    expect(theorems).toContain(entry.match(/\*\*In Coq,\*\* `(\w+)`/)[1]);
  }
});

test("every theorem that the erratum names is in Theorems.v", () => {
  const files = theoremFiles(".");
  const named = [...PAGE.matchAll(/`(\w+_\w+)`/g)].map(([, name]) => name);
  expect(named.length).toBeGreaterThan(ENTRIES.length);
  expect(named.filter((name) => files.get(name) !== "proofs-notes/coq/Theorems.v")).toEqual([]);
});

test("the prose gives the figures of the witnesses, and the bounds of the search", () => {
  expect(PAGE).toContain(
    `${withSuperscripts(text)} is a palindrome of length ${right}, and the answer is at most ${best}.`,
  );
  const shortest = witnessNamed("skipped-gcd-shortest");
  expect(PAGE).toContain(
    `${withSuperscripts(shortest.text)}, where the answer is at most ${shortest.best} for ${shortest.right}.`,
  );
  const late = witnessNamed("missed-middle");
  expect(PAGE).toContain(
    `${withSuperscripts(late.text)}: at step ${late.step} the answer is at most ${late.best} for ${late.right},`,
  );
  expect(PAGE).toContain(`the answer is 0 for ${witnessNamed("one-landmark").right},`);
  const { lastStep, wraps, tops } = SEARCHED;
  expect(PAGE).toContain(
    `up to ${lastStep} letters of bʲaᵏbʲ, for j ≤ ${wraps.at(-1)}, every even k and L ≤ ${Math.max(...tops)},`,
  );
  expect(PAGE).toContain(`[${READINGS.length} combinations]`);
});

test("point 1 of the trace: only the middle centre has a long palindrome", () => {
  const others = radiiOf(text).filter((_, centre) => centre !== MIDDLE);
  expect(PAGE).toContain(
    `T[${text.indexOf("a") + 1}..${text.lastIndexOf("a") + 1}], and its middle is the centre ${MIDDLE}.`,
  );
  expect(PAGE).toContain(
    `so it has length at most ${2 * Math.max(...others)}. P(${MIDDLE}) finds more than that only from step ${MIDDLE + Math.max(...others)} on`,
  );
});

test("point 2: the steps of the three merges", () => {
  for (const trace of TRACES) {
    expect(PAGE).toContain(
      `T[161..176] is made at step ${trace.left.now} and T[177..192] at step ${trace.right.now}, and they merge at step ${trace.whole.now},`,
    );
  }
});

test("point 3: which centres are alive, and which run", () => {
  const [lastAlive, after] = [/Up to step (\d+) every centre/, /After step (\d+) the position/].map((words) =>
    Number(PAGE.match(words)[1]),
  );
  expect(CENTRES.filter((centre) => reaches(text, centre, lastAlive))).toEqual(CENTRES);
  for (const now of range(after + 1, lastAlive)) {
    const running = CENTRES.filter((centre) => isLandmark(LEVELS, mirror(centre, now), now));
    expect(running).toEqual(CENTRES.filter((centre) => now % 4 === (isEven(centre) ? 2 : 0)));
  }
});

test("point 4: on every reading, both halves come from buffers with both parities, and have period 2", () => {
  for (const { halves, merged } of TRACES.flatMap((trace) => [trace.left, trace.right])) {
    for (const { centres } of halves)
      expect([centres.length, new Set(centres.map(isEven)).size]).toEqual([5, 2]);
    expect(merged.period).toBe(2);
  }
  expect(PAGE).toContain("Both halves have p′ = 2.");
});

test("point 5: the table of copies, and on every reading all even centres run", () => {
  const now = Number(PAGE.match(/At step (\d+) the eight even centres/)[1]);
  for (const first of [162, 164, 178, 180]) {
    const repeat = { text: text.slice(0, now), first, width: 4, gap: 4 };
    const [before, after] = [copiesLeft(repeat), copiesRight(repeat)];
    const start = String(Math.ceil((before + after) / 2) - before + 1).replace("-", "−");
    expect(PAGE).toContain(`| ${first} | ${before} | ${after} | ${start} |`);
  }
  for (const { reading, ...made } of TRACES) {
    const run = ({ merged, now: born }) => variantOf(reading).simulation(merged, text, LEVELS, born)(now);
    expect([...run(made.left), ...run(made.right)]).toEqual(CENTRES.filter(isEven));
  }
});

test("points 6 and 7: on every reading, the buffers hold even centres, and the merge drops the middle one", () => {
  for (const { reading, whole } of TRACES) {
    const buffers = whole.halves.map(({ centres }) => centres.toSorted());
    expect(buffers.flat().filter(isEven)).toHaveLength(10);
    expect(relevantCentres(whole.merged).every(isEven)).toBe(true);
    expect(PAGE).toContain(`The distances have gcd 2, so p = ${whole.merged.period}.`);
    if (reading.order === "left to right")
      expect(PAGE).toContain(buffers.map((held) => held.join(", ")).join(" and "));
  }
  expect(PAGE).toContain(
    `at most ${best}, which is ${right - best} short where ${guarantee.error} is allowed`,
  );
});

test("the middle centre is lost at the earlier merge only if α may not be negative", () => {
  const early = TRACES.filter(({ left }) => !relevantCentres(left.merged).includes(MIDDLE));
  expect(new Set(early.map(({ reading }) => reading.anchor))).toEqual(new Set(["printed"]));
  expect(PAGE).toContain(`may be lost even earlier, at step ${early[0].left.now},`);
});
