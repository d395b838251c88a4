// Checks equations (1) and (2), which say which centres c + α·p/2 of a dense segment are due on a level.

import type { Claim, SearchOutcome } from "../claim.js";
import { gcd, lcm, mod } from "../printed/arithmetic.js";
import { mirror } from "../printed/landmarks.js";
import { firstFailure, nest, powersOfTwo, range } from "../search.js";

const ANCHOR = 100;
const ALPHAS = [...range(0, 64)];
const CASES = "2^λ up to 32, then even p up to 24, then every h modulo 2^λ";

function cases(): Iterable<[[gap: number, period: number], now: number]> {
  return nest(
    nest(powersOfTwo(0, 5), () => range(2, 24, 2)),
    ([gap]) => range(128, 127 + gap),
  );
}

function dueAlphas(gap: number, period: number, now: number): number[] {
  return ALPHAS.filter((alpha) => mirror(ANCHOR + (alpha * period) / 2, now) % gap === 0);
}

/** The printed solution of α·p ≡ target (mod 2^λ). */
export function solve(target: number, period: number, gap: number): number[] {
  const shared = gcd(period, gap);
  if (target % shared !== 0) return [];
  const modulus = gap / shared;
  const inverse = ALPHAS.findIndex((factor) => mod((factor * period) / shared - 1, modulus) === 0);
  return ALPHAS.filter((alpha) => mod(alpha - (target / shared) * inverse, modulus) === 0);
}

export function searchSolutions(solver: typeof solve): SearchOutcome {
  return firstFailure(cases(), ([[gap, period], now]) => {
    const isRight = solver(now + 2 - 2 * ANCHOR, period, gap).join() === dueAlphas(gap, period, now).join();
    return !isRight && `2^λ = ${gap}, p = ${period}, c = ${ANCHOR}, h = ${now}`;
  });
}

function searchSpacing(block: (gap: number, period: number) => number): SearchOutcome {
  return firstFailure(cases(), ([[gap, period], now]) => {
    const [first, second] = dueAlphas(gap, period, now);
    if (first === undefined) return false;
    const [spacing, claimed] = [((second - first) * period) / 2, block(gap, period) / 2];
    return (
      spacing !== claimed && `2^λ = ${gap}, p = ${period}: due centres are ${spacing} apart, not ${claimed}`
    );
  });
}

const CODE = ["proofs-notes/audit/section5/equations.ts", "optimized/associated-level.ts"];

export const EQUATION_1: Claim = {
  id: "equation-1",
  title: "Equation (1): when a centre is due",
  statement:
    "2^λ divides 2c′ − h − 2 for c′ = c + α·p/2 exactly when α·p ≡ h + 2 − 2c modulo 2^λ, and one " +
    "modular inverse gives all such α.",
  verdict: "holds",
  finding: "The congruence and its solution are right",
  checks: [
    {
      target: "statement",
      asserts: "The printed solution gives exactly the due α, from 0 to 64.",
      evidence: "enumerated",
      over: CASES,
      search: () => searchSolutions(solve),
    },
  ],
  remarks: [
    "Further on, the inverse is stored modulo 2^(L−ℓ) in place of 2^(λ−ℓ). Where that one exists, it " +
      "serves as well.",
  ],
  theorems: { equations_1_and_2: ["all", "the solution gives exactly the due centres"] },
  code: CODE,
};

export const EQUATION_2: Claim = {
  id: "equation-2",
  title: "Equation (2): the spacing of due centres",
  statement: "The due centres are lcm(2^ℓ, p)/2 apart, where 2^ℓ = gcd(p, 2^λ).",
  verdict: "typo",
  finding: "It has lcm(2^ℓ, p) where lcm(2^λ, p) is meant",
  checks: [
    {
      target: "notation",
      asserts: "Neighbouring due centres are that far apart.",
      evidence: "enumerated",
      over: CASES,
      search: () => searchSpacing((gap, period) => lcm(gcd(period, gap), period)),
      repair: { says: "Write lcm(2^λ, p), as equations (3) and (4) do.", search: () => searchSpacing(lcm) },
    },
  ],
  survives: "No result changes, because the rest of section 5 uses the right spacing.",
  theorems: { equations_1_and_2: ["all", "the repaired spacing"] },
  code: CODE,
};
