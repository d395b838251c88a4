// Lists the aimed checks. Each one calls a part of an engine directly, to reach what whole cases almost never do. They
// were written for generated faults that the fuzzer missed. `npm test` runs them all, and each throws if it fails.

import { checkGrowingRing, checkResidues } from "./base.js";
import { checkConfirm } from "./confirm.js";
import { checkRefinedAnswers } from "./exact.js";
import { checkArchivedPlanes, checkSieveLanes, checkUnpairedBytes, checkWindowEdge } from "./list.js";
import {
  checkBudgets,
  checkFullRing,
  checkHighLevels,
  checkHugeLevels,
  checkLargestProducts,
  checkLastWitness,
  checkLongestRuns,
  checkNearCollisions,
  checkReportedFigures,
} from "./optimized.js";
import {
  checkDistantSlots,
  checkFigures,
  checkHugeCertainLength,
  checkHugeLayout,
  checkLargeTurns,
  checkLateWidening,
  checkShrinkingRings,
  checkTablesInTurns,
  checkWaking,
} from "./realtime.js";

export interface AimedCheck {
  readonly name: string;
  /** It is run against the faults in these files. */
  readonly files: RegExp;
  run(): void;
}

export const AIMED_CHECKS: readonly AimedCheck[] = [
  { name: "near collisions", files: /^optimized\/fingerprints/, run: checkNearCollisions },
  { name: "largest products", files: /^optimized\/arithmetic/, run: checkLargestProducts },
  { name: "budgets", files: /^optimized\/(budget|constants|associated-level)/, run: checkBudgets },
  {
    name: "reported figures",
    files: /^optimized\/(engine|dense|sparse|partition|landmarks)/,
    run: checkReportedFigures,
  },
  { name: "huge levels", files: /^optimized\/landmarks/, run: checkHugeLevels },
  { name: "last witness", files: /^optimized\/merge/, run: checkLastWitness },
  { name: "longest runs", files: /^optimized\/periodic-run/, run: checkLongestRuns },
  { name: "full ring", files: /^optimized\/(ring|landmarks)/, run: checkFullRing },
  { name: "high levels", files: /^optimized\/associated-level/, run: checkHighLevels },
  { name: "confirm", files: /^scan\/realtime\/assembly\/confirm/, run: checkConfirm },
  { name: "huge layout", files: /^scan\/realtime\/(layout|rule)/, run: checkHugeLayout },
  {
    name: "huge certain length",
    files: /^scan\/realtime\/(layout|engine|assembly\/(kernel|rule))/,
    run: checkHugeCertainLength,
  },
  { name: "distant slots", files: /^scan\/realtime\/assembly\/prefixes/, run: checkDistantSlots },
  { name: "late widening", files: /^scan\/realtime\/assembly\/window/, run: checkLateWidening },
  { name: "figures", files: /^scan\/realtime\/(budget|engine|kernel)/, run: checkFigures },
  { name: "large turns", files: /^scan\/realtime\/workspace/, run: checkLargeTurns },
  { name: "shrinking rings", files: /^scan\/realtime\/workspace/, run: checkShrinkingRings },
  { name: "waking", files: /^scan\/realtime\/assembly\/(kernel|lazy)/, run: checkWaking },
  { name: "tables in turns", files: /^scan\/realtime\/assembly\/tables/, run: checkTablesInTurns },
  { name: "refined answers", files: /^scan\/exact\/(refiner|prefix)/, run: checkRefinedAnswers },
  { name: "residues", files: /^scan\/base\/field/, run: checkResidues },
  { name: "growing ring", files: /^scan\/base\/ring/, run: checkGrowingRing },
  { name: "archived planes", files: /^scan\/list\/text/, run: checkArchivedPlanes },
  { name: "window edge", files: /^scan\/list\/(lister|text\/window)/, run: checkWindowEdge },
  { name: "sieve lanes", files: /^scan\/list\/(assembly|candidates\/sieve)/, run: checkSieveLanes },
  { name: "unpaired bytes", files: /^scan\/list\/assembly\/pairs/, run: checkUnpairedBytes },
];
