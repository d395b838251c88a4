// This file lists the texts that the page offers: a few lessons, and the audit's texts that the printed algorithm gets
// wrong.

import { additive, type Guarantee, multiplicative } from "../../core/guarantee.js";
import type { Mode } from "../../core/mode.js";
import { DEFAULT_READING_WITNESSES, WITNESSES, type Witness } from "../../proofs-notes/audit/as-printed.js";

export interface Example {
  readonly name: string;
  readonly title: string;
  /** Says what the text is. It must be true at every step, so what the panels show is left to panels/lesson.ts. */
  readonly note: string;
  readonly text: string;
  readonly mode: Mode;
  readonly guarantee: Guarantee;
  readonly step: number;
  /** Where the printed algorithm is wrong on this text, this says why. */
  readonly fault?: string;
}

/** A page that was made without an input opens on the first. */
export const LESSONS: readonly Example[] = [
  {
    name: "two-runs",
    title: "Two periodic runs meet",
    note:
      "The text is abba 100 times, then cc, then abba 150 times. A periodic run has many live centres. Step on, " +
      "and watch how a dense segment gets by with a few tests near the run's middle, however many centres it has.",
    text: `${"abba".repeat(100)}cc${"abba".repeat(150)}`,
    mode: "even",
    guarantee: multiplicative(0.02),
    step: 904,
  },
  {
    name: "sentence",
    title: "One live centre",
    note:
      "The text is a sentence with one long palindrome in it. In ordinary text nearly every centre dies at once. " +
      "Step on, and watch the one that lives: it can be tested only when its mirror is a landmark.",
    text: "sheaskedarewenotdrawnonwardwefewdrawnonwardtoneweraandnobodyknew",
    mode: "any",
    guarantee: additive(6),
    step: 44,
  },
  {
    name: "first-dense",
    title: "The first dense segment",
    note:
      "The text is the letter a, 400 times, so a centre dies only when its mirror passes the start of the text. " +
      "When a merge brings more than four centres together, a period takes the place of the list.",
    text: "a".repeat(400),
    mode: "even",
    guarantee: multiplicative(0.25),
    step: 64,
  },
  {
    name: "broken-run",
    title: "The period breaks",
    note:
      "The text is GGC 60 times, AT 120 times and GCC 60 times. When the periodic run of AT ends, at position 420, " +
      "only its middle centre can live on. Step on, and watch merges turn its dense segments into sparse ones.",
    text: `${"GGC".repeat(60)}${"AT".repeat(120)}${"GCC".repeat(60)}`,
    mode: "dna",
    guarantee: additive(2),
    step: 432,
  },
];

const FAULTS: Record<string, { title: string; fault: string }> = {
  "5.7": {
    title: "late start",
    fault:
      "in a dense segment it starts testing one centre too far right, and passes over the leftmost success",
  },
  "4.6": {
    title: "lost period",
    fault: "a merge ignores the period of a segment whose buffer is full, and so loses live centres",
  },
  "3.1": {
    title: "few landmarks",
    fault: "for ε ≥ 1 it keeps one landmark a level, so a centre's mirror may never be a landmark",
  },
};

function exampleOf({ name, statement, text, guarantee, step, printed, right }: Witness): Example {
  const { title, fault } = FAULTS[statement];
  return {
    name,
    title: `Theorem ${statement}, ${title}: ${printed} for ${right}`,
    note: "This text was built to show a fault in the printed algorithm. The drawings show the repaired algorithm.",
    fault,
    text,
    mode: "even",
    guarantee,
    step,
  };
}

export const WITNESS_EXAMPLES: readonly Example[] = [...WITNESSES, ...DEFAULT_READING_WITNESSES].map(
  exampleOf,
);
export const EXAMPLES: readonly Example[] = [...LESSONS, ...WITNESS_EXAMPLES];
