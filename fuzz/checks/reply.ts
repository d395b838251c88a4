// This file holds the reply of a user's program to the guarantee, or to the reference's own answers.

import { fromCodePoints } from "../../core/code-points.js";
import { allowedError, type Guarantee, meetsGuarantee } from "../../core/guarantee.js";
import { leanestScheme } from "../../core/scheme.js";
import { Oracle } from "../../oracle/manacher.js";
import { type Case, type LineInput, symbolsOfLine } from "../cases/case.js";
import type { Reply } from "../subjects/program/program.js";
import type { FuzzFailure } from "../subjects/program/results.js";
import { Definition } from "./invariants/definition.js";
import { RULES } from "./rules.js";
import type { Violation } from "./violation.js";
import { USERS_PROGRAM } from "./violation.js";

const PROTOCOL = "The program answers each text with one line of lengths, in time.";

/** The program's own source is unknown, so a violation names the code of ours that does the same job. */
const COUNTERPARTS = [
  { file: "reference/landmarks.ts", name: "isLandmark" },
  { file: "core/scheme.ts", name: "leanestScheme" },
];

function wordsFor(rule: string, guarantee: Guarantee): Partial<Violation> {
  if (guarantee.kind === "additive" && guarantee.error === 0) {
    const sources = [{ file: "oracle/manacher.ts", name: "Oracle.longestAt" }];
    return { invariant: "The answer is the length of the longest palindrome.", sources };
  }
  const { invariant, statement } = RULES[rule];
  return { invariant, statement, sources: COUNTERPARTS };
}

/** Returns what the reference reports after each symbol, worked out with no fingerprint. */
export function referenceAnswers(
  oracle: Oracle,
  symbols: number,
  guarantee: Guarantee,
): { longest: number; suffix: number }[] {
  const definition = new Definition(leanestScheme(guarantee), oracle);
  return Array.from({ length: symbols }, () => {
    definition.step();
    return { longest: definition.longest().length, suffix: definition.suffix().length };
  });
}

interface Objection {
  readonly rule: string;
  readonly expected: string;
  /** It follows "answered N, but". */
  readonly reason: string;
}

function objectionTo(
  answer: number,
  truth: number,
  guarantee: Guarantee,
  reference?: number,
): Objection | undefined {
  if (answer < 0 || !meetsGuarantee(guarantee, answer, truth)) {
    const allowed = allowedError(guarantee, answer);
    const isShort = answer < truth && allowed > 0;
    const beyond = isShort ? `, which is more than the allowed ${allowed} above that` : "";
    return {
      rule: "guarantee",
      expected: isShort
        ? `an error of at most ${allowed} on a true length of ${truth}`
        : `the true length, ${truth}`,
      reason: `the longest palindrome has length ${truth}${beyond}`,
    };
  }
  if (reference === undefined || answer === reference) return undefined;
  return {
    rule: "longest",
    expected: `${reference}, as the reference has`,
    reason: `the reference reports ${reference} (the longest palindrome has length ${truth})`,
  };
}

export function checkReply(
  { input, mode, guarantee }: Case<LineInput>,
  reply: Reply,
): { violation: Violation; details: FuzzFailure } | undefined {
  const { length } = input.text;
  const oracle = new Oracle(symbolsOfLine(input, mode), mode);
  const text = fromCodePoints(input.text);
  if (!Array.isArray(reply)) {
    const expected = input.prefixes ? "one length for each symbol" : "one length";
    return {
      violation: {
        step: length,
        engine: USERS_PROGRAM,
        rule: reply.kind,
        expected,
        found: `it ${reply.message}`,
        invariant: PROTOCOL,
      },
      details: { ...reply, text, exact: oracle.longestAt(length) },
    };
  }
  const references = input.equal ? referenceAnswers(oracle, length, guarantee) : undefined;
  for (const [index, answer] of reply.entries()) {
    const step = input.prefixes ? index + 1 : length;
    const exact = oracle.longestAt(step);
    const reference = references && (references[step - 1]?.longest ?? 0);
    const objection = objectionTo(answer, exact.length, guarantee, reference);
    if (!objection) continue;
    const { rule, expected, reason } = objection;
    const message = `answered ${answer}${input.prefixes ? ` after symbol ${step}` : ""}, but ${reason}`;
    const more = { ...(input.equal && { reference }), ...(input.prefixes && { step }) };
    return {
      violation: {
        step,
        engine: USERS_PROGRAM,
        rule,
        expected,
        found: String(answer),
        ...wordsFor(rule, guarantee),
      },
      details: { kind: "wrong", message, text, exact, answer, ...more },
    };
  }
  return undefined;
}
