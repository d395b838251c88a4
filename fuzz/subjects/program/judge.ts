// Holds a subject's reply to one text to the guarantee, and learns how long its replies take.

import { allowedError, meetsGuarantee } from "../../../core/guarantee.js";
import { toSymbols } from "../../../core/mode.js";
import type { Problem } from "../../../core/options.js";
import type { Span } from "../../../core/span.js";
import { Oracle } from "../../../oracle/manacher.js";
import type { Mishap, Subject } from "./subject.js";

/**
 * @example
 * ```ts
 * import { type FuzzFailure, fuzzAgainst } from "palstream";
 *
 * const neverAboveTwo = (text: string) => Math.min(2, text.length);
 * const failure: FuzzFailure | undefined = (await fuzzAgainst(neverAboveTwo, { alphabet: "a" })).failure;
 * console.log(failure?.text); // => aaa
 * ```
 */
export interface FuzzFailure {
  readonly kind: "wrong" | Mishap["kind"];
  /** What the subject did, in words. */
  readonly message: string;
  readonly text: string;
  /** The earliest longest palindrome of `text`, or of its first `step` symbols, in code points. */
  readonly exact: Span;
  /** The length that the subject gave, if it gave one. */
  readonly answer?: number;
  /** With `prefixes`: after how many symbols it gave its first wrong answer. */
  readonly step?: number;
  /** The end of a command's standard error. */
  readonly stderr?: string;
}

function describeWrong(answer: number, when: string, truth: number, { guarantee }: Problem): string {
  const allowed = allowedError(guarantee, answer);
  const beyond =
    answer < truth && allowed > 0 ? `, which is more than the allowed ${allowed} above that` : "";
  return `answered ${answer}${when}, but the longest palindrome has length ${truth}${beyond}`;
}

function bitLength(text: string): number {
  return 32 - Math.clz32(text.length);
}

export class Judge {
  private slowestStart = 0;
  /** The seconds of the slowest reply, by the bit length of the text's length. */
  private readonly slowest: number[] = new Array(33).fill(0);

  constructor(
    readonly subject: Subject,
    readonly problem: Problem,
  ) {}

  async tryText(text: string, seconds: number = this.subject.timeout): Promise<FuzzFailure | undefined> {
    const { subject, problem } = this;
    const symbols = toSymbols(problem.mode, text);
    const oracle = new Oracle(symbols, problem.mode);
    const reply = await this.timedReply(text, seconds);
    if (!Array.isArray(reply)) return { ...reply, text, exact: oracle.longestAt(symbols.length) };
    for (const [index, answer] of reply.entries()) {
      const step = subject.prefixes ? index + 1 : symbols.length;
      const exact = oracle.longestAt(step);
      if (answer >= 0 && meetsGuarantee(problem.guarantee, answer, exact.length)) continue;
      const when = subject.prefixes ? ` after symbol ${step}` : "";
      const message = describeWrong(answer, when, exact.length, problem);
      return { kind: "wrong", message, text, exact, answer, ...(subject.prefixes && { step }) };
    }
    return undefined;
  }

  /** The most seconds that a reply has taken so far, for texts up to about this long. */
  usualSeconds(text: string): number {
    const start = this.subject.isCold ? this.slowestStart : 0;
    return start + Math.max(...this.slowest.slice(0, bitLength(text) + 1));
  }

  private async timedReply(text: string, patience: number): Promise<number[] | Mishap> {
    const { isCold } = this.subject;
    const started = performance.now();
    const reply = await this.subject.ask(text, patience);
    const seconds = Array.isArray(reply) ? (performance.now() - started) / 1000 : 0;
    if (isCold) this.slowestStart = Math.max(this.slowestStart, seconds);
    else this.slowest[bitLength(text)] = Math.max(this.slowest[bitLength(text)], seconds);
    return reply;
  }
}
