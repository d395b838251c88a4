// This file shrinks the failure of a user's program. A program may keep state, die or hang, so beyond the plain
// shrinker it restarts the program, and confirms the smallest text before reporting it.

import { shrink } from "../../campaign/shrink.js";
import type { Case, LineInput } from "../../cases/case.js";
import { checkReply } from "../../checks/reply.js";
import type { Failure, Subject } from "../subject.js";
import type { Mishap, UserProgram } from "./program.js";
import type { FuzzFailure } from "./results.js";
import type { TimedProgram } from "./timed.js";

type LineFailure = Failure<LineInput>;

interface RetrySetup {
  readonly subject: Subject<LineInput>;
  readonly program: UserProgram;
  readonly timed: TimedProgram;
  readonly timeout: number;
  readonly signal?: AbortSignal;
}

/** The other kinds are faults in how the program talks, for which no text is to blame. */
const SHRINK_SECONDS: Partial<Record<FuzzFailure["kind"], number>> = {
  wrong: 15,
  crash: 15,
  nonsense: 15,
  hang: 30,
};
/** This is added to a program's usual time, so that a hiccup of the machine is not taken for a hang. */
const HICCUP_SECONDS = 0.05;

function notRepeated({ details, ...failure }: LineFailure): LineFailure {
  const message = `${details?.message}. Asked again it did not fail so: it may keep state from text to text`;
  return { ...failure, details: details && { ...details, message } };
}

class Retries {
  /** A line too many that was seen on the way, whatever kind of failure is being shrunk. */
  private flood: Mishap | undefined;

  constructor(
    private readonly first: LineFailure,
    private readonly setup: RetrySetup,
    private readonly deadline: number,
  ) {}

  async shrinkWrongAnswer(): Promise<LineFailure> {
    const smallest = await this.smallest(() => Infinity);
    const comesAgain = this.isInterrupted || (await this.attempt(smallest.fuzzCase));
    // With more lines than texts, no answer can be matched to its text, so none is known to be wrong.
    const flood = this.flood ?? (await this.setup.program.settle?.());
    if (flood) return { ...smallest, ...checkReply(smallest.fuzzCase, flood) };
    return comesAgain ? smallest : notRepeated(smallest);
  }

  /**
   * Waiting out the timeout on each text would leave time for few. So a few times the usual wait counts as a hang,
   * until the smallest text is put to a fresh program with the whole timeout. If that answers, the wait is raised.
   */
  async shrinkMishap(): Promise<LineFailure> {
    const { first } = this;
    const { program, timed, timeout } = this.setup;
    for (let margin = first.details?.kind === "hang" ? 3 : Infinity; ; margin *= 4) {
      const patience = (length: number): number => margin * (timed.usualSeconds(length) + HICCUP_SECONDS);
      await program.restart?.();
      if (this.isInterrupted) return first;
      const comesAgain = await this.attempt(first.fuzzCase, patience(first.fuzzCase.input.text.length));
      if (!comesAgain) return this.isInterrupted ? first : notRepeated(first);
      const smallest = await this.smallest(patience);
      if (smallest === first || this.isInterrupted) return first;
      await program.restart?.();
      const confirmed = await this.attempt(smallest.fuzzCase);
      if (confirmed) return confirmed;
      if (patience(0) >= timeout || this.secondsLeft <= 0) return first;
    }
  }

  private get isInterrupted(): boolean {
    return this.setup.signal?.aborted === true;
  }

  private get secondsLeft(): number {
    return (this.deadline - performance.now()) / 1000;
  }

  private smallest(patience: (length: number) => number): Promise<LineFailure> {
    const { first } = this;
    const attempt = async (fuzzCase: Case<LineInput>): Promise<LineFailure | undefined> => {
      const seconds = Math.min(patience(fuzzCase.input.text.length), Math.max(this.secondsLeft, 0.001));
      const failure = await this.attempt(fuzzCase, seconds);
      // A wait that the deadline cut short says nothing.
      return failure?.details?.kind === "hang" && this.secondsLeft <= HICCUP_SECONDS ? undefined : failure;
    };
    const isOutOfStep = (): boolean => this.flood !== undefined && first.details?.kind === "wrong";
    const isOver = (): boolean => this.isInterrupted || this.secondsLeft <= 0 || isOutOfStep();
    return shrink(first, this.setup.subject.passes(first), attempt, isOver);
  }

  /** Returns the case's failure, if it is of the same kind as the first. */
  private async attempt(fuzzCase: Case<LineInput>, seconds?: number): Promise<LineFailure | undefined> {
    const { violation, details } = await this.setup.subject.judge(fuzzCase, { seconds });
    if (details?.kind === "flood") this.flood = { ...details, kind: "flood" };
    const isAlike = violation && details?.kind === this.first.details?.kind && !this.isInterrupted;
    return isAlike ? { fuzzCase, violation, details } : undefined;
  }
}

/** It ends within `SHRINK_SECONDS` and two of the program's timeouts. */
export async function shrinkWithRetries(first: LineFailure, setup: RetrySetup): Promise<LineFailure> {
  const kind = first.details?.kind;
  const seconds = kind && SHRINK_SECONDS[kind];
  if (!seconds || (first.fuzzCase.input.text.length === 0 && kind !== "wrong")) return first;
  const retries = new Retries(first, setup, performance.now() + 1000 * seconds);
  return kind === "wrong" ? retries.shrinkWrongAnswer() : retries.shrinkMishap();
}
