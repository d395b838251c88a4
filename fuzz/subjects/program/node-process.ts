// This file runs one start of a shell command, which is sent a line and answers with a line.
// The command gets a process group of its own, so that stopping it also stops what it has started.

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { excerpt } from "../../../core/code-points.js";
import { OptionError } from "../../../core/errors.js";
import { toMilliseconds } from "../../campaign/watchdog.js";
import type { Mishap } from "./program.js";

const STDERR_KEPT = 2000;
/** How long to wait for last words, or for an exit, in milliseconds. */
const GRACE = 2000;
/** How long to listen for a line too many, in milliseconds. */
const SETTLE = 250;
/** What a shell exits with when it cannot run, or cannot find, a command. */
const NOT_STARTED = [126, 127];

export class LineProcess {
  private readonly child: ChildProcessWithoutNullStreams;
  private answers = 0;
  private longestLine = Infinity;
  private unread = "";
  private stderr = "";
  /** How the process ended, and whether all its output has come in since. */
  private ending: string | undefined;
  private isClosed = false;
  private wake = (): void => {};

  /**
   * Starts the command. `stop` must follow. When `signal` fires, waiting ends and the reply means nothing.
   * Only on its first start is a command suspected of being missing, or of not speaking the protocol.
   */
  constructor(
    command: string,
    variables: NodeJS.ProcessEnv,
    private readonly isFirstStart: boolean,
    private readonly signal?: AbortSignal,
  ) {
    const env = { ...process.env, ...variables };
    const child = spawn(command, { env, shell: true, detached: process.platform !== "win32" });
    this.child = child;
    process.on("exit", this.kill);
    signal?.addEventListener("abort", this.rouse);
    // A write fails when the command has died, which is reported with its exit.
    child.stdin.on("error", () => {});
    child.stdout.setEncoding("utf8").on("data", (chunk: string) => {
      this.unread += chunk;
      if (this.unread.length > this.longestLine) child.stdout.pause();
      this.wake();
    });
    child.stderr.setEncoding("utf8").on("data", (chunk: string) => {
      this.stderr = (this.stderr + chunk).slice(-STDERR_KEPT);
    });
    child.on("error", (error) => this.ended(error.message));
    child.on("exit", (code, killer) => this.ended(killer ? `killed by ${killer}` : `exit code ${code}`));
    child.on("close", () => {
      this.isClosed = true;
      this.wake();
    });
  }

  async ask(text: string, seconds: number, longestLine: number): Promise<string | Mishap> {
    this.longestLine = longestLine;
    const surplus = this.answers > 0 && this.surplus();
    if (surplus) return surplus;
    this.child.stdin.write(`${text}\n`);
    await this.until(() => this.hasLine() || this.ending !== undefined, toMilliseconds(seconds));
    // Its last words may come in after its exit.
    if (this.ending !== undefined) await this.until(() => this.hasLine() || this.isClosed, GRACE);
    if (this.hasLine()) return this.takeLine();
    return this.ending === undefined ? this.hang(text, seconds) : this.death();
  }

  /** A second line for each text looks like wrong answers at first, when it arrives late. */
  async settle(): Promise<Mishap | undefined> {
    await this.until(() => this.unread !== "", SETTLE);
    return this.surplus();
  }

  /** Ends its input and lets it leave, if it is `trusted` to; then kills all that is left of its group. */
  async stop(trusted: boolean): Promise<void> {
    const { child } = this;
    child.stdin.end();
    if (trusted) await this.until(() => this.ending !== undefined, GRACE);
    this.kill();
    process.off("exit", this.kill);
    this.signal?.removeEventListener("abort", this.rouse);
    for (const stream of child.stdio) stream?.destroy();
    if (this.ending === undefined) await new Promise((resolve) => child.once("exit", resolve));
  }

  mishap(kind: Mishap["kind"], message: string): Mishap {
    return { kind, message, ...(this.stderr !== "" && { stderr: this.stderr }) };
  }

  private readonly rouse = (): void => this.wake();

  private readonly kill = (): void => {
    try {
      process.kill(-(this.child.pid as number), "SIGKILL");
    } catch {
      // The group is gone already, or the platform has none.
      this.child.kill("SIGKILL");
    }
  };

  private ended(how: string): void {
    this.ending = how;
    this.wake();
  }

  private until(holds: () => boolean, milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      // After a stall of our own, an answer may be waiting in the pipe: look once more before giving up.
      const timer = setTimeout(() => setImmediate(resolve), milliseconds);
      this.wake = () => {
        if (!holds() && !this.signal?.aborted) return;
        clearTimeout(timer);
        resolve();
      };
      this.wake();
    });
  }

  private hasLine(): boolean {
    return this.unread.includes("\n") || this.unread.length > this.longestLine;
  }

  private takeLine(): string | Mishap {
    const end = this.unread.indexOf("\n");
    if (end < 0) {
      return this.mishap("flood", `flooded its output: over ${this.longestLine} characters with no line end`);
    }
    const line = this.unread.slice(0, end);
    this.unread = this.unread.slice(end + 1);
    this.answers++;
    this.child.stdout.resume();
    return line;
  }

  /** Returns a flood, if the command has printed more than it was asked for. */
  surplus(): Mishap | undefined {
    if (this.unread === "") return undefined;
    const extra = JSON.stringify(excerpt(this.unread));
    return this.mishap("flood", `flooded its output: more than one line for a text, going on with ${extra}`);
  }

  /** Output that is stuck in a buffer comes out when the input ends, which tells the two kinds of silence apart. */
  private async hang(text: string, seconds: number): Promise<Mishap> {
    const silence = `hung: no answer within ${seconds} s`;
    if (this.unread !== "") {
      return this.mishap(
        "hang",
        `${silence}. It printed ${JSON.stringify(excerpt(this.unread))} with no line end`,
      );
    }
    if (this.answers > 0 || !this.isFirstStart)
      return this.mishap("hang", `${silence}. If it is only slow, raise the timeout`);
    this.child.stdin.end();
    await this.until(() => this.unread !== "" || this.isClosed, GRACE);
    if (this.unread !== "") {
      const advice = "It must read line by line, and flush after each answer";
      return this.mishap("buffered", `buffers: it answered only when its input was closed. ${advice}`);
    }
    const skips = this.isClosed && text === "";
    const advice = skips ? "An empty line is a text too, and needs a line back" : "It has not answered once";
    return this.mishap("hang", `${silence}. ${advice}`);
  }

  private death(): Mishap {
    if (this.isFirstStart && this.answers === 0 && NOT_STARTED.includes(this.child.exitCode as number)) {
      const reason = this.stderr.trim().split("\n").at(-1) || this.ending;
      throw new OptionError(`cannot start the program: ${reason}`);
    }
    return this.mishap("crash", `died before it answered (${this.ending})`);
  }
}
