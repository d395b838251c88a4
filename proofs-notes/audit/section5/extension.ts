// Checks Lemmas 5.3 and 5.4, which count the copies of a word to within one, by comparisons between ghosts.

import type { Claim, Effort, SearchOutcome } from "../claim.js";
import { alignedRepeat, copiesLeft, copiesRight, estimateLeft, type Repeat } from "../printed/extension.js";
import { mirror } from "../printed/landmarks.js";
import { firstFailure, nest, range, sized, subsets } from "../search.js";

const REPEATS =
  "texts of a with at most two b, by length up to 20, then every square w² in them, with 2^λ = 1, 2 or 4";

/** All that matters is where a repetition breaks, so two stray letters give every pair of ends. */
function* texts(longest: number): Generator<string> {
  for (const [length, count] of nest(range(2, longest), () => range(0, 2))) {
    const positions = [...range(1, length)];
    for (const odd of subsets(positions, count))
      yield positions.map((position) => (odd.includes(position) ? "b" : "a")).join("");
  }
}

function* repeats(effort: Effort): Generator<Repeat> {
  for (const [text, gap] of nest(texts(sized(effort, 12, 20)), () => [1, 2, 4])) {
    for (const [width, first] of nest(range(gap, text.length / 2, gap), (size) =>
      range(1, text.length + 1 - 2 * size),
    )) {
      if (text.startsWith(text.slice(first - 1, first - 1 + width), first - 1 + width))
        yield { text, first, width, gap };
    }
  }
}

function describeRepeat({ text, first, width, gap }: Repeat): string {
  return `T = ${text}, i = ${first}, |w| = ${width}, 2^λ = ${gap}`;
}

function searchRight(effort: Effort, least: number): SearchOutcome {
  return firstFailure(repeats(effort), (repeat) => {
    const [found, copies] = [Math.max(least, copiesRight(alignedRepeat(repeat))), copiesRight(repeat)];
    const isRight = found >= 2 && found <= copies && copies < found + 2;
    return !isRight && `${describeRepeat(repeat)}: it returns ${found}, and there are ${copies} copies`;
  });
}

export function searchLeft(effort: Effort, estimate: typeof estimateLeft): SearchOutcome {
  const limitOf = ({ first, text }: Repeat): number => mirror(first, text.length);
  return firstFailure(
    nest(repeats(effort), (repeat) => range(0, limitOf(repeat), repeat.gap)),
    ([repeat, ghost]) => {
      const [found, copies] = [estimate(repeat, ghost), copiesLeft(repeat)];
      const isRight =
        found <= copies &&
        (copies < found + 2 || repeat.first - (found + 2) * repeat.width < limitOf(repeat));
      return (
        !isRight &&
        `${describeRepeat(repeat)}, ghosts from ${ghost}: it returns ${found}, and there are ${copies} copies`
      );
    },
  );
}

const CODE = [
  "proofs-notes/audit/section5/extension.ts",
  "proofs-notes/audit/printed/extension.ts",
  "optimized/periodic-run.ts",
];

export const EXTEND_RIGHT: Claim = {
  id: "5.3",
  title: "Lemma 5.3: extending a period to the right",
  statement:
    "If w² starts at i, 2^λ divides |w| and level λ has a ghost before i, then O(log h) time finds an r " +
    "≥ 2 such that w^r starts at i and w^(r+2) does not.",
  verdict: "typo",
  finding: "The search can return 1 where r ≥ 2 is promised",
  checks: [
    {
      target: "notation",
      asserts: "The α that the proof returns is such an r.",
      evidence: "enumerated",
      over: REPEATS,
      search: (effort) => searchRight(effort, 0),
      repair: { says: "Return max(α, 2).", search: (effort) => searchRight(effort, 2) },
    },
  ],
  survives:
    "The lemma stands. Even the printed α is within one of the true count, which is all that is used.",
  theorems: {
    lemma_5_3: ["all", "the repaired search, in at most log h + 1 comparisons between ghosts"],
    printed_5_3_returns_one: "the printed search can return 1",
  },
  code: CODE,
};

export const EXTEND_LEFT: Claim = {
  id: "5.4",
  title: "Lemma 5.4: extending a period to the left",
  statement:
    "If w² starts at i, 2^λ divides |w| and level λ has a ghost at or before 2i − h − 2, then O(log h) " +
    "time finds an ℓ such that w^ℓ ends just before i, and w^(ℓ+2) either does not or would start " +
    "before 2i − h − 2.",
  verdict: "holds",
  finding: "It is right as printed",
  checks: [
    {
      target: "statement",
      asserts: "The proof's procedure returns such an ℓ, wherever the ghosts end.",
      evidence: "enumerated",
      over: REPEATS,
      search: (effort) => searchLeft(effort, estimateLeft),
    },
  ],
  theorems: { lemma_5_4: ["all", "the printed search, in at most log h + 1 comparisons between ghosts"] },
  code: CODE,
};
