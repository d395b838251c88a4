// Lemmas 5.5 and 5.6: which of the centres between the copies in u·w^k·v can reach the end of the text.

import type { Claim, Outcome } from "../claim.js";
import { firstFailure, nest, range, words, wordsOfLength } from "../search.js";
import { isPalindrome, radius, reaches } from "../strings.js";

/** u·w^k·v, where w is a palindrome and u another word of its length. */
export interface Run {
  readonly before: string;
  readonly word: string;
  readonly copies: number;
  readonly after: string;
}

export const RUNS = "binary words, by |w| up to 4, then k up to 8";

export function* runs(endings: (word: string) => Iterable<string>): Generator<Run> {
  for (const [width, copies] of nest(range(1, 4), () => range(1, 8))) {
    for (const [before, word] of nest(wordsOfLength("ab", width), () => wordsOfLength("ab", width))) {
      if (before === word || !isPalindrome(word)) continue;
      for (const after of endings(word)) yield { before, word, copies, after };
    }
  }
}

export const shortEndings = (word: string): Iterable<string> => words("ab", 0, word.length - 1);
const otherEndings = (word: string): string[] =>
  [...wordsOfLength("ab", word.length)].filter((after) => after !== word);

export function textOf({ before, word, copies, after }: Run): string {
  return before + word.repeat(copies) + after;
}

function describeRun({ before, word, copies, after }: Run): string {
  return `u = ${before}, w = ${word}, k = ${copies}, then ${after || "nothing"}`;
}

/** To reach h in any longer text, a centre must match the copies on its nearer side and `extra` words more. */
function searchClosed(extra: number): Outcome {
  return firstFailure(
    nest(runs(otherEndings), (run) => range(1, run.copies)),
    ([run, alpha]) => {
      const width = run.word.length;
      const needed = (Math.min(alpha - 1, run.copies + 1 - alpha) + extra) * width;
      const isOffMiddle = alpha !== run.copies / 2 + 1;
      return (
        isOffMiddle &&
        radius(textOf(run), 1 + alpha * width) >= needed &&
        `${describeRun(run)}: α = ${alpha} has radius ${needed}, with no contradiction`
      );
    },
  );
}

/** Up to `lastAlpha`, a centre must fail within u, so that no text before u can help it. */
export function searchLeftHalf(lastAlpha: (copies: number) => number): Outcome {
  return firstFailure(
    nest(runs(shortEndings), (run) => range(1, lastAlpha(run.copies))),
    ([run, alpha]) => {
      const [text, centre] = [textOf(run), 1 + alpha * run.word.length];
      return (
        (radius(text, centre) === centre - 1 || reaches(text, centre, text.length)) &&
        `${describeRun(run)}: α = ${alpha} does not fail`
      );
    },
  );
}

function searchRightHalf(firstAlpha: (copies: number) => number): Outcome {
  return firstFailure(runs(shortEndings), (run) => {
    const text = textOf(run);
    const succeeds = (alpha: number): boolean => reaches(text, 1 + alpha * run.word.length, text.length);
    const alphas = [...range(firstAlpha(run.copies), run.copies)];
    const [good, bad] = [alphas.find(succeeds), alphas.find((alpha) => !succeeds(alpha))];
    return (
      good !== undefined &&
      bad !== undefined &&
      `${describeRun(run)}: α = ${good} reaches h, and α = ${bad} does not`
    );
  });
}

const CODE = ["proofs-notes/audit/section5/structure.ts", "optimized/periodic-run.ts"];

export const CLOSED_RUN: Claim = {
  id: "5.5",
  title: "Lemma 5.5: a run broken on both sides",
  statement:
    "In u·w^k·v at position i, where w is a palindrome and u and v are other words of its length, of " +
    "the centres i + α·|w| for α from 1 to k only α = k/2 + 1 can reach h.",
  verdict: "typo",
  finding: "The lemma is right; the radius in its proof is one word short",
  checks: [
    {
      target: "statement",
      asserts: "Every other centre meets a mismatch within u·w^k·v, whatever text surrounds it.",
      evidence: "enumerated",
      over: RUNS,
      search: () => searchClosed(1),
    },
    {
      target: "notation",
      asserts: "Off the middle, a radius of min(α − 1, k + 1 − α)·|w| forces u or v to be w.",
      evidence: "enumerated",
      over: RUNS,
      search: () => searchClosed(0),
      repair: {
        says:
          "That radius covers only copies of w. Reaching h takes |w| more, which gives the " +
          "contradiction.",
        search: () => searchClosed(1),
      },
    },
  ],
  survives: "The lemma, as printed.",
  theorems: {
    lemma_5_5: "the lemma",
  },
  code: CODE,
};

export const OPEN_RUN: Claim = {
  id: "5.6",
  title: "Lemma 5.6: a run that goes on to the end",
  statement:
    "If u·w^k at position i is followed by fewer than |w| letters, where w is a palindrome and u " +
    "another word of its length, then no centre i + α·|w| with α ≤ ⌈k/2⌉ reaches h, and of those with " +
    "⌈k/2⌉ < α ≤ k either all do or none.",
  verdict: "false",
  finding: "“All or none” fails at the middle centre",
  checks: [
    {
      target: "statement",
      asserts: "From α = ⌈k/2⌉ + 1 on, all reach h or none does.",
      evidence: "enumerated",
      over: RUNS,
      search: () => searchRightHalf((copies) => Math.ceil(copies / 2) + 1),
      repair: {
        says: "Say it of α > k/2 + 1. For even k the middle centre faces u, not w, and may go either way.",
        search: () => searchRightHalf((copies) => Math.floor(copies / 2) + 2),
      },
    },
    {
      target: "statement",
      asserts: "No centre with α ≤ ⌈k/2⌉ reaches h, whatever text comes before u.",
      evidence: "enumerated",
      over: RUNS,
      search: () => searchLeftHalf((copies) => Math.ceil(copies / 2)),
    },
  ],
  survives: "The lemma off the middle. The simulation must run that centre as one more: see 5.7.",
  theorems: {
    lemma_5_6: "the repaired lemma",
    printed_5_6_fails_at_the_middle: "the refutation",
  },
  code: CODE,
};
