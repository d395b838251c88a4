// Checks Theorem 6.1, Yao's minimax principle, on every small game.

import type { Claim } from "../claim.js";
import { firstFailure, nest, sized, wordsOfLength } from "../search.js";

const PARTS = 4;
const INPUTS = 2;

const digitsOf = (word: string): number[] => Array.from(word, Number);

function distributions(outcomes: number): number[][] {
  const all = [...wordsOfLength("01234", outcomes)].map(digitsOf);
  return all.filter((weights) => weights.reduce((sum, weight) => sum + weight) === PARTS);
}

/** `costs` has one row of `onInputs.length` entries for each algorithm. Weights are in quarters. */
export function minimaxFault(costs: number[], onAlgorithms: number[], onInputs: number[]): string | false {
  const cost = (algorithm: number, input: number) => costs[algorithm * onInputs.length + input];
  const mean = (weights: number[], of: (index: number) => number) =>
    weights.reduce((sum, weight, index) => sum + weight * of(index), 0) / PARTS;
  const worstCase = Math.max(...onInputs.map((_, input) => mean(onAlgorithms, (row) => cost(row, input))));
  const bestMean = Math.min(...onAlgorithms.map((_, row) => mean(onInputs, (input) => cost(row, input))));
  return worstCase < bestMean && `with costs ${costs} the worst case is ${worstCase}, below ${bestMean}`;
}

export const YAO: Claim = {
  id: "6.1",
  title: "Theorem 6.1: Yao's minimax principle",
  statement:
    "A randomised algorithm's expected cost on its worst input is at least the best deterministic " +
    "algorithm's expected cost on any one distribution of inputs.",
  verdict: "holds",
  finding: "It is a known theorem, and is stated correctly",
  checks: [
    {
      target: "statement",
      asserts: "The inequality holds for every cost table and every two distributions.",
      evidence: "enumerated",
      over: "3 algorithms, 2 inputs, all costs from 0 to 2, all probabilities in quarters",
      search(effort) {
        const algorithms = sized(effort, 2, 3);
        const weights = [...nest(distributions(algorithms), () => distributions(INPUTS))];
        const games = nest(wordsOfLength("012", algorithms * INPUTS), () => weights);
        return firstFailure(games, ([costs, [p, q]]) => minimaxFault(digitsOf(costs), p, q));
      },
    },
  ],
  remarks: [
    "The general case is one line: a maximum is at least a mean, and a mean at least a minimum.",
    "The cost is written c(a, x) for an algorithm named A, and later c(x, a). Nothing depends on it.",
  ],
  theorems: { yao_principle: ["finite distributions", "for finite distributions and whole-number costs"] },
  code: ["proofs-notes/audit/section6/yao.ts"],
};
