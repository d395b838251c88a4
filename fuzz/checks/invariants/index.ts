// This file lists the invariants of `optimized`, by the moment at which they are checked. They hold on short texts and
// at far positions alike. Together they allow only one state after each step, given the state before it, except that
// counts of work and memory are only bounded.
//
// Each list is in the order of cause and effect, so the first invariant to break is the one nearest to the fault.

import * as birth from "./about/births.js";
import * as comparison from "./about/comparisons.js";
import * as dense from "./about/dense.js";
import * as fingerprint from "./about/fingerprints.js";
import * as merge from "./about/merges.js";
import * as partition from "./about/partition.js";
import * as sparse from "./about/sparse.js";
import * as total from "./about/totals.js";
import type { Invariant } from "./invariant.js";
import type { BirthMoment, DenseTurn, EndMoment, MergeMoment, StepMoment, Turn, Work } from "./moments.js";

/** When a comparison gives a wrong result, the fingerprints that it read are looked at first. */
const COMPARISONS: Invariant<Work>[] = [
  ...fingerprint.areTrue,
  comparison.processIsRight,
  comparison.periodTestIsRight,
];

export const ON_MERGE: Invariant<MergeMoment>[] = [
  merge.lifespan,
  merge.followsTheSchedule,
  merge.fewWitnessesAreListed,
  merge.periodIsTrue,
  merge.keepsLiveCentres,
  merge.describesTheWitnesses,
];

export const ON_BIRTH: Invariant<BirthMoment>[] = [
  birth.hasItsLevels,
  birth.hasItsBlocks,
  birth.servesItsLengths,
  birth.solvesItsCongruence,
  comparison.searchHasBlocks,
  comparison.searchReadsGhosts,
  birth.searchesOnTheGrid,
  ...COMPARISONS,
  birth.findsTheEnds,
  birth.findsTheMiddle,
];

/** At the end of a step, before the turns of its segments are looked at. */
export const ON_PARTITION: Invariant<StepMoment>[] = [
  partition.addsTheNewestCentre,
  partition.runsEverySegment,
  partition.keepsWhatIsNotEmpty,
  partition.hasItsShape,
];

export const ON_SPARSE_TURN: Invariant<Turn>[] = [
  sparse.runsWhatIsDue,
  comparison.sparseReadsLandmarks,
  ...COMPARISONS,
  sparse.keepsLiveCentres,
  sparse.dropsDeadCentres,
];

export const ON_DENSE_TURN: Invariant<DenseTurn>[] = [
  dense.runsOnlyWhatIsDue,
  dense.testsEachNewBlock,
  comparison.denseReadsLandmarks,
  ...COMPARISONS,
  dense.keepsItsDescription,
  dense.followsItsRun,
  dense.runsTheLeftmostFive,
  dense.runsFewProcesses,
  dense.runsFromTheMiddle,
  dense.buffersItsSuccesses,
];

export const ON_STEP: Invariant<StepMoment>[] = [
  total.suffixIsLeftmost,
  total.riskAddsUp,
  total.equalsTheSlowVersion,
];

export const ON_END: Invariant<EndMoment>[] = [
  ...fingerprint.areTrue,
  partition.coversLiveCentres,
  total.reportsItsRisk,
  total.countsItsLandmarks,
];

/** These look for the cause when a step has ended in an error, by what the engine was busy with. */
export const ON_TROUBLE: Record<"search" | "sparse" | "dense", Invariant<Work>[]> = {
  search: [comparison.searchHasBlocks, comparison.searchReadsGhosts],
  sparse: [comparison.sparseReadsLandmarks],
  dense: [comparison.denseReadsLandmarks],
};

export const INVARIANTS: readonly Omit<Invariant<never>, "check">[] = [
  ...new Set([
    ...ON_MERGE,
    ...ON_BIRTH,
    ...ON_PARTITION,
    ...ON_SPARSE_TURN,
    ...ON_DENSE_TURN,
    ...ON_STEP,
    ...ON_END,
    ...Object.values(ON_TROUBLE).flat(),
  ]),
];
