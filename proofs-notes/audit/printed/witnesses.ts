// Lists the witnesses: texts on which the printed algorithm breaks its guarantee.

import { additive, type Guarantee, multiplicative } from "../../../core/guarantee.js";
import { reverse } from "../strings.js";

export interface Witness {
  /** Links to the page of `explain` hold this name, so it must keep its text and its guarantee. */
  readonly name: string;
  /** The number of the theorem whose construction is at fault, which is also the id of its claim. */
  readonly statement: string;
  readonly text: string;
  /** The guarantee in length, for even palindromes. The paper's error of 2^L in radius is 2^(L+1) here. */
  readonly guarantee: Guarantee;
  /** The number of symbols after which the three figures below are taken. */
  readonly step: number;
  /** The answer on the default reading. */
  readonly printed: number;
  /** The highest answer on any reading that we model. */
  readonly best: number;
  /** The length of the longest even palindrome. */
  readonly right: number;
}

/** The text b^wrap a^run b^wrap. */
export function wrapped(wrap: number, run: number): string {
  return "b".repeat(wrap) + "a".repeat(run) + "b".repeat(wrap);
}

/** A text whose even palindromes all have their centre just after `half` symbols. None reaches the start. */
function mirroredAt(half: number): string {
  const left = "abc".repeat(half).slice(0, half);
  return left + reverse(left.slice(1));
}

/** Each of these fails on every reading that we model. The first is the headline. */
export const WITNESSES: readonly Witness[] = [
  {
    name: "skipped-gcd",
    statement: "4.6",
    text: wrapped(16, 288),
    guarantee: additive(8),
    step: 320,
    printed: 282,
    best: 286,
    right: 320,
  },
  {
    name: "skipped-gcd-shortest",
    statement: "4.6",
    text: wrapped(3, 266),
    guarantee: additive(8),
    step: 272,
    printed: 262,
    best: 262,
    right: 272,
  },
  {
    name: "missed-middle",
    statement: "5.7",
    text: wrapped(61, 372),
    guarantee: additive(8),
    step: 479,
    printed: 454,
    best: 454,
    right: 464,
  },
  {
    name: "one-landmark",
    statement: "3.1",
    text: mirroredAt(32),
    guarantee: multiplicative(3),
    step: 63,
    printed: 0,
    best: 0,
    right: 62,
  },
];

/**
 * These show the same faults on the default reading, but another reading gets them right, so the audit charges
 * the paper with none of them. The page of `explain` offers them as examples.
 */
export const DEFAULT_READING_WITNESSES: readonly Witness[] = [
  {
    name: "late-start",
    statement: "5.7",
    text: wrapped(16, 92),
    guarantee: additive(2),
    step: 117,
    printed: 106,
    best: 110,
    right: 110,
  },
  {
    name: "late-start-coarse",
    statement: "5.7",
    text: wrapped(18, 218),
    guarantee: additive(8),
    step: 240,
    printed: 216,
    best: 222,
    right: 226,
  },
  {
    // At ε = 1 the proof of Theorem 3.1 also allows the landmarks of Theorem 3.3, which are enough.
    name: "few-landmarks",
    statement: "3.1",
    text: mirroredAt(32),
    guarantee: multiplicative(1),
    step: 63,
    printed: 0,
    best: 0,
    right: 62,
  },
];
