// Tests whether the repaired algorithm, with other constants, still finds what the basic algorithm finds at every step.

import type { Effort, SearchOutcome } from "../claim.js";
import { REPAIRED } from "../printed/algorithm.js";
import { additiveLevels, uniformLevels } from "../printed/landmarks.js";
import { firstFailure, range, sized } from "../search.js";
import { type AuditTrial, SEEDED, seededTrials, suffixFault, wrappedRuns } from "../trials.js";
import { type Constants, gridSimulation, PAPER_CONSTANTS } from "./simulation.js";

/** With 14 and 16, the lengths that a segment tests straddle two boundaries between levels. */
const SIZES = [12, 14, 16, 23, 40];

export const CAMPAIGN = `runs b^j a^2k b^j, then ${SEEDED}`;

/** A short run deep inside a long palindrome is rare among seeded texts, and hardest on a small buffer. */
function* campaign(effort: Effort, sizes: readonly number[]): Generator<AuditTrial> {
  const halves = [...range(16, sized(effort, 16, 40), 3)];
  for (const size of sizes) yield* wrappedRuns(40, halves, uniformLevels(size));
  yield* wrappedRuns(260, halves, additiveLevels(0, sizes[0]));
  yield* seededTrials(sized(effort, 4, 250), sizes);
}

/** Three claims share the campaign with the paper's values, so it runs once. */
const outcomes = new Map<string, SearchOutcome>();

export function searchSurvival(
  effort: Effort,
  changed: Partial<Constants>,
  sizes: readonly number[] = SIZES,
): SearchOutcome {
  const constants = { ...PAPER_CONSTANTS, ...changed };
  const variant = { ...REPAIRED, bufferSize: constants.bufferSize, simulation: gridSimulation(constants) };
  const key = JSON.stringify([effort, constants, sizes]);
  const outcome =
    outcomes.get(key) ?? firstFailure(campaign(effort, sizes), (trial) => suffixFault(trial, variant));
  outcomes.set(key, outcome);
  return outcome;
}
