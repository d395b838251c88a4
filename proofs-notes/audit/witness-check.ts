// Checks a witness on every reading that we model. This is the audit's only way to charge the paper with a wrong answer.

import { meetsGuarantee } from "../../core/guarantee.js";
import { levelsFor, printedAnswers, repairedAnswers } from "./as-printed.js";
import type { ClaimCheck, Effort, SearchOutcome } from "./claim.js";
import { type Variant, variantSuffixes } from "./printed/algorithm.js";
import { answers, trueLengths } from "./printed/basic.js";
import { type PrintedFault, READINGS, REPAIRED_VARIANTS, variantOf } from "./printed/readings.js";
import { WITNESSES, type Witness } from "./printed/witnesses.js";
import { firstFailure } from "./search.js";
import { abbreviate } from "./strings.js";

export function witnessNamed(name: string): Witness {
  const witness = WITNESSES.find((known) => known.name === name);
  if (!witness) throw new Error(`no witness is named ${name}`);
  return witness;
}

export function describeWitness({ text, guarantee, step, best, right }: Witness): string {
  const setting =
    guarantee.kind === "additive"
      ? `L = ${levelsFor(guarantee.error).top}, which allows ${guarantee.error} in length`
      : `ε = ${guarantee.epsilon}`;
  const answer = best === 0 ? "0" : `at most ${best}`;
  return `T = ${abbreviate(text)} (${setting}): at step ${step} the answer is ${answer}, and the true length ${right}`;
}

/**
 * For each variant of sections 4 and 5, the answers, with step h at index h. A multiplicative witness is about
 * Theorem 3.1 instead, and has the one run that `sparseAnswers` gives.
 */
function runsOf(witness: Witness, variants: readonly Variant[], sparseAnswers: typeof printedAnswers) {
  const { text, guarantee } = witness;
  if (guarantee.kind !== "additive") return [[0, ...sparseAnswers(text, guarantee)]];
  return variants.map((variant) => answers(variantSuffixes(text, levelsFor(guarantee.error), variant)));
}

/** A single variant that keeps the guarantee at the step acquits the paper, and so does a wrong figure on record. */
export function searchWitness(witness: Witness, variants: readonly Variant[]): SearchOutcome {
  const { text, guarantee, step } = witness;
  const runs = runsOf(witness, variants, printedAnswers);
  const best = Math.max(...runs.map((found) => found[step]));
  const right = trueLengths(text)[step];
  const stands = best === witness.best && right === witness.right && !meetsGuarantee(guarantee, best, right);
  return { cases: runs.length, counterexample: stands ? describeWitness(witness) : undefined };
}

/** A quick run takes a few readings. The erratum's test runs them all, through the command. */
function sample<Item>(effort: Effort, items: readonly Item[]): readonly Item[] {
  return effort === "quick" ? items.filter((_, index) => index % 13 === 0) : items;
}

function searchRepaired(witness: Witness, effort: Effort): SearchOutcome {
  const truth = trueLengths(witness.text);
  return firstFailure(runsOf(witness, sample(effort, REPAIRED_VARIANTS), repairedAnswers), (found) => {
    const step = truth.findIndex((length, now) => !meetsGuarantee(witness.guarantee, found[now], length));
    return step >= 0 && `${witness.name} is still wrong at step ${step}`;
  });
}

interface Charge {
  /** What the paper asserts, and what the repair says. */
  readonly asserts: string;
  readonly says: string;
  /** The fault of sections 4 and 5 that the witness shows. It must give the wrong answer without the other one too. */
  readonly fault?: PrintedFault;
}

export function witnessCheck(name: string, { asserts, says, fault }: Charge): ClaimCheck {
  const witness = witnessNamed(name);
  const faulty = fault ? READINGS.map((reading) => [variantOf(reading), variantOf(reading, [fault])]) : [];
  return {
    target: "proof",
    asserts,
    evidence: "enumerated",
    over: fault
      ? `one text on all ${READINGS.length} readings, each with the other fault and without it; every run must fail`
      : "one text, with every landmark that any of our readings keeps",
    search: (effort) => searchWitness(witness, sample(effort, faulty).flat()),
    repair: { says, changesAnswers: true, search: (effort) => searchRepaired(witness, effort) },
  };
}
