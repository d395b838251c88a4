// Checks the authors' own column of Table 1.

import type { Claim, SearchOutcome } from "./claim.js";
import { firstFailure, nest, powersOfTwo, range, sized } from "./search.js";
import type { LandmarkChoice } from "./section3/planted.js";
import { repairedAdditive, repairedMultiplicative } from "./section3/schemes.js";

/** A scheme for texts of this length, with the most landmarks that it may keep. */
type Bounded = (length: number) => [LandmarkChoice, number][];

export function searchCount(longestExponent: number, schemes: Bounded): SearchOutcome {
  return firstFailure(nest(powersOfTwo(2, longestExponent), schemes), ([length, [scheme, most]]) => {
    const keeps = scheme.keeps(length);
    const count = [...range(0, length)].filter((position) => keeps(position, length)).length;
    return count > most && `n = ${length}, ${scheme.name}: ${count} landmarks`;
  });
}

const additiveRange: Bounded = (length) =>
  powersOfTwo(0, Math.log2(length)).map((error) => [repairedAdditive(error), (4 * length) / error]);

const multiplicativeRange: Bounded = (length) =>
  powersOfTwo(1 - Math.log2(length), Math.log2(length)).map((epsilon) => [
    repairedMultiplicative(epsilon),
    (8 * Math.log2(length * epsilon)) / Math.log2(1 + epsilon),
  ]);

const CODE = ["proofs-notes/audit/table1.ts", "core/scheme.ts"];

export const TABLE_1_CLAIMS: readonly Claim[] = [
  {
    id: "table-1-additive",
    title: "Table 1: upper bound for additive error",
    statement: "Additive error E, for any E from 1 to n, takes O(n/E) words and O(n log n) time.",
    reading:
      "The algorithm is the repaired one. Sections 4 and 5 add O(log n) words, which is too many once E " +
      "passes n/log n. From there on the basic algorithm is fast enough, as section 3 says.",
    verdict: "holds",
    finding: "It stands, with the repairs of sections 3 to 5",
    checks: [
      {
        target: "statement",
        asserts: "The repaired scheme, with its last level alone, keeps at most 4n/E landmarks.",
        evidence: "measured",
        over: "n up to 2^15 and E from 1 to n, both by powers of 2",
        search: (effort) => searchCount(sized(effort, 9, 15), additiveRange),
      },
    ],
    theorems: {
      additive_landmark_count: [
        "the number of landmarks",
        "with 12 on each lower level, at most 4n/(E + 3) + 12·log n + 2 landmarks",
      ],
      optimized_time: ["the time", "O(log n) a symbol, on every scheme of base 2"],
      optimized_is_tight_additive:
        "the model of `optimized` holds at most 2^14 words for each bit that any algorithm needs",
      tight_additive: [
        "the space, and that an algorithm defined in Coq matches the lower bound",
        "with B = min(n·log |Σ|, n/(E + 1)·log n), B/256 bits are needed and 135·B suffice, on any alphabet of 2 to n^4 letters",
      ],
    },
    code: CODE,
  },
  {
    id: "table-1-multiplicative",
    title: "Table 1: upper bound for multiplicative error",
    statement:
      "Multiplicative error 1 + ε, for any ε from 2/n to n, takes O(log(nε)/log(1 + ε)) words and O(n " +
      "log n) time.",
    reading:
      "The algorithm is the repaired one: that of sections 4 and 5 for small ε, and the basic one from " +
      "ε = 1 on.",
    verdict: "holds",
    finding: "It stands, with the repairs of sections 3 to 5",
    checks: [
      {
        target: "statement",
        asserts: "The repaired schemes keep at most 8·log(nε)/log(1 + ε) landmarks.",
        evidence: "measured",
        over: "n up to 2^15 and ε from 2/n to n, both by powers of 2",
        search: (effort) => searchCount(sized(effort, 9, 15), multiplicativeRange),
      },
    ],
    theorems: {
      binary_landmark_count: ["the number of landmarks", "the number of landmarks for small ε"],
      sparse_landmark_count: "and for ε ≥ 2",
      optimized_time: ["the time", "O(log n) a symbol, on every scheme of base 2"],
      realtime_four_tests: "on the sparse scheme, 4 tests a symbol suffice",
      optimized_is_tight_multiplicative:
        "for ε ≤ 1, the model of `optimized` holds at most 2^19 words for each bit that any algorithm needs",
      tight_multiplicative: [
        "the space, and where an algorithm defined in Coq matches the lower bound",
        "with B about log(nε)/log(1 + ε)·log n, 700·B bits suffice for ε from 1/n to n/(128·log n), and B/150 are needed from ε = 4·log² n/n on",
      ],
    },
    code: CODE,
  },
  {
    id: "table-1-lower",
    title: "Table 1: the three lower bounds",
    statement:
      "Las Vegas algorithms need Ω(n log |Σ|) bits. Monte Carlo ones need Ω(m log min{|Σ|, m}) bits, " +
      "where m is n/E or log n/log(1 + ε), on the ranges given.",
    verdict: "typo",
    finding: "One brace is misplaced, and the Las Vegas row omits its range",
    checks: [],
    survives: "All three rows stand as Theorems 6.3, 6.6 and 6.7 state them, and are checked there.",
    remarks: [
      "The additive row closes its minimum after |Σ|. Theorem 6.6 shows that min{|Σ|, n/E} is meant.",
      "The Las Vegas row gives no range, and the answer 0 meets E = n with no memory. Theorem 6.3 asks " +
        "for E ≤ 0.49n or 1 + ε ≤ 50.",
    ],
    theorems: {
      lower_bound_las_vegas: ["each row for large n, by arguments of our own", "the Las Vegas row"],
      lower_bound_additive: "the additive row",
      lower_bound_multiplicative: "the multiplicative row",
    },
    code: ["proofs-notes/audit/table1.ts"],
  },
];
