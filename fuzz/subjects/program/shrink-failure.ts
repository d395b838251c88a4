// Shrinks a subject's failure to a smaller one of the same kind, in bounded time.

import { codePoints, fromCodePoints } from "../../../core/code-points.js";
import type { FuzzFailure, Judge } from "./judge.js";
import { type ShrinkSetup, shrink } from "./shrink.js";

/** The other kinds are faults of the protocol, which no text is to blame for. Hangs are the slowest to see. */
const SHRINK_SECONDS: Partial<Record<FuzzFailure["kind"], number>> = {
  wrong: 15,
  crash: 15,
  nonsense: 15,
  hang: 30,
};
/** Added to a subject's usual time, so that a hiccup of the machine is not taken for a hang. */
const HICCUP_SECONDS = 0.05;
const FICKLE = "Asked again it did not fail so: it may keep state from text to text";

function fickle(failure: FuzzFailure): FuzzFailure {
  return { ...failure, message: `${failure.message}. ${FICKLE}` };
}

class Shrinking {
  /** Seen on the way, whatever the kind that is being shrunk. */
  private flood: FuzzFailure | undefined;

  constructor(
    private readonly first: FuzzFailure,
    private readonly judge: Judge,
    private readonly setup: ShrinkSetup,
  ) {}

  async wrongAnswer(): Promise<FuzzFailure> {
    const { first, judge } = this;
    // A streaming subject cannot have seen what follows its wrong answer.
    const cut = first.step && (await this.attempt([...first.text].slice(0, first.step).join("")));
    const smallest = await this.smallest(cut || first, () => Infinity);
    const comesAgain = this.isInterrupted || (await this.attempt(smallest.text));
    // With more lines than texts, no answer can be matched to its text, so none is known to be wrong.
    const flood = this.flood ?? (await judge.subject.settle?.());
    if (flood) return { ...flood, text: smallest.text, exact: smallest.exact };
    return comesAgain ? smallest : fickle(smallest);
  }

  /**
   * Waiting out the timeout on each text would leave time for few. So a few times the usual wait counts as a
   * hang, until the smallest is put to a fresh subject with the whole timeout. If that answers, we were hasty.
   */
  async mishap(): Promise<FuzzFailure> {
    const { first, judge } = this;
    for (let margin = first.kind === "hang" ? 3 : Infinity; ; margin *= 4) {
      const patience = (text: string): number => margin * (judge.usualSeconds(text) + HICCUP_SECONDS);
      await judge.subject.restart?.();
      if (this.isInterrupted) return first;
      const comesAgain = await this.attempt(first.text, patience(first.text));
      if (!comesAgain) return this.isInterrupted ? first : fickle(first);
      const smallest = await this.smallest(first, patience);
      if (smallest === first || this.isInterrupted) return first;
      await judge.subject.restart?.();
      const confirmed = await this.attempt(smallest.text);
      if (confirmed) return confirmed;
      if (patience("") >= judge.subject.timeout || this.secondsLeft <= 0) return first;
    }
  }

  private get isInterrupted(): boolean {
    return this.setup.signal?.aborted === true;
  }

  private get secondsLeft(): number {
    return (this.setup.deadline - performance.now()) / 1000;
  }

  private smallest(from: FuzzFailure, patience: (text: string) => number): Promise<FuzzFailure> {
    const attempt = async (letters: readonly number[]): Promise<FuzzFailure | undefined> => {
      if (this.flood && from.kind === "wrong") return undefined;
      const text = fromCodePoints(letters);
      const failure = await this.attempt(text, Math.min(patience(text), Math.max(this.secondsLeft, 0.001)));
      // A wait that the deadline cut short says nothing.
      return failure?.kind === "hang" && this.secondsLeft <= HICCUP_SECONDS ? undefined : failure;
    };
    return shrink(codePoints(from.text), from, attempt, this.setup);
  }

  /** The text's failure, if it is of the first one's kind. */
  private async attempt(text: string, seconds = Infinity): Promise<FuzzFailure | undefined> {
    const failure = await this.judge.tryText(text, Math.min(seconds, this.judge.subject.timeout));
    if (failure?.kind === "flood") this.flood = failure;
    return failure?.kind === this.first.kind && !this.isInterrupted ? failure : undefined;
  }
}

/** It ends within `SHRINK_SECONDS` and two of the subject's timeouts. `plain` are the letters to prefer. */
export async function shrinkFailure(
  first: FuzzFailure,
  judge: Judge,
  plain: readonly number[],
  signal?: AbortSignal,
): Promise<FuzzFailure> {
  const seconds = SHRINK_SECONDS[first.kind];
  if (seconds === undefined || (first.text === "" && first.kind !== "wrong")) return first;
  const deadline = performance.now() + 1000 * seconds;
  const shrinking = new Shrinking(first, judge, { mode: judge.problem.mode, plain, deadline, signal });
  return first.kind === "wrong" ? shrinking.wrongAnswer() : shrinking.mishap();
}
