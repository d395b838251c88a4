// A check that the paper passes proves nothing until it is seen to fail. Each gets a fault here.

import { expect, test } from "vitest";
import { OptimizedEngine } from "../../optimized/engine.js";
import { Fingerprints } from "../../reference/fingerprint.js";
import { engineFault } from "./engine-fault.js";
import { estimateLeft } from "./printed/extension.js";
import { additiveLevels, uniformLevels } from "./printed/landmarks.js";
import { PartitionScheme } from "./printed/partition.js";
import { DEFAULT_READING, STRICT, variantOf } from "./printed/readings.js";
import { searchCollisions, searchOperations } from "./section2/fingerprints.js";
import { searchLookup } from "./section2/lookup.js";
import { searchDoubling, searchRecoding } from "./section2/other-palindromes.js";
import { searchAdditive } from "./section3/additive.js";
import { repairedAdditive } from "./section3/schemes.js";
import { bufferFault } from "./section4/buffer.js";
import { mergeFault } from "./section4/merging.js";
import { searchLifespan, searchShape } from "./section4/partition.js";
import { searchDescription, searchPeriod } from "./section4/periodicity.js";
import { searchSolutions, solve } from "./section5/equations.js";
import { searchLeft } from "./section5/extension.js";
import { blockFault } from "./section5/simulation-checks.js";
import { searchExact, searchLeftHalf } from "./section5/structure.js";
import { searchCount } from "./table1.js";
import { wrappedRuns } from "./trials.js";
import { searchWitness, witnessNamed } from "./witness-check.js";

class NoReversal extends Fingerprints {
  reverse(word) {
    return word;
  }
}

class EagerScheme extends PartitionScheme {
  step() {
    if (++this.counts[0] < 4) return undefined;
    this.counts.splice(0, 2, 2, 1);
    return 1;
  }
}

function engineWith(method, value) {
  class Faulty extends OptimizedEngine {}
  Faulty.prototype[method] = () => value;
  return Faulty;
}

const oneLetter = { text: "a".repeat(140), levels: additiveLevels(0) };

test.each([
  ["a reversal that does nothing", () => searchOperations(NoReversal), "comes out wrong"],
  ["one collision too few", () => searchCollisions(2, (length) => length - 2), "collide"],
  ["a lookup on the last level alone", () => searchLookup(5, (_, top) => [top]), "misjudged"],
  ["no doubling", () => searchDoubling(3, (text) => text), "T = a gives length 0"],
  ["no recoding", () => searchRecoding(3, (base) => base), "T = AA"],
  [
    "an additive bound one radius too low",
    () => searchAdditive(0, (top) => Math.max(0, 2 ** (top + 1) - 4))("quick"),
    "L = 1",
  ],
  ["a merge of 4 segments", () => searchShape(10, new EagerScheme()), "after step 4"],
  ["a longer life", () => searchLifespan(200, 2, (size) => 7 * size), "is destroyed with only"],
  ["radii one too short for a period", () => searchPeriod(1), "does not have period"],
  ["too short a period", () => searchDescription("full", () => 2), "does not bear out"],
  ["too long a period", () => searchDescription("quick", () => 4), "not all of"],
  [
    "a solution for the wrong step",
    () => searchSolutions((target, ...rest) => solve(target + 2, ...rest)),
    "2^λ = 4",
  ],
  [
    "a left count one too high",
    () => searchLeft("quick", (...given) => estimateLeft(...given) + 1),
    "it returns 3, and there are 2",
  ],
  [
    "a middle centre said to fail",
    () => searchLeftHalf((copies) => Math.ceil(copies / 2) + 1),
    "does not fail",
  ],
  [
    "a middle centre said to go with the others",
    () => searchExact(({ word, copies, after }, alpha) => alpha >= copies / 2 + 1 && word.startsWith(after)),
    "is misjudged",
  ],
  [
    "too few landmarks allowed",
    () => searchCount(4, (length) => [[repairedAdditive(1), length]]),
    "5 landmarks",
  ],
])("a search finds %s", (_, search, part) => {
  expect(search().counterexample).toContain(part);
});

test.each([
  [
    "levels too small to fill a buffer",
    () => bufferFault([...wrappedRuns(40, [19], uniformLevels(5))][0]),
    "lacks the live centre",
  ],
  ["the printed merge", () => mergeFault(oneLetter, STRICT), "leaves out the live centre"],
  ["a block off its centre", () => blockFault({ ...oneLetter, text: "abba".repeat(70) }, 1), "no palindrome"],
  [
    "an engine that finds nothing",
    () => engineFault(oneLetter, engineWith("suffix", { length: 0 })),
    "differs",
  ],
  ["a slow engine", () => engineFault(oneLetter, engineWith("ops", 1e9)), "too many operations"],
  ["a large engine", () => engineFault(oneLetter, engineWith("words", 1e9)), "too many words"],
])("a trial shows %s", (_, fault, part) => {
  expect(fault()).toContain(part);
});

const printed = variantOf(DEFAULT_READING);

test.each([
  ["with a wrong figure", { best: 280 }, [printed]],
  ["at a step that is within the guarantee", { step: 200, best: 184, right: 184 }, [printed]],
  ["that one reading gets right", { best: 320 }, [printed, variantOf(DEFAULT_READING, [])]],
])("a witness %s is thrown out", (_, changes, variants) => {
  const witness = { ...witnessNamed("skipped-gcd"), best: 282 };
  expect(searchWitness(witness, [printed]).counterexample).toContain("the answer is at most 282");
  expect(searchWitness({ ...witness, ...changes }, variants).counterexample).toBeUndefined();
});
