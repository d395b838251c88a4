// The audit in one screen: the rule, the findings that cost a reader most, and the order of the rest.

import { allowedError } from "../../core/guarantee.js";
import type { ClaimResult } from "./run.js";
import { abbreviate } from "./strings.js";
import { witnessNamed } from "./witness-check.js";

export const RULE =
  "Each statement is judged on the most charitable reading that the paper's own text supports. Where " +
  "passages differ or leave a choice, the one that works is taken; the algorithm is run as it stands " +
  "wherever no other passage corrects it. Errors are in radius, as in the paper's proofs, so twice as much " +
  "is allowed in length. A missing edge condition, a misprint, a misused term or a wrong constant is a slip, " +
  "unless it makes that run answer wrongly. What fails only to the letter is kept as a note. So is what fails only on a " +
  "reading that the paper does not call for, and that is no slip.";

export const CAVEATS =
  "The readings are model-labelled: a language model made them. Which arXiv version was read is unconfirmed. " +
  "The authors' later paper with Merkurev and Shur (CPM 2016) was not compared, and may well correct these points.";

function example(name: string): string {
  const { text, guarantee, step, best, right } = witnessNamed(name);
  const allowed = allowedError(guarantee, best);
  return `at most ${best} for ${right} at step ${step} of ${abbreviate(text)}, where it may be short by ${allowed}`;
}

/** Our conclusion from the verdicts on record. It is printed only when a run bears them all out. */
export const CONCLUSION =
  `As printed, the algorithm gives wrong answers on every reading that we model, such as ${example("skipped-gcd")}. ` +
  "Each fault has a small repair, which leaves the bounds of the main theorems (3.1, 4.6, 5.7, 6.3, 6.6 and 6.7) as they are.";

interface Finding {
  readonly id: string;
  readonly wrong: string;
  readonly cost: string;
  readonly repair: string;
}

/** Every claim with more than a slip, the costliest first. */
export const MAIN_FINDINGS: readonly Finding[] = [
  {
    id: "4.6",
    wrong: "A merge skips a gcd that it needs, and loses live centres",
    cost: `Wrong answers: ${example("skipped-gcd")}`,
    repair: "Always take the gcd",
  },
  {
    id: "5.7",
    wrong: "The first process to run in a dense segment is one too far right",
    cost: `Wrong answers: ${example("missed-middle")}`,
    repair: "Start one earlier, and run six",
  },
  {
    id: "3.1",
    wrong: "For ε ≥ 1, one landmark a level is too few",
    cost: "Wrong answers: 0, on palindromes of unbounded length",
    repair: "Keep 4 a level; below ε = 2, use Theorem 3.3",
  },
  {
    id: "6.4",
    wrong: "O(log n) bits solve the “hard” distribution",
    cost: "A broken proof, on which the lower bounds 6.6 and 6.7 rest",
    repair: "End each text with one fixed letter, repeated",
  },
  {
    id: "5.6",
    wrong: "“All or none” fails at the middle centre",
    cost: "A false lemma, which 5.7 uses",
    repair: "Treat that centre apart",
  },
];

type Rank = readonly [heading: string, belongs: (result: ClaimResult) => boolean];

/** By what they cost a reader. A claim goes into the first that takes it. */
const RANKS: readonly Rank[] = [
  ["Wrong answers", (result) => result.changesAnswers],
  ["Broken proofs", (result) => result.verdict === "gap" || result.verdict === "false"],
  ["Slips", (result) => result.verdict === "typo"],
  ["Claims that hold", (result) => result.thresholds.length === 0],
  ["Which constants are needed", () => true],
];

export function ranked(results: readonly ClaimResult[]): { heading: string; members: ClaimResult[] }[] {
  const main = MAIN_FINDINGS.flatMap(({ id }) => results.filter((result) => result.id === id));
  const ordered = [...new Set([...main, ...results])];
  return RANKS.map((rank) => ({
    heading: rank[0],
    members: ordered.filter((result) => RANKS.find(([, belongs]) => belongs(result)) === rank),
  })).filter(({ members }) => members.length > 0);
}
