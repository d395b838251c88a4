// Checks Lemma 6.2, the reduction to a binary alphabet. Its counterexample uses no engine.

import type { Claim, Effort, SearchOutcome } from "../claim.js";
import { firstFailure, nest, range, sized, words, wordsOfLength } from "../search.js";
import { isPalindrome } from "../strings.js";
import { longestLength } from "./radius.js";

/** The image of a letter from 1 to `letters`. */
type Image = (letter: number, letters: number) => string;

const ones = (count: number): string => "1".repeat(count);
const blockLength = (letters: number): number => 2 * letters + 6;

const printedImage: Image = (letter, letters) =>
  `1${ones(letters)}0${ones(letters - letter)}1001${ones(letters - letter)}0${ones(letter)}1`;

function searchShape(image: Image): SearchOutcome {
  const cases = nest(range(1, 20), (letters) => range(1, letters));
  return firstFailure(cases, ([letters, letter]) => {
    const block = image(letter, letters);
    if (block.length === blockLength(letters) && isPalindrome(block)) return false;
    return `σ = ${letters}: h(${letter}) = ${block} has ${block.length} symbols, not ${blockLength(letters)}`;
  });
}

function hasPalindromeOf(word: string, length: number): boolean {
  return [...range(0, word.length - length)].some((start) => isPalindrome(word.slice(start, start + length)));
}

/** Whether the lemma's equivalence, with exact lengths, holds on a word over {1, 2, …} for these images. */
function keepsExactLengths(word: string, images: readonly string[]): boolean {
  const image = Array.from(word, (letter) => images[Number(letter) - 1]).join("");
  return [...range(1, word.length)].every(
    (length) => hasPalindromeOf(word, length) === hasPalindromeOf(image, length * images[0].length),
  );
}

/** The lemma says that some morphism exists, so a word refutes it only when it rules out the last one. */
function searchEveryMorphism(): SearchOutcome {
  const blocks = [...wordsOfLength("01", blockLength(2))].filter((block) => keepsExactLengths("1", [block]));
  let morphisms = [...nest(blocks, () => blocks)];
  return firstFailure(words("12", 1, 6), (word) => {
    morphisms = morphisms.filter((images) => keepsExactLengths(word, images));
    if (morphisms.length > 0) return false;
    const missing = [...range(1, word.length)].find((length) => !hasPalindromeOf(word, length));
    return (
      `σ = 2: w = ${word} rules out the last morphism; w has no palindrome of length ${missing}, ` +
      "but h(w) is a palindrome, and so has one of every even length up to its own"
    );
  });
}

function searchLongest(image: Image, effort: Effort): SearchOutcome {
  const longest = sized(effort, [3, 5, 3, 3], [8, 10, 7, 5]);
  const cases = nest(range(1, 4), (letters) => words("1234".slice(0, letters), 1, longest[letters - 1]));
  return firstFailure(cases, ([letters, word]) => {
    const found = longestLength(Array.from(word, (letter) => image(Number(letter), letters)).join(""));
    return (
      Math.floor(found / blockLength(letters)) !== longestLength(word) &&
      `σ = ${letters}, w = ${word}: the longest palindrome of h(w) has length ${found}`
    );
  });
}

/** The repaired image is passed in, so that this file imports nothing from the fuzzer. */
export function morphismClaim(repaired: Image): Claim {
  return {
    id: "6.2",
    title: "Lemma 6.2: reduction to a binary alphabet",
    statement:
      "For σ letters there is a morphism h to {0, 1}, with images of length 2σ + 6, such that w has a " +
      "palindrome of length ℓ exactly when h(w) has one of length (2σ + 6)·ℓ.",
    reading:
      "A palindrome “of length ℓ” is one of length at least ℓ, since the section asks only for the " +
      "longest. Odd lengths count, as they do in the proof. The formula's s is not defined; we read " +
      "it as σ.",
    verdict: "typo",
    finding: "The morphism is misprinted, and “length ℓ” means “at least ℓ”",
    checks: [
      {
        target: "notation",
        asserts: "With lengths of exactly ℓ, some morphism satisfies the equivalence for every word.",
        evidence: "enumerated",
        over: "all morphisms for σ = 2, against words by length and then in dictionary order",
        search: searchEveryMorphism,
        repair: {
          says:
            "Say “of length at least” on both sides. Checked with the repaired h below, on all words of up " +
            "to 8, 10, 7 and 5 letters for σ = 1, 2, 3 and 4.",
          search: (effort) => searchLongest(repaired, effort),
        },
      },
      {
        target: "notation",
        asserts: "h(c) = 1 1^s 0 1^(s−c) 1 00 1 1^(s−c) 0 1^c 1 is a palindrome of length 2σ + 6.",
        evidence: "enumerated",
        over: "σ from 1 to 20, then c",
        search: () => searchShape(printedImage),
        repair: {
          says:
            "Take h(c) = 1^c 0 1^(σ−c) 1 00 1 1^(σ−c) 0 1^c. The printed one has 3σ − c + 8 symbols, and is " +
            "a palindrome only for c = σ. Changing just its 1^s to 1^c gives palindromes of length 2σ + 8.",
          search: () => searchShape(repaired),
        },
      },
    ],
    survives: "The lemma holds with “at least” on both sides, which is all that the lower bounds need.",
    remarks: [
      "Every image has even length, so h turns the odd palindromes of w into even ones. If only even " +
        "palindromes count, as in the rest of the section, 121 refutes the lemma even with “at least”. So a " +
        "reduction that goes through h must keep odd palindromes short too. All do, but that of 6.6, which needs no h.",
    ],
    theorems: {
      lemma_6_2: [
        "all",
        "with the corrected morphism, “at least ℓ” and odd lengths counted, for every alphabet and word",
      ],
      printed_6_2_fails: "no morphism with images of the printed length keeps exact lengths",
    },
    code: ["proofs-notes/audit/section6/morphism.ts", "fuzz/cases/families/hard/constructions.ts"],
  };
}
