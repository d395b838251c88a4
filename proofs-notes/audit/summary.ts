// States the audit's rule, its conclusion and its caveats, and sorts the claims into groups.

import { allowedError } from "../../core/guarantee.js";
import type { ClaimResult } from "./run.js";
import { abbreviate } from "./strings.js";
import { witnessNamed } from "./witness-check.js";

export const RULE =
  "We judge each statement on the most favourable reading that we can find in the paper's own text. " +
  "Where passages differ or leave a choice, we take the one that works, and where no other passage " +
  "corrects the algorithm, we run it as it stands. Errors are measured in radius, as in the paper's " +
  "proofs, so twice as much is allowed in length. A missing edge condition, a misprint, a misused term " +
  "or a wrong constant is a slip, unless it makes the algorithm answer wrongly. What fails only on a " +
  "reading that the paper does not call for is kept as a note, and is no slip.";

export const CAVEATS =
  "The readings are model-labelled: a language model made them. Which arXiv version was read is unconfirmed. " +
  "The authors' later paper with Merkurev and Shur (CPM 2016) was not compared, and may well correct these points.";

function headline(): string {
  const { text, guarantee, best, right } = witnessNamed("skipped-gcd");
  const allowed = allowedError(guarantee, best);
  return `On ${abbreviate(text)}, a palindrome of length ${right}, it answers at most ${best}, where it may be short by ${allowed}.`;
}

/** Our conclusion from the verdicts on record. It is printed only when a run bears them all out. */
export const CONCLUSION =
  `As printed, the algorithm gives wrong answers on every reading that we model. ${headline()} ` +
  "Each fault has a small repair, which leaves the bounds of the main theorems (3.1, 4.6, 5.7, 6.3, 6.6 and 6.7) as they are.";

/** The claims with more than a slip, in the order of what they cost a reader. */
export const MAIN_FINDINGS: readonly string[] = ["4.6", "5.7", "3.1", "6.4", "5.6"];

type Rank = readonly [heading: string, belongs: (result: ClaimResult) => boolean];

/** The groups in which claims are shown. A claim goes into the first group that takes it. */
const RANKS: readonly Rank[] = [
  ["Wrong answers", (result) => result.changesAnswers],
  ["Broken proofs", (result) => result.verdict === "gap" || result.verdict === "false"],
  ["Claims that hold", (result) => result.verdict === "holds" && result.thresholds.length === 0],
  ["Which constants are needed", (result) => result.verdict === "holds"],
  ["Slips", () => true],
];

export function ranked(results: readonly ClaimResult[]): { heading: string; members: ClaimResult[] }[] {
  const main = MAIN_FINDINGS.flatMap((id) => results.filter((result) => result.id === id));
  const ordered = [...new Set([...main, ...results])];
  return RANKS.map((rank) => ({
    heading: rank[0],
    members: ordered.filter((result) => RANKS.find(([, belongs]) => belongs(result)) === rank),
  })).filter(({ members }) => members.length > 0);
}
