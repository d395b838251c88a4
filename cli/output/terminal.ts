// This file describes where a command reads and writes, and makes users' text safe to print there. `process` is such a
// terminal, and tests pass their own.

import type { Readable, Writable } from "node:stream";

/** What a stream of the process has beyond a plain stream. */
interface StandardStream {
  readonly isTTY?: boolean;
  readonly fd?: number;
}

export interface Terminal {
  readonly stdin: Readable & StandardStream;
  readonly stdout: Writable & StandardStream;
  readonly stderr: Writable & StandardStream;
  exitCode?: number | string | null | undefined;
}

export const EXIT_VIOLATION = 1;
export const EXIT_BAD_INPUT = 2;

/** Controls, line separators and direction overrides: they could move the cursor or disguise a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;

/** Users' text, made safe for one terminal line. The escapes are those of JSON, so JSON stays valid. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function jsonLine(value: unknown): string {
  return `${printable(JSON.stringify(value))}\n`;
}

/** A word as a POSIX shell must be given it. */
export function shellQuote(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  const escapeBytes = (found: string): string => Buffer.from(found).toString("hex").replace(/../g, "\\x$&");
  return `$'${word.replace(/['\\]/g, "\\$&").replace(UNPRINTABLE, escapeBytes)}'`;
}
