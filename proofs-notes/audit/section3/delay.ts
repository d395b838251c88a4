// Checks Lemma 3.4, which bounds how long a process may have to wait for a landmark.

import type { Claim, SearchOutcome } from "../claim.js";
import {
  additiveLevels,
  describeLevels,
  isLandmark,
  type Levels,
  mirror,
  PAPER_SIZE,
  uniformLevels,
} from "../printed/landmarks.js";
import { firstFailure, nest, range } from "../search.js";

const TOPS = [...range(0, 4)];

/** The two kinds of scheme that the paper uses: in both, the last level reaches back to the start. */
export function usedSchemes(size: number): Levels[] {
  return [uniformLevels(size), ...TOPS.map((top) => additiveLevels(top, size))];
}

export const DELAYS = "ℓ up to 6, then 256 values of c, on schemes with L ≤ 4 or with levels without end";

/** The least centre whose mirror is not negative when its window opens. */
export const firstSafeCentre = (delay: number): number => 5 * delay + 2;

export function searchDelay(
  schemes: readonly Levels[],
  firstCentre: (delay: number) => number,
): SearchOutcome {
  const delays = [...range(0, 6)].map((exponent) => 2 ** exponent - 1);
  const windows = nest(delays, (delay) => range(firstCentre(delay), firstCentre(delay) + 255));
  return firstFailure(
    nest(windows, () => schemes),
    ([[delay, centre], levels]) => {
      const [first, last] = [centre + 5 * delay, centre + 6 * delay];
      for (const now of range(first, last)) if (isLandmark(levels, mirror(centre, now), now)) return false;
      return `${describeLevels(levels)}, Δ = ${delay}, c = ${centre}: for h in [${first}, ${last}], 2c − h − 2 lies in [${mirror(centre, last)}, ${mirror(centre, first)}] and is never a landmark`;
    },
  );
}

const searchRepaired = (): SearchOutcome => searchDelay(usedSchemes(PAPER_SIZE), firstSafeCentre);

export const DELAY: Claim = {
  id: "3.4",
  title: "Lemma 3.4: every process runs soon enough",
  statement:
    "If every level keeps at least 12 landmarks, then for each Δ = 2^ℓ − 1 and each centre c, 2c − h − " +
    "2 is a landmark at some step h from c + 5Δ to c + 6Δ.",
  reading:
    "A landmark is a prefix of the text, so position 0 counts and negative positions do not. The " +
    "lemma is about centres whose mirror lies in the text, and its proof takes the last level to " +
    "reach back to the start.",
  verdict: "typo",
  finding: "It omits edge conditions at the text's start and on the last level",
  checks: [
    {
      target: "notation",
      asserts: "It holds for every centre.",
      evidence: "enumerated",
      over: DELAYS,
      search: () => searchDelay(usedSchemes(PAPER_SIZE), () => 1),
      repair: {
        says:
          "Ask for c ≥ 5Δ + 2. A centre nearer the start is dead by then, but never fails a test: see " +
          "4.6.",
        search: searchRepaired,
      },
    },
    {
      target: "notation",
      asserts: "Away from the start, it holds when the last level also keeps just 12.",
      evidence: "enumerated",
      over: "ℓ up to 6, then 256 values of c from 6Δ + 2, with L ≤ 4",
      search: () =>
        searchDelay(
          TOPS.map((top) => uniformLevels(PAPER_SIZE, top)),
          (delay) => 6 * delay + 2,
        ),
      repair: {
        says: "Ask for ℓ ≤ L, or for a last level that reaches back to the start, as the proof assumes.",
        search: searchRepaired,
      },
    },
  ],
  survives:
    "The lemma holds for every live centre on the schemes of Theorems 3.2 and 3.3, and the paper needs " +
    "no more.",
  theorems: {
    lemma_3_4: ["all", "the conclusion holds exactly when c ≥ 5Δ + 2"],
    printed_3_4_fails_near_start: "the strict reading fails near the start",
    printed_3_4_fails_on_bounded_top: "and above a bounded last level",
  },
  code: ["proofs-notes/audit/section3/delay.ts", "reference/landmarks.ts"],
};
