// Runs a claim's checks, and recomputes its verdict from what they find.

import {
  type CheckTarget,
  type Claim,
  type ClaimCheck,
  type ClaimVerdict,
  type Effort,
  EVIDENCE,
  type Evidence,
  type SearchOutcome,
  type Threshold,
} from "./claim.js";

/** The verdict that a failing check gives, from the worst to the mildest. */
const VERDICT_OF: readonly (readonly [CheckTarget, ClaimVerdict])[] = [
  ["statement", "false"],
  ["proof", "gap"],
  ["notation", "typo"],
];

export interface ClaimCheckResult extends SearchOutcome, Omit<ClaimCheck, "search" | "repair"> {
  readonly repair?: SearchOutcome & { readonly says: string; readonly changesAnswers: boolean };
}

/** Its cases and its counterexample are those of the run with the smallest value. */
export interface ThresholdResult extends SearchOutcome, Omit<Threshold, "search"> {
  /** A case that fails with the value just below. */
  readonly witness?: string;
}

export interface ClaimResult extends Omit<Claim, "checks" | "thresholds" | "theorems"> {
  /** This verdict is recomputed from the checks, unless the claim is only read. */
  readonly verdict: ClaimVerdict;
  readonly recorded: ClaimVerdict;
  /** The strongest of `evidenceKinds`, but `proved` only if the whole claim is. */
  readonly evidence: Evidence;
  readonly evidenceKinds: readonly Evidence[];
  /** The parts that Coq proves, if it does not prove the whole. */
  readonly provedParts: readonly string[];
  readonly theorems?: Readonly<Record<string, string>>;
  readonly changesAnswers: boolean;
  readonly checks: readonly ClaimCheckResult[];
  readonly thresholds: readonly ThresholdResult[];
  readonly ok: boolean;
  /** Each way in which this run differs from the record. */
  readonly drift: readonly string[];
}

function runCheck({ search, repair, ...check }: ClaimCheck, effort: Effort): ClaimCheckResult {
  const printed = { ...check, ...search(effort) };
  if (!repair) return printed;
  const { says, changesAnswers = false } = repair;
  return { ...printed, repair: { says, changesAnswers, ...repair.search(effort) } };
}

function driftOf({ cases, counterexample, repair }: ClaimCheckResult): string | undefined {
  if (cases === 0 || repair?.cases === 0) return "no case was tried";
  if (!repair) return counterexample && `it is recorded as passing, but fails: ${counterexample}`;
  if (!counterexample) return "it is recorded as failing, but passes";
  return repair.counterexample && `its repair fails: ${repair.counterexample}`;
}

function runThreshold({ search, ...threshold }: Threshold, effort: Effort): ThresholdResult {
  const { smallest, isFloor } = threshold;
  const witness = isFloor ? undefined : search(smallest - 1, "full").counterexample;
  return { ...threshold, ...search(smallest, effort), witness };
}

function thresholdDrift(threshold: ThresholdResult): string[] {
  const { subject, smallest, cases, counterexample, witness, isFloor } = threshold;
  if (cases === 0) return [`${subject}: no case was tried`];
  if (counterexample) return [`${subject}: ${smallest} is recorded as enough, but fails: ${counterexample}`];
  return witness || isFloor ? [] : [`${subject}: ${smallest - 1} is recorded as too small, but passes`];
}

export function evidenceOf({ checks, theorems }: Claim) {
  const proofs = Object.entries(theorems ?? {});
  const parts = new Set(proofs.flatMap(([, proves]) => (typeof proves === "string" ? [] : [proves[0]])));
  const isWhole = parts.has("all");
  const run = (Object.keys(EVIDENCE) as Evidence[]).filter((kind) =>
    checks.some((check) => check.evidence === kind),
  );
  const evidenceKinds: Evidence[] = run.length > 0 || isWhole ? run : ["read"];
  const evidence: Evidence = isWhole ? "proved" : evidenceKinds[0];
  if (parts.size > 0) evidenceKinds.unshift("proved");
  const sentences = proofs.map(([name, proves]) => [name, typeof proves === "string" ? proves : proves[1]]);
  return {
    evidence,
    evidenceKinds,
    provedParts: isWhole ? [] : [...parts],
    theorems: theorems && (Object.fromEntries(sentences) as Record<string, string>),
  };
}

export function runClaim(claim: Claim, effort: Effort = "full"): ClaimResult {
  const checks = claim.checks.map((check) => runCheck(check, effort));
  const failed = checks.filter((check) => check.counterexample && !check.isOtherReading);
  const worst = VERDICT_OF.find(([target]) => failed.some((check) => check.target === target));
  const verdict = checks.length === 0 ? claim.verdict : (worst?.[1] ?? "holds");
  const drift = checks.flatMap((check, index) => {
    const difference = driftOf(check);
    return difference ? [`check ${index + 1}: ${difference}`] : [];
  });
  const thresholds = (claim.thresholds ?? []).map((threshold) => runThreshold(threshold, effort));
  drift.push(...thresholds.flatMap(thresholdDrift));
  if (verdict !== claim.verdict)
    drift.unshift(`the verdict is ${verdict}, but ${claim.verdict} is on record`);
  return {
    ...claim,
    verdict,
    recorded: claim.verdict,
    ...evidenceOf(claim),
    changesAnswers: failed.some((check) => check.repair?.changesAnswers),
    checks,
    thresholds,
    ok: drift.length === 0,
    drift,
  };
}
