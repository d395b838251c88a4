// This file learns how long a program's replies take, so that a hang can be told from a slow answer without
// waiting out the whole timeout.

import type { Question, Reply, UserProgram } from "./program.js";

function bitLength(length: number): number {
  return 32 - Math.clz32(length);
}

export class TimedProgram {
  private slowestStart = 0;
  /** The seconds of the slowest reply, by the number of bits in the text's length. */
  private readonly slowest: number[] = new Array(33).fill(0);

  constructor(private readonly program: UserProgram) {}

  async ask(question: Question, patience: number): Promise<Reply> {
    const { isCold } = this.program;
    const started = performance.now();
    const reply = await this.program.ask(question, patience);
    const seconds = Array.isArray(reply) ? (performance.now() - started) / 1000 : 0;
    const bits = bitLength([...question.text].length);
    if (isCold) this.slowestStart = Math.max(this.slowestStart, seconds);
    else this.slowest[bits] = Math.max(this.slowest[bits], seconds);
    return reply;
  }

  /** Returns the most seconds that a reply has taken so far, for texts of up to about this many symbols. */
  usualSeconds(length: number): number {
    const start = this.program.isCold ? this.slowestStart : 0;
    return start + Math.max(...this.slowest.slice(0, bitLength(length) + 1));
  }
}
