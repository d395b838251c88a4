// Checks, one at a time, the steps by which section 5 picks the few processes to run on a dense segment.

import type { SearchOutcome } from "../claim.js";
import { REPAIRED } from "../printed/algorithm.js";
import { lcm } from "../printed/arithmetic.js";
import { type DenseDescription, relevantCentres, type Version } from "../printed/description.js";
import { copiesLeft } from "../printed/extension.js";
import { additiveLevels } from "../printed/landmarks.js";
import { describeSegment, lastOf } from "../printed/partition.js";
import { chosenOffsets, firstDueCentres } from "../printed/simulation.js";
import { firstFailure, nest, powersOfTwo, range } from "../search.js";
import { abbreviate, fragment, isPalindrome, reaches } from "../strings.js";
import { type AuditTrial, mergesOf } from "../trials.js";
import { runs, shortEndings, textOf } from "./structure.js";

function denseSegments(trial: AuditTrial): DenseDescription[] {
  return mergesOf(trial, REPAIRED)
    .map(({ merged }) => merged)
    .filter((segment) => segment.kind === "dense");
}

/** Checks the choice of processes, given the exact numbers of copies on either side of c′₀. As p is even, so is |w|. */
export function searchChosen(version: Version): SearchOutcome {
  const evenRuns = [...runs(shortEndings)].filter((run) => run.word.length % 2 === 0);
  return firstFailure(
    nest(evenRuns, (run) => range(0, run.copies - 2)),
    ([run, left]) => {
      const [text, width, right] = [textOf(run), run.word.length, run.copies - left];
      const first = 1 + (left + 1) * width;
      const chosen = chosenOffsets(left, right, version);
      const successes = [...range(0, right - 1)].filter((offset) =>
        reaches(text, first + offset * width, text.length),
      );
      const missed = successes.slice(0, 5).find((offset) => !chosen.includes(offset));
      return (
        missed !== undefined &&
        `T = ${text}, w = ${run.word}, c′₀ = ${first}: t = ${missed} succeeds, but the first to run is t = ${chosen[0]}`
      );
    },
  );
}

/** Whether the copies left of c′₀, at any step, exceed those left of the segment by at most `slack`. */
export function searchLeftCount(slack: number): SearchOutcome {
  const [top, gap] = [2, 4];
  const texts = [...range(0, 7)].map((offset) => "b".repeat(offset).padEnd(200, "a"));
  return firstFailure(
    nest(texts, (text) => denseSegments({ text, levels: additiveLevels(top) })),
    ([text, segment]) => {
      const width = lcm(gap, segment.period);
      const count = (first: number): number => copiesLeft({ text, first, width, gap });
      const firsts = [...range(0, gap - 1)].flatMap((phase) =>
        firstDueCentres(segment, gap, phase).slice(0, 1),
      );
      const stored = count(segment.first);
      const other = firsts.find((first) => count(first) < stored || count(first) > stored + slack);
      return (
        other !== undefined &&
        `T = ${abbreviate(text)}, 2^λ = ${gap}: in ${describeSegment(segment)}, c′₀ is ${segment.first} at some steps and ${other} at others, with ${stored} and ${count(other)} copies on its left`
      );
    },
  );
}

/** `shift` moves w off its centre, to show that the check can fail. */
export function blockFault(trial: AuditTrial, shift = 0): string | false {
  for (const segment of denseSegments(trial)) {
    for (const [gap, centre] of nest(powersOfTwo(0, 5), () => relevantCentres(segment).slice(0, 4))) {
      const [first, last] = [centre + shift, centre + shift + lcm(gap, segment.period) - 1];
      if (last <= lastOf(segment) && !isPalindrome(fragment(trial.text, first, last))) {
        return `T = ${abbreviate(trial.text)}: w = T[${first}..${last}] is no palindrome`;
      }
    }
  }
  return false;
}
