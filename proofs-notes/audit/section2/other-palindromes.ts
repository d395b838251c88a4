// Checks the paper's remarks that its results on even palindromes carry over to odd and to biological ones.

import type { Claim, SearchOutcome } from "../claim.js";
import { firstFailure, range, sized, words } from "../search.js";
import { fragment, isPalindrome, longestPalindrome, reverse } from "../strings.js";

const COMPLEMENTS: Readonly<Record<string, string>> = { A: "T", C: "G", G: "C", T: "A" };

const complement = (base: string): string => COMPLEMENTS[base];

export function searchDoubling(longest: number, double: (text: string) => string): SearchOutcome {
  return firstFailure(words("abc", 0, longest), (text) => {
    const found = longestPalindrome(double(text), "even");
    return found !== 2 * longestPalindrome(text) && `T = ${text} gives length ${found}`;
  });
}

/** `recode` should turn exactly the biological palindromes into ordinary even ones. */
export function searchRecoding(
  longest: number,
  recode: (base: string, index: number) => string,
): SearchOutcome {
  return firstFailure(words("ACGT", 1, longest), (text) => {
    const recoded = Array.from(text, recode).join("");
    const wrong = [...range(1, text.length)].find((first) => {
      const suffix = fragment(text, first, text.length);
      const isBiological = suffix === reverse(Array.from(suffix, complement).join(""));
      return isBiological !== (suffix.length % 2 === 0 && isPalindrome(recoded.slice(first - 1)));
    });
    return wrong !== undefined && `T = ${text} is misjudged from position ${wrong}`;
  });
}

export const DOUBLING: Claim = {
  id: "doubling",
  title: "Section 2: odd palindromes by doubling",
  statement: "Writing each letter twice reduces palindromes of any length to even ones.",
  verdict: "holds",
  finding: "The longest even palindrome becomes exactly twice the longest",
  checks: [
    {
      target: "statement",
      asserts:
        "The longest even palindrome of the doubled text is twice as long as the text's longest palindrome.",
      evidence: "enumerated",
      over: "all ternary texts of up to 7 letters",
      search: (effort) => searchDoubling(sized(effort, 5, 7), (text) => text.replace(/./g, "$&$&")),
    },
  ],
  theorems: {
    doubling_changes_nothing: [
      "that doubling changes no answer",
      "with one more level, the approximate answers too are those of handling odd lengths directly",
    ],
  },
  code: ["proofs-notes/audit/section2/other-palindromes.ts", "optimized/engine.ts"],
};

export const REVERSE_COMPLEMENT: Claim = {
  id: "reverse-complement",
  title: "Section 1: biological palindromes",
  statement: "The results carry over to words over A, C, G and T that equal their reverse complement.",
  reading:
    "The paper gives no construction. We check one that carries over every result, lower bounds " +
    "included: complement every second base, which a stream can do and undo.",
  verdict: "holds",
  finding: "Complementing every second base makes them even palindromes",
  checks: [
    {
      target: "statement",
      asserts:
        "A fragment equals its reverse complement exactly when it is an even palindrome of the recoded text.",
      evidence: "enumerated",
      over: "all texts of up to 7 bases, each with all its suffixes",
      search: (effort) =>
        searchRecoding(sized(effort, 4, 7), (base, index) => (index % 2 ? complement(base) : base)),
    },
  ],
  remarks: [
    "The engines pair symbols directly instead, which also covers N, a symbol that pairs with nothing.",
  ],
  theorems: {
    modes_are_valid: "reverse complement is one of the pairings for which the other theorems are proved",
    theorem_5_7: [
      "the algorithm's answers, without the recoding",
      "so the optimized algorithm is right for it too; the recoding is only enumerated",
    ],
  },
  code: ["proofs-notes/audit/section2/other-palindromes.ts", "core/mode.ts"],
};
