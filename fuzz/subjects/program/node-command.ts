// This file puts questions to a shell command: one line of text goes in, and one line of lengths comes out.
// After any mishap the command is stopped, and the next question starts it again.

import { excerpt } from "../../../core/code-points.js";
import { LineProcess } from "./node-process.js";
import { type Mishap, miscount, type Question, type Reply, type UserProgram } from "./program.js";

const LONGEST_LINE = 4096;
/** This leaves ample room for a length and the spaces around it. */
const CHARACTERS_PER_PREFIX = 32;

/** Tells the command what it is held to. A variable that is undefined is taken out of its environment. */
function variablesOf({ mode, guarantee, prefixes }: Question): NodeJS.ProcessEnv {
  return {
    PALSTREAM_MODE: mode,
    PALSTREAM_PREFIXES: prefixes ? "1" : undefined,
    PALSTREAM_ADDITIVE: guarantee.kind === "additive" ? String(guarantee.error) : undefined,
    PALSTREAM_EPSILON: guarantee.kind === "additive" ? undefined : String(guarantee.epsilon),
  };
}

export class CommandProgram implements UserProgram {
  private process: LineProcess | undefined;
  private variables = "";
  private starts = 0;

  /** `stop` must follow. When `signal` fires, waiting ends and the reply means nothing. */
  constructor(
    private readonly command: string,
    private readonly signal?: AbortSignal,
  ) {}

  get isCold(): boolean {
    return this.process === undefined;
  }

  async ask(question: Question, seconds: number): Promise<Reply> {
    const { text, prefixes } = question;
    const variables = variablesOf(question);
    if (JSON.stringify(variables) !== this.variables) await this.stop(true);
    this.variables = JSON.stringify(variables);
    this.process ??= new LineProcess(this.command, variables, this.starts++ === 0, this.signal);
    const longestLine = LONGEST_LINE + (prefixes ? CHARACTERS_PER_PREFIX * text.length : 0);
    const line = await this.process.ask(text, seconds, longestLine);
    const reply = typeof line === "string" ? this.read(line, question, this.process) : line;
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

  private read(line: string, { text, prefixes }: Question, process: LineProcess): Reply {
    const words = line.match(/\S+/g) ?? [];
    const stray = words.find((word) => !/^-?\d{1,15}$/.test(word));
    const notALength = (what: string): string =>
      `printed nonsense: ${JSON.stringify(excerpt(what))} is not a length`;
    let amiss: string | undefined;
    if (prefixes) amiss = stray === undefined ? miscount(words.length, text) : notALength(stray);
    else if (stray !== undefined) amiss = notALength(line);
    else if (words.length !== 1)
      amiss = `${notALength(line)}. For a length after each symbol, give --prefixes`;
    return amiss ? process.mishap("nonsense", amiss) : (process.surplus() ?? words.map(Number));
  }
}
