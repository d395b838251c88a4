// The texts that the page offers: a few lessons, and the audit's witnesses against the printed algorithm.

import { additive, type Guarantee, multiplicative } from "../../core/guarantee.js";
import type { Mode } from "../../core/mode.js";
import { DEFAULT_READING_WITNESSES, WITNESSES, type Witness } from "../../proofs-notes/audit/as-printed.js";

export interface Example {
  readonly name: string;
  readonly title: string;
  /** What to look at. */
  readonly note: string;
  readonly text: string;
  readonly mode: Mode;
  readonly guarantee: Guarantee;
  readonly step: number;
  /** Of a witness: the theorem at fault. */
  readonly statement?: string;
}

/** The first is what an empty page opens with. */
export const LESSONS: readonly Example[] = [
  {
    name: "two-runs",
    title: "Two periodic runs meet",
    note:
      "The text is (abba)¹⁰⁰ cc (abba)¹⁵⁰. In the second run, the centres left of its middle are dead and the rest " +
      "are alive. Step on, and watch the few tests follow that middle through a dense segment.",
    text: `${"abba".repeat(100)}cc${"abba".repeat(150)}`,
    mode: "even",
    guarantee: multiplicative(0.02),
    step: 904,
  },
  {
    name: "sentence",
    title: "One live centre",
    note:
      "In ordinary text nearly every centre dies at once, so segments are empty or sparse. Step on: the one " +
      "that lives is tested only when its mirror is a landmark, and it waits in between.",
    text: "sheaskedarewenotdrawnonwardwefewdrawnonwardtoneweraandnobodyknew",
    mode: "any",
    guarantee: additive(6),
    step: 44,
  },
  {
    name: "first-dense",
    title: "The first dense segment",
    note:
      "On one repeated letter no centre dies. This is the first step at which two halves bring more than four " +
      "live centres to a merge, so a period takes the place of the list.",
    text: "a".repeat(400),
    mode: "even",
    guarantee: multiplicative(0.25),
    step: 64,
  },
  {
    name: "broken-run",
    title: "The period breaks",
    note:
      "The run (AT)¹²⁰ stands between flanks that pair. It has just ended, and all its centres have died but the " +
      "middle one. Step on, and the merges turn its dense segments back into sparse ones.",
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
    title: "skipped gcd",
    fault:
      "a merge leaves out the period of a half whose buffer is full, and live centres drop out of the description",
  },
  "3.1": {
    title: "few landmarks",
    fault: "for ε ≥ 1 it keeps one landmark a level, so a centre's mirror may never be a landmark",
  },
};

function exampleOf(witness: Witness): Example {
  const { name, statement, text, guarantee, step, printed, best, right } = witness;
  const { title, fault } = FAULTS[statement];
  const isOnEveryReading = WITNESSES.includes(witness);
  const readings = isOnEveryReading
    ? `No reading that we model answers more than ${best}.`
    : "Another reading of the paper gets this text right, so it only illustrates the fault.";
  const note =
    `At step ${step} the algorithm as printed answers ${printed}, where the true length is ${right}: ${fault}. ` +
    `${readings} The drawings show the repaired algorithm.`;
  const named = `Theorem ${statement}, ${title}: ${printed} for ${right}${isOnEveryReading ? "" : ", on some readings"}`;
  return { name, title: named, note, text, mode: "even", guarantee, step, statement };
}

export const WITNESS_EXAMPLES: readonly Example[] = [...WITNESSES, ...DEFAULT_READING_WITNESSES].map(
  exampleOf,
);
export const EXAMPLES: readonly Example[] = [...LESSONS, ...WITNESS_EXAMPLES];
