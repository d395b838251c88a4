// This file does the work of `scan --show`. It reads each record again, checks its palindrome symbol by symbol, and
// keeps the text to be printed.

import { fromCodePoints } from "../core/code-points.js";
import { LimitError } from "../core/errors.js";
import type { Mode, Symbols } from "../core/mode.js";
import type { Span } from "../core/span.js";
import { isPalindrome } from "../oracle/brute-force.js";
import { type Bookmark, type Reopen, Rereader, type Rereading } from "./readers/again/rereader.js";
import { Gathered } from "./readers/symbols/gathered.js";
import type { Origin } from "./readers/symbols/piece.js";

/** The palindrome is held in memory, and must fit in one string even if every symbol is escaped. */
export const MAX_SHOWN_SYMBOLS = 2 ** 26;

/** Under --letters, any amount of other text may stand among the letters. This much of it is held. */
export const MAX_WRITTEN_BYTES = 2 ** 25;

const [ENCODER, DECODER] = [new TextEncoder(), new TextDecoder("utf-8", { ignoreBOM: true })];

function writtenText(origins: readonly Origin[], isStart: boolean): string {
  const part = ({ gap, text }: Origin, index: number): string =>
    isStart && index === 0 ? text : gap === undefined ? "" : gap + text;
  return origins.map(part).join("");
}

export class Confirmer {
  private readonly rereader: Rereader;

  constructor(
    reopen: Reopen,
    private readonly mode: Mode,
    private readonly onWarning?: (message: string) => void,
    private readonly maxWrittenBytes = MAX_WRITTEN_BYTES,
  ) {
    this.rereader = new Rereader(reopen);
  }

  /** The text of a span in the record that ends at `bookmark`, or nothing if the span is no palindrome. */
  *confirm(bookmark: Bookmark, { start, end, length }: Span): Rereading<string | undefined> {
    if (length > MAX_SHOWN_SYMBOLS) {
      throw new LimitError(
        `the palindrome from ${start} to ${end} is too long for --show, ` +
          `which holds at most ${MAX_SHOWN_SYMBOLS} symbols; leave out --show`,
      );
    }
    const gathered = new Gathered();
    // This is kept as bytes, because a string that is built up bit by bit takes many times its length.
    const written = new Gathered();
    const keep = (symbols: Symbols, origins?: readonly Origin[]): void => {
      if (origins && written.length <= this.maxWrittenBytes) {
        written.add(ENCODER.encode(writtenText(origins, gathered.length === 0)));
      }
      gathered.add(symbols);
    };
    yield* this.rereader.read(bookmark, start);
    yield* this.rereader.read(bookmark, length, keep);
    yield* this.rereader.finish(bookmark);
    const symbols = gathered.take();
    if (!isPalindrome(symbols, this.mode, 0, symbols.length)) return undefined;
    if (written.length > this.maxWrittenBytes) {
      const most = `${this.maxWrittenBytes / 2 ** 20} MiB`;
      this.onWarning?.(
        `${bookmark.record}: a palindrome that takes more than ${most} as written is shown by its letters alone`,
      );
    } else if (written.length > 0) return DECODER.decode(written.take() as Uint8Array);
    return fromCodePoints(symbols);
  }

  close(): Promise<void> {
    return this.rereader.close();
  }
}
