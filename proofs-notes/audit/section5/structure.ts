// Checks Lemmas 5.5 and 5.6, which say which centres between the copies in u·w^k·v can reach the end of the text.

import type { Claim, SearchOutcome } from "../claim.js";
import { firstFailure, nest, range, words, wordsOfLength } from "../search.js";
import { isPalindrome, radius, reaches, reverse } from "../strings.js";

/** u·w^k·v, where w is a palindrome and u another word of its length. */
export interface RepeatedWord {
  readonly before: string;
  readonly word: string;
  readonly copies: number;
  readonly after: string;
}

export const RUNS = "binary words, by |w| up to 4, then k up to 8";

export function* runs(endings: (word: string) => Iterable<string>): Generator<RepeatedWord> {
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

export function textOf({ before, word, copies, after }: RepeatedWord): string {
  return before + word.repeat(copies) + after;
}

function describeRun({ before, word, copies, after }: RepeatedWord): string {
  return `u = ${before}, w = ${word}, k = ${copies}, then ${after || "nothing"}`;
}

/** To reach h in any longer text, a centre must match the copies on its nearer side and `extra` words more. */
function searchClosed(extra: number): SearchOutcome {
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
export function searchLeftHalf(lastAlpha: (copies: number) => number): SearchOutcome {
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

/** Whether the centre i + α·|w| reaches h, by the exact repair of Lemma 5.6. */
function reachesByRepair({ before, word, copies, after }: RepeatedWord, alpha: number): boolean {
  if (alpha === copies / 2 + 1) return before.endsWith(reverse(after));
  return alpha > copies / 2 + 1 && word.startsWith(after);
}

export function searchExact(predicts: typeof reachesByRepair = reachesByRepair): SearchOutcome {
  return firstFailure(
    nest(runs(shortEndings), (run) => range(1, run.copies)),
    ([run, alpha]) => {
      const text = textOf(run);
      return (
        reaches(text, 1 + alpha * run.word.length, text.length) !== predicts(run, alpha) &&
        `${describeRun(run)}: α = ${alpha} is misjudged`
      );
    },
  );
}

/** The middle centre may succeed alone, which the proof and the paragraph after it allow. */
function searchRightHalf(): SearchOutcome {
  return firstFailure(runs(shortEndings), (run) => {
    const text = textOf(run);
    const succeeds = (alpha: number): boolean => reaches(text, 1 + alpha * run.word.length, text.length);
    const alphas = [...range(Math.ceil(run.copies / 2) + 1, run.copies)];
    const good = alphas.find((alpha) => alpha !== run.copies / 2 + 1 && succeeds(alpha));
    const bad = alphas.find((alpha) => !succeeds(alpha));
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
  finding: "The radius in its proof is one word too short",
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
  survives: "The lemma stands as printed.",
  theorems: {
    lemma_5_5: ["all", "the lemma"],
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
  reading:
    "The proof also lets the middle centre α = k/2 + 1 succeed alone, so that is granted. But it " +
    "can fail alone too, for every even k from 4 on, so this is no edge condition.",
  verdict: "false",
  finding: "“All or none” fails at the middle centre",
  checks: [
    {
      target: "statement",
      asserts: "From α = ⌈k/2⌉ + 1 on, all reach h, or none does, or only the middle one does.",
      evidence: "enumerated",
      over: RUNS,
      search: searchRightHalf,
      repair: {
        says:
          "Let v be the letters after w^k. A centre with α > k/2 + 1 reaches h exactly when v is a prefix of " +
          "w, that with α = k/2 + 1 exactly when vᴿ is a suffix of u, and no other does.",
        search: () => searchExact(),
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
  survives:
    "The lemma holds for every other centre. The simulation of Theorem 5.7 must run the middle one as " +
    "well.",
  theorems: {
    lemma_5_6: ["the lemma off the middle", "the repaired lemma, but for the middle centre"],
    printed_5_6_fails_at_the_middle: ["that it fails at the middle", "the refutation"],
  },
  code: CODE,
};
