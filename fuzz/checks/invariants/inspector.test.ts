// Every invariant must be seen to fail, and a fault that is really planted must be traced to its function.

import { afterEach, expect, test, vi } from "vitest";
import { multiplicative } from "../../../core/guarantee.js";
import { toSymbols } from "../../../core/mode.js";
import { AssociatedLevel } from "../../../optimized/associated-level.js";
import { SuccessBuffer } from "../../../optimized/buffer.js";
import { Fingerprints } from "../../../optimized/fingerprints.js";
import { Partition } from "../../../optimized/partition.js";
import { PeriodicRun } from "../../../optimized/periodic-run.js";
import { Ring } from "../../../optimized/ring.js";
import { SparseSegment } from "../../../optimized/sparse.js";
import { Lockstep } from "../lockstep.js";
import { violationRows } from "../violation.js";
import * as birth from "./about/births.js";
import * as comparison from "./about/comparisons.js";
import * as dense from "./about/dense.js";
import * as fingerprint from "./about/fingerprints.js";
import * as merge from "./about/merges.js";
import * as partition from "./about/partition.js";
import * as sparse from "./about/sparse.js";
import * as total from "./about/totals.js";
import { INVARIANTS } from "./index.js";

afterEach(() => vi.restoreAllMocks());

function violationOn(mode = "even") {
  const plan = { mode, guarantee: multiplicative(0.1), seed: 1, engines: ["optimized"], deep: true };
  return new Lockstep(toSymbols(mode, `xy${"a".repeat(90)}`), plan).advance().violation;
}

// Each of these changes one part of what an invariant is shown.
const changed = (field, change) => (seen) => ({ ...seen, [field]: change(seen[field], seen) });
const inSegment = (change) => changed("segment", (segment) => ({ ...segment, ...change(segment) }));
const inMade = (change) => changed("made", (made, seen) => ({ ...made, ...change(made, seen) }));
const inLevels = (change) =>
  inSegment(({ levels }) => ({ levels: levels.map((level) => ({ ...level, ...change(level) })) }));
const inRun = (end, by) =>
  inLevels(({ run, block }) => ({ run: run && { ...run, [end]: run[end] + by * block } }));
const inFigures = (name) =>
  changed("figures", (all) => all.map((each) => ({ ...each, [name]: each[name] + 1 })));
const withoutLast = (list) => list.slice(0, -1);
const alsoRead = (position) => inMade(({ reads }, { now }) => ({ reads: [...reads, position(now)] }));
const alsoRan = (more) => inMade(({ tested }, seen) => ({ tested: [...tested, ...more(tested, seen)] }));
const withWrongResidues = changed("storedResidues", (read) => (positions) => read(positions).fill(1, -1));
const withWrongTests = inMade(({ periodTests }) => ({
  periodTests: periodTests.map((each) => ({ ...each, holds: !each.holds })),
}));

const TAMPERINGS = [
  [merge.lifespan, changed("now", (now) => now + 9)],
  [merge.lifespan, changed("now", (now) => now - 1)],
  [merge.followsTheSchedule, changed("now", (now) => now + 1)],
  [merge.followsTheSchedule, changed("halves", withoutLast)],
  [merge.fewWitnessesAreListed, inSegment(() => ({ kind: "sparse" }))],
  [merge.fewWitnessesAreListed, inSegment(({ centres }) => ({ centres: centres.slice(1) }))],
  [merge.periodIsTrue, changed("trueRun", () => undefined)],
  [merge.keepsLiveCentres, inSegment(() => ({ centres: [] }))],
  [merge.keepsLiveCentres, inSegment(({ anchor }) => ({ anchor: anchor + 1 }))],
  [merge.keepsLiveCentres, inSegment(() => ({ period: 4 }))],
  [merge.describesTheWitnesses, inSegment(({ anchor }) => ({ anchor: anchor - 1 }))],
  [birth.hasItsLevels, inSegment(({ levels }) => ({ levels: levels.slice(1) }))],
  [birth.hasItsBlocks, inLevels(({ block }) => ({ block: 2 * block }))],
  [birth.hasItsBlocks, inLevels(() => ({ run: undefined }))],
  [birth.servesItsLengths, inFigures("shortest")],
  [birth.solvesItsCongruence, inFigures("modulus")],
  [birth.searchesOnTheGrid, inSegment(({ start }) => ({ start: start + 1 }))],
  ...[-1, 1].flatMap((by) => ["left", "right"].map((end) => [birth.findsTheEnds, inRun(end, by)])),
  [birth.findsTheMiddle, inFigures("firstHopefulCentre")],
  [partition.addsTheNewestCentre, changed("newest", (newest) => ({ ...newest, centres: [] }))],
  [partition.runsEverySegment, changed("visited", withoutLast)],
  [partition.keepsWhatIsNotEmpty, changed("stored", (stored) => [...stored, { start: 0, size: 1 }])],
  [partition.hasItsShape, changed("now", (now) => now + 1)],
  [partition.coversLiveCentres, changed("stored", withoutLast)],
  [sparse.runsWhatIsDue, alsoRan((tested) => tested)],
  [sparse.keepsLiveCentres, inSegment(() => ({ centres: [] }))],
  [sparse.dropsDeadCentres, changed("segment", (_, { before }) => before)],
  [dense.runsOnlyWhatIsDue, alsoRan((tested) => tested)],
  [dense.runsOnlyWhatIsDue, alsoRan((_, { now }) => [now - 1])],
  [dense.testsEachNewBlock, inMade(() => ({ periodTests: [] }))],
  [dense.keepsItsDescription, inSegment(({ anchor }) => ({ anchor: anchor + 1 }))],
  [dense.keepsItsDescription, inLevels(({ level }) => ({ level: level + 1 }))],
  [dense.followsItsRun, inRun("right", -1)],
  [dense.followsItsRun, inRun("left", 1)],
  [dense.runsTheLeftmostFive, inMade(({ tested }) => ({ tested: tested.slice(1) }))],
  [dense.runsFewProcesses, alsoRan((tested) => [...tested, ...tested])],
  [dense.runsFromTheMiddle, inMade(({ tested }) => ({ tested: tested.slice(0, 6) }))],
  [dense.buffersItsSuccesses, inSegment(({ centres }) => ({ centres: centres.toReversed() }))],
  [comparison.searchHasBlocks, alsoRead(() => Number.NaN)],
  [comparison.searchReadsGhosts, alsoRead(() => -64)],
  [comparison.sparseReadsLandmarks, alsoRead((now) => now + 1)],
  [comparison.denseReadsLandmarks, alsoRead((now) => now - 0.5)],
  [comparison.processIsRight, inMade(() => ({ succeeded: [] }))],
  [comparison.periodTestIsRight, withWrongTests],
  ...fingerprint.areTrue.map((invariant) => [invariant, withWrongResidues]),
  [total.suffixIsLeftmost, changed("suffixStart", (start) => start + 2)],
  [total.riskAddsUp, changed("risk", (risk) => 0.999 * risk)],
  [total.equalsTheSlowVersion, changed("stored", withoutLast)],
  [total.equalsTheSlowVersion, changed("suffixStart", (start) => start + 2)],
  [total.reportsItsRisk, changed("failureBound", () => 0)],
  [total.countsItsLandmarks, changed("words", () => 100)],
];

test("nothing is reported when nothing is changed", () => {
  expect([violationOn("even"), violationOn("any")]).toEqual([undefined, undefined]);
});

test.each(TAMPERINGS.map(([invariant, tamper]) => ({ rule: invariant.rule, invariant, tamper })))(
  "$rule catches tampering %#",
  ({ invariant, tamper }) => {
    const { check } = invariant;
    vi.spyOn(invariant, "check").mockImplementation((seen) => check(tamper(seen)));
    expect(violationOn()).toMatchObject({ rule: invariant.rule, invariant: invariant.meaning });
  },
);

test("every invariant is tampered with", () => {
  const tampered = new Set(TAMPERINGS.map(([invariant]) => invariant));
  expect(INVARIANTS.filter((invariant) => !tampered.has(invariant))).toEqual([]);
});

/** Replaces a method by `faulty`, which is given the true one and its arguments. */
function plant(owner, method, faulty) {
  const original = owner.prototype[method];
  vi.spyOn(owner.prototype, method).mockImplementation(function (...operands) {
    return faulty.call(this, original.bind(this), ...operands);
  });
}

test.each([
  ["SuccessBuffer", "add", (add, centre, meter) => centre % 7 > 0 && add(centre, meter)],
  ["PeriodicRun", "follow", () => {}],
  ["AssociatedLevel", "simulate", (simulate, sketch) => [simulate(sketch), simulate(sketch)]],
  ["AssociatedLevel", "simulate", (_, sketch) => sketch.runProcess(-1000)],
  ["Fingerprints", "extend", (extend, symbol, _, copy) => extend(symbol, symbol + 1, copy)],
  ["Fingerprints", "isPalindrome", () => true],
  ["Fingerprints", "areEqual", () => false],
  ["Partition", "mergePair", (mergePair, rank, start) => rank < 2 && mergePair(rank, start)],
  ["Ring", "locate", (locate, position, prefix) => locate(position === 3 ? 1 : position, prefix)],
])("a fault in %s.%s is traced to it", (owner, method, faulty) => {
  const owners = { AssociatedLevel, Fingerprints, Partition, PeriodicRun, Ring, SuccessBuffer };
  plant(owners[owner], method, faulty);
  expect(violationOn().sources[0].name).toBe(`${owner}.${method}`);
});

test("a turn that never ends is stopped, and what was running is named", () => {
  plant(SparseSegment, "run", (_, sketch) => {
    for (;;) sketch.runProcess(sketch.now);
  });
  expect(violationOn()).toMatchObject({
    step: 1,
    rule: "operations",
    sources: expect.arrayContaining([{ file: "optimized/sketch.ts", name: "Sketch.runProcess" }]),
  });
});

test("a crash names the function that was running", () => {
  plant(PeriodicRun, "follow", (follow) => follow(undefined));
  expect(violationOn()).toMatchObject({
    rule: "crash",
    sources: expect.arrayContaining([{ file: "optimized/periodic-run.ts", name: "PeriodicRun.follow" }]),
  });
});

test("in mode any, a violation counts symbols of the text and not steps of the even stream", () => {
  plant(SuccessBuffer, "add", (add, centre, meter) => add(centre + 1, meter));
  const violation = violationOn("any");
  expect(violation.site).toEqual({
    time: 32,
    segment: { start: 16, end: 20 },
    centre: 17.5,
    expected: [19.5, 19, 18.5, 18, 17.5],
    found: [20, 19.5, 19, 18.5, 18],
  });
  expect(violationRows(violation).slice(1, 6)).toEqual([
    ["paper", "Lemma 4.5"],
    ["at", "segment [16, 20), centre 17.5, after 32 symbols"],
    ["expected", "the buffer [19.5, 19, 18.5, 18, 17.5]"],
    ["found", "[20, 19.5, 19, 18.5, 18]"],
    ["kept by", "SuccessBuffer.add in optimized/buffer.ts"],
  ]);
});
