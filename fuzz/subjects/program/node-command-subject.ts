// A shell command as the subject: one text a line in, one line of lengths out.
// After any mishap its process is stopped, and the next text starts another.

import { excerpt } from "../../../core/code-points.js";
import { LineProcess } from "./node-process.js";
import { type Mishap, miscount, type Subject } from "./subject.js";

const LONGEST_LINE = 4096;
/** Ample for a length and its padding. */
const CHARACTERS_PER_PREFIX = 32;

export class CommandSubject implements Subject {
  private process: LineProcess | undefined;
  private starts = 0;

  /** `stop` must follow. When `signal` fires, waiting ends and the reply means nothing. */
  constructor(
    private readonly command: string,
    readonly prefixes: boolean,
    readonly timeout: number,
    private readonly signal?: AbortSignal,
  ) {}

  get isCold(): boolean {
    return this.process === undefined;
  }

  async ask(text: string, seconds: number): Promise<number[] | Mishap> {
    this.process ??= new LineProcess(this.command, this.starts++ === 0, this.signal);
    const longestLine = LONGEST_LINE + (this.prefixes ? CHARACTERS_PER_PREFIX * text.length : 0);
    const line = await this.process.ask(text, seconds, longestLine);
    const reply = typeof line === "string" ? this.read(line, text, this.process) : line;
    if (!Array.isArray(reply)) await this.restart();
    return reply;
  }

  restart(): Promise<void> {
    return this.stop(false);
  }

  async settle(): Promise<Mishap | undefined> {
    return this.process?.settle();
  }

  /** If it is `trusted`, it gets a moment to leave by itself. */
  async stop(trusted: boolean): Promise<void> {
    await this.process?.stop(trusted);
    this.process = undefined;
  }

  private read(line: string, text: string, process: LineProcess): number[] | Mishap {
    const words = line.match(/\S+/g) ?? [];
    const stray = words.find((word) => !/^-?\d{1,15}$/.test(word));
    const notALength = (what: string): string =>
      `printed nonsense: ${JSON.stringify(excerpt(what))} is not a length`;
    let amiss: string | undefined;
    if (this.prefixes) amiss = stray === undefined ? miscount(words.length, text) : notALength(stray);
    else if (stray !== undefined) amiss = notALength(line);
    else if (words.length !== 1)
      amiss = `${notALength(line)}. For a length after each symbol, give --prefixes`;
    return amiss ? process.mishap("nonsense", amiss) : (process.surplus() ?? words.map(Number));
  }
}
