// This file lets the `signal` of `scan` and `list` stop them promptly, whether they are waiting for input or busy with
// it.

import { OptionError } from "../../core/errors.js";
import { describeValue } from "../../core/options.js";

/** The part of an `AbortSignal` that is used. It is spelt out so that our types need neither the DOM's nor Node's. */
export interface StopSignal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** A timer or a click can abort a signal only between turns of the event loop, so work pauses this often. */
const MILLISECONDS_PER_TURN = 40;

export class AbortWatch {
  private turnStart = Date.now();

  constructor(private readonly signal: StopSignal) {}

  throwIfAborted(): void {
    if (this.signal.aborted) throw this.signal.reason;
  }

  /** Whether the work should now await `pause`. Asking first saves a promise for each result. */
  isPauseDue(): boolean {
    return this.signal.aborted || Math.abs(Date.now() - this.turnStart) >= MILLISECONDS_PER_TURN;
  }

  /** Lets the event loop take a turn, and throws if the signal is aborted. */
  async pause(): Promise<void> {
    this.throwIfAborted();
    await new Promise((resolve) => setTimeout(resolve, 0));
    this.turnStart = Date.now();
    this.throwIfAborted();
  }

  /** Calls `listener` at the abort, or at once if that has happened. Returns the function that stops listening. */
  onAbort(listener: () => void): () => void {
    if (this.signal.aborted) listener();
    else this.signal.addEventListener("abort", listener);
    return () => this.signal.removeEventListener("abort", listener);
  }

  /** Settles as `waiting` does, unless the abort comes first. */
  race<Value>(waiting: Value | PromiseLike<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      const stopListening = this.onAbort(() => reject(this.signal.reason));
      Promise.resolve(waiting).then(resolve, reject).then(stopListening);
    });
  }
}

/** Checks the option `signal`. As with `fetch`, null means that there is none. */
export function watchOf(signal: StopSignal | null | undefined): AbortWatch | undefined {
  if (signal === undefined || signal === null) return undefined;
  if (typeof signal.aborted === "boolean" && typeof signal.addEventListener === "function") {
    return new AbortWatch(signal);
  }
  throw new OptionError(`signal must be an AbortSignal; got ${describeValue(signal)}`);
}

/** Gives the results of each batch in turn. After an abort it gives no more, and throws the signal's reason. */
export async function* oneByOne<Result>(
  batches: AsyncIterable<Iterable<Result>>,
  watch: AbortWatch | undefined,
): AsyncGenerator<Result, void, undefined> {
  try {
    for await (const results of batches) {
      for (const result of results) {
        if (watch?.isPauseDue()) await watch.pause();
        yield result;
      }
      if (watch?.isPauseDue()) await watch.pause();
    }
  } catch (error) {
    // A source that the same signal stopped may have failed with an error of its own.
    watch?.throwIfAborted();
    throw error;
  }
  watch?.throwIfAborted();
}
