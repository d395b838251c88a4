// This file does what `scan` and `list` have in common, since both print as they read. It goes through the inputs,
// shows progress, handles Ctrl-C, and reads no faster than the results are taken.

import type { InputFlags } from "./input/flags.js";
import { inputsOf } from "./input/inputs.js";
import type { InputSource, Watch } from "./input/source.js";
import { Lines } from "./output/lines.js";
import type { ProgressBar } from "./output/progress.js";
import type { Terminal } from "./output/terminal.js";

/** A shell reports this code for a program that SIGINT ended. */
const EXIT_INTERRUPTED = 130;
/** Signals are only handled between turns of the event loop. */
const MILLISECONDS_PER_TURN = 50;

export class Streaming {
  readonly lines = new Lines();
  private readonly interrupt = new AbortController();
  readonly signal: AbortSignal = this.interrupt.signal;
  private progress: ProgressBar | undefined;
  private bytes = 0;
  private turnEnds = 0;

  constructor(private readonly terminal: Terminal) {}

  /** Gives the inputs in turn, until Ctrl-C. `undefined` stands for standard input, --text or --family. */
  *inputs(files: readonly string[], flags: InputFlags): Generator<string | undefined> {
    for (const file of inputsOf(files, flags, this.terminal)) if (!this.signal.aborted) yield file;
  }

  /** Runs `work`, which is to read the source under the `watch` that it is given. Ctrl-C ends it with no error. */
  async follow(source: InputSource, work: (watch: Watch) => Promise<void>): Promise<void> {
    if (this.terminal.stderr.isTTY) {
      const { ProgressBar } = await import("./output/progress.js");
      this.progress = new ProgressBar(this.terminal, "bytes", source.size);
    }
    this.bytes = 0;
    this.turnEnds = Date.now() + MILLISECONDS_PER_TURN;
    const abort = (): void => this.interrupt.abort();
    // It listens only once, so that a second Ctrl-C ends the program whatever it is waiting for.
    process.once("SIGINT", abort);
    try {
      await work(this.watch());
    } catch (error) {
      if (!this.signal.aborted) throw error;
    } finally {
      process.off("SIGINT", abort);
      this.progress?.clear();
    }
  }

  /** Makes the watch for one read of the source. The progress bar follows the read that moved last. */
  watch(): Watch {
    let bytes = 0;
    const onBytes = (count: number): void => {
      bytes += count;
      this.bytes = bytes;
    };
    return { signal: this.signal, onBytes };
  }

  /** Prints `lines`, and now and then moves the bar and lets a signal in. */
  async flush(): Promise<void> {
    const bytes = this.lines.take();
    if (bytes.length > 0) {
      const { stdout } = this.terminal;
      if (stdout.isTTY) this.progress?.clear();
      // The wait holds the input back, and keeps the bytes intact. Whoever owns the stream handles its errors.
      await new Promise((resolve) => stdout.write(bytes, resolve));
    }
    if (Date.now() < this.turnEnds) return;
    this.progress?.update(this.bytes);
    await new Promise(setImmediate);
    this.turnEnds = Date.now() + MILLISECONDS_PER_TURN;
  }

  warn(message: string): void {
    this.progress?.clear();
    this.terminal.stderr.write(`palstream: ${message}\n`);
  }

  finish(): void {
    if (!this.signal.aborted) return;
    this.warn("interrupted before the end of the input");
    this.terminal.exitCode = EXIT_INTERRUPTED;
  }
}
