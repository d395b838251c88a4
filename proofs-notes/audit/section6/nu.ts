// Checks that the padding word ν has only short palindromes, which three of the lower bounds rely on.

import { toSymbols } from "../../../core/mode.js";
import { nu } from "../../../fuzz/cases/families/hard/constructions.js";
import { Oracle } from "../../../oracle/manacher.js";
import type { Claim, SearchOutcome } from "../claim.js";
import { firstFailure, range, sized } from "../search.js";

/** Looks for a prefix ν(d) with a palindrome longer than `factor`·√d. */
export function searchLongPalindrome(factor: number, longest: number): SearchOutcome {
  const oracle = new Oracle(toSymbols("any", nu(longest)), "any");
  return firstFailure(range(1, longest), (prefix) => {
    const { length } = oracle.longestAt(prefix);
    return length > factor * Math.sqrt(prefix) && `ν(${prefix}) has a palindrome of length ${length}`;
  });
}

export const NU: Claim = {
  id: "nu",
  title: "Section 6: the palindromes of ν",
  statement: "In the first d symbols of ν = 0 1 00 11 000 111 …, every palindrome has radius O(√d).",
  verdict: "holds",
  finding: "The radius is at most 1.5·√d",
  checks: [
    {
      target: "statement",
      asserts: "No palindrome of ν(d), odd or even, is longer than 3·√d. The constant is ours.",
      evidence: "enumerated",
      over: "d from 1 to 1,000,000",
      search: (effort) => searchLongPalindrome(3, sized(effort, 10_000, 1_000_000)),
    },
  ],
  unsettled: "The bound for every d. The remark argues it; no program checks that argument.",
  remarks: [
    "Runs of one symbol never repeat a length, so a palindrome holds at most one whole run with both its " +
      "neighbouring symbols, and meets at most three runs. The longest are 0^k 1^k 0^k and " +
      "1^k 0^(k+1) 1^k, which end after k² + 2k and k² + 3k + 1 symbols. So the constant 3 is the best one.",
  ],
  code: ["proofs-notes/audit/section6/nu.ts", "fuzz/cases/families/hard/constructions.ts"],
};
