// Checks the Karp–Rabin fingerprints of section 2, over fields that are small enough to try every point.

import { EMPTY, type Fingerprint, Fingerprints } from "../../../reference/fingerprint.js";
import type { Claim, SearchOutcome } from "../claim.js";
import { firstFailure, nest, range, sized, subsets, words, wordsOfLength } from "../search.js";
import { reverse } from "../strings.js";

const PRIMES = [3, 5, 7, 11];

const codeOf = (letter: string): number => letter.charCodeAt(0) - 96;

function evaluate(word: string, point: number, prime: number): number {
  return [...word].reduceRight((sum, letter) => (sum * point + codeOf(letter)) % prime, 0);
}

/** Φ(w) without its two powers, which follow from the length. */
function sums(word: string, point: number, prime: number): string {
  return [word.length, evaluate(word, point, prime), evaluate(reverse(word), point, prime)].join();
}

const fields = (leastPoint: number): Iterable<[number, number]> =>
  nest(PRIMES, (prime) => range(leastPoint, prime - 1));
const pairs = (): Iterable<[string, string]> => nest(words("ab", 0, 2), () => words("ab", 0, 3));

/** No formula can erase a prefix unless the two fingerprints determine the third. */
function searchErasure(leastPoint: number): SearchOutcome {
  return firstFailure(fields(leastPoint), ([prime, point]) => {
    const of = (word: string): string => sums(word, point, prime);
    const rests = new Map<string, string>();
    for (const [prefix, rest] of pairs()) {
      const given = `${of(prefix + rest)} ${of(prefix)}`;
      const other = rests.get(given) ?? rest;
      if (of(other) !== of(rest)) {
        return `p = ${prime}, x = ${point}: after w = ${prefix}, v = ${other} and v = ${rest} give the same Φ(wv), but differ in Φ(v)`;
      }
      rests.set(given, rest);
    }
    return false;
  });
}

export function searchOperations(Arithmetic: typeof Fingerprints): SearchOutcome {
  return firstFailure(nest(fields(1), pairs), ([[prime, point], [left, right]]) => {
    const field = new Arithmetic(BigInt(prime), BigInt(point));
    const of = (word: string): Fingerprint =>
      [...word].map(codeOf).reduce((sum, code) => field.concatenate(sum, field.ofSymbol(code, code)), EMPTY);
    const results: [Fingerprint, string][] = [
      [field.concatenate(of(left), of(right)), left + right],
      [field.erasePrefix(of(left + right), of(left)), right],
      [field.eraseSuffix(of(left + right), of(right)), left],
      [field.reverse(of(right)), reverse(right)],
    ];
    const wrong = results.find(
      ([{ length, forward, backward }, word]) =>
        [length, forward, backward].join() !== sums(word, point, prime),
    );
    return wrong && `p = ${prime}, x = ${point}: Φ(${wrong[1]}) comes out wrong`;
  });
}

/** `allowed` is the most points at which two different words of a length may collide. */
export function searchCollisions(longest: number, allowed: (length: number) => number): SearchOutcome {
  const wordPairs = nest(range(1, longest), (length) => subsets([...wordsOfLength("abc", length)], 2));
  return firstFailure(
    nest(wordPairs, () => PRIMES),
    ([[length, [left, right]], prime]) => {
      const points = [...range(0, prime - 1)].filter(
        (point) => evaluate(left, point, prime) === evaluate(right, point, prime),
      );
      return (
        points.length > allowed(length) &&
        `p = ${prime}: ${left} and ${right} collide at x = ${points.join(", ")}`
      );
    },
  );
}

const CODE = [
  "proofs-notes/audit/section2/fingerprints.ts",
  "reference/fingerprint.ts",
  "optimized/fingerprints.ts",
];

export const FINGERPRINT_OPERATIONS: Claim = {
  id: "fingerprints",
  title: "Section 2: operations on fingerprints",
  statement:
    "With x drawn from all of Z_p, fingerprints can be concatenated, reversed, and stripped of a prefix " +
    "or a suffix, each in O(1) time.",
  verdict: "typo",
  finding: "The point x = 0 may be drawn, although it has no inverse",
  checks: [
    {
      target: "notation",
      asserts: "For every x that can be drawn, Φ(wv) and Φ(w) determine Φ(v).",
      evidence: "enumerated",
      over: "p = 3, 5, 7 and 11, then x, each on all binary w and v of up to 2 and 3 letters",
      search: () => searchErasure(0),
      repair: { says: "Draw x from 1 to p − 1.", search: () => searchErasure(1) },
    },
    {
      target: "statement",
      asserts:
        "For x ≠ 0 each operation has a formula of constant size. The paper gives none, so ours are tried.",
      evidence: "enumerated",
      over: "the same p, x, w and v",
      search: () => searchOperations(Fingerprints),
    },
  ],
  survives: "No result changes: x = 0 is drawn with probability 1/p, which the error bound absorbs.",
  theorems: {
    fingerprint_operations: [
      "the operations, for x ≠ 0",
      "the four formulas equal their definitions whenever x has an inverse",
    ],
  },
  code: CODE,
};

export const FINGERPRINT_ERROR: Claim = {
  id: "fingerprint-error",
  title: "Section 2: the chance of a false match",
  statement:
    "Two different words of length at most n have the same fingerprint with probability at most n/p.",
  reading: "The letters are distinct modulo p, which p ≥ |Σ| allows.",
  verdict: "holds",
  finding: "Words of length n collide at fewer than n points",
  checks: [
    {
      target: "statement",
      asserts: "Different words of length n collide at fewer than n of the p points.",
      evidence: "enumerated",
      over: "all pairs of ternary words of equal length up to 4, with p = 3, 5, 7 and 11",
      search: (effort) => searchCollisions(sized(effort, 3, 4), (length) => length - 1),
    },
  ],
  theorems: {
    failure_bound: "the union bound over a whole run, in each engine's own field",
    fingerprints_agree: "a run without a collision has the exact answers",
    unequal_spans_rarely_pass: ["all", "the bound, for every prime"],
    non_palindrome_rarely_passes: "the same bound for the palindrome test",
    palindrome_always_passes: "a palindrome is never missed",
  },
  code: CODE,
};
