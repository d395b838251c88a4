// This file draws a progress bar on standard error. It appears only on a terminal, and only once a run has proved long.

import { createRequire } from "node:module";
import type { SingleBar } from "cli-progress";
import { formatCount } from "./table.js";
import type { Terminal } from "./terminal.js";

const QUIET_MILLISECONDS = 500;

export class ProgressBar {
  private bar: SingleBar | undefined;
  private showFrom = Date.now() + QUIET_MILLISECONDS;

  /** Without a `total`, it shows a running count. */
  constructor(
    private readonly terminal: Terminal,
    private readonly unit: string,
    private readonly total?: number,
  ) {}

  update(done: number): void {
    if (!this.terminal.stderr.isTTY || Date.now() < this.showFrom) return;
    this.bar ??= this.start(done);
    this.bar.update(done, { done: formatCount(done) });
  }

  /** Wipes the bar, so that a result can be printed. A later `update` brings it back. */
  clear(): void {
    this.bar?.stop();
    this.bar = undefined;
    this.showFrom = Date.now() + QUIET_MILLISECONDS;
  }

  private start(done: number): SingleBar {
    const count = `{done} ${this.unit}`;
    // Loaded here, as most runs show no bar and start-up counts on short ones.
    const bars: typeof import("cli-progress") = createRequire(import.meta.url)("cli-progress");
    const bar = new bars.SingleBar({
      stream: this.terminal.stderr,
      format: this.total ? `[{bar}] {percentage}%  ${count}  {eta_formatted} left` : count,
      // With no recent progress, the library has a word in place of the number.
      formatTime: (seconds, ...rest) =>
        Number.isFinite(seconds) ? bars.Format.TimeFormat(seconds, ...rest) : "?",
      barsize: 30,
      clearOnComplete: true,
      // Cut long lines instead of switching the terminal's wrapping off, which a Ctrl-C would leave off.
      linewrap: true,
    });
    bar.start(this.total ?? Number.MAX_SAFE_INTEGER, done, { done: formatCount(done) });
    return bar;
  }
}
