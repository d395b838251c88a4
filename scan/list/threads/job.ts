// This file says what a helper thread is given, and what it does with it. A job is a few calls of the sieve on
// neighbouring stretches. The helper writes the candidates into memory that it shares with the main thread.

import type { ListKernel } from "../kernel.js";

/** One call of the kernel's `sieve`, and the symbols that it reads. */
export interface SieveCall {
  /** The places that it sieves, and the longest loop that they can have. */
  readonly from: number;
  readonly to: number;
  readonly maxLoop: number;
  /** The symbols from `first` to `last` go to the index `at` of the kernel's text. */
  readonly first: number;
  readonly last: number;
  readonly at: number;
  readonly args: Parameters<ListKernel["sieve"]>;
}

export interface Job {
  readonly calls: readonly SieveCall[];
  /** The symbols from the first call's `first` on. */
  readonly text: Uint8Array;
  /** All of the kernel's memory that comes before its text, which is the pairing's tables. */
  readonly tables: Uint8Array;
  readonly pairing: Parameters<ListKernel["setPairing"]>;
  /** Where the kernel writes its candidates. */
  readonly foundAddress: number;
  /** For each call: 0 until it is done, then 1 + its number of candidates; then its tried rows; then its candidates. */
  readonly results: readonly Int32Array[];
  /** Its one word becomes 1 when the helper no longer touches the job. */
  readonly isFinished: Int32Array;
}

/** Hands a job to one helper. Nothing ever waits for it, so a helper that is slow or has died costs only time. */
export type Helper = (job: Job) => void;

/** A thread gets this function as text, so it must use nothing from outside itself. */
export function runJob(kernel: ListKernel, job: Job): void {
  const memory = new Uint8Array(kernel.memory.buffer);
  const origin = job.calls[0].first;
  memory.set(job.tables);
  kernel.setPairing(...job.pairing);
  for (let index = 0; index < job.calls.length; index++) {
    const { first, last, at, args } = job.calls[index];
    const result = job.results[index];
    memory.set(job.text.subarray(first - origin, last - origin), job.tables.length + at);
    const count = kernel.sieve(...args);
    // A call with too many candidates is left to the main thread.
    if (2 + count > result.length) continue;
    result[1] = kernel.triedRows();
    result.set(new Int32Array(memory.buffer, job.foundAddress, count).sort(), 2);
    Atomics.store(result, 0, 1 + count);
  }
  Atomics.store(job.isFinished, 0, 1);
}
