// This file counts the quality scores of one FASTQ record. They may wrap, and a score may be "@" or "+", so where some
// are missing the next record's lines could pass for them. This notes when the lines look like that.

import { InputError } from "../../../core/errors.js";
import { describeCodePoint } from "../../../core/mode.js";
import { LINE_FEED } from "../constants.js";
import { characterBytes, type Slice } from "../slice.js";
import { isAsciiLetter, isSpace } from "../symbols/spaces.js";

export const AT = 0x40;
export const PLUS = 0x2b;

export class Scores {
  count = 0;
  /** The line of the first space that has a score after it. */
  spaceLine = 0;
  /** Where the scores ended, if the first line that starts with "@" is really a header. */
  shortfall: { readonly count: number; readonly line: number } | undefined;
  /** The last of another record's lines that the scores look like. */
  resembles: "nothing" | "header" | "bases" | "plus" | "scores" = "nothing";
  /** That record's bases less its scores. */
  private unscored = 0;
  private first = 0;
  private afterSpace = false;
  private countBeforeLine = 0;
  private latestLine = 0;
  private firstWidth = 0;
  private latestWidth = 0;
  private isRagged = false;

  constructor(private readonly slice: Slice) {}

  /** Whether the lines hold a whole record, and are unlike wrapped scores, which have one width and no space. */
  get holdRecord(): boolean {
    return this.resembles === "scores" && this.unscored === 0 && (this.isRagged || this.spaceLine > 0);
  }

  /** Starts afresh after the "+" on this line. */
  reset(line: number): void {
    this.count = this.countBeforeLine = this.firstWidth = this.latestWidth = this.spaceLine = 0;
    this.afterSpace = this.isRagged = false;
    this.latestLine = line;
    this.shortfall = undefined;
    this.resembles = "nothing";
  }

  /** As `Parser.readPart`. */
  read(from: number, line: number): number {
    const { slice } = this;
    const { bytes, kernel } = slice;
    for (let at = from; ; at += characterBytes(bytes[at])) {
      const start = at;
      at = kernel.visibleEnd(at);
      if (at > start) {
        if (this.count === this.countBeforeLine) this.first = bytes[start];
        if (this.afterSpace) this.spaceLine ||= line;
        this.count += at - start;
      }
      if (bytes[at] === LINE_FEED) return at;
      const codePoint = slice.codePointAt(at);
      if (!isSpace(codePoint))
        throw new InputError(`${describeCodePoint(codePoint)} is no FASTQ quality score`);
      this.afterSpace = true;
    }
  }

  endLine(line: number): void {
    const width = this.count - this.countBeforeLine;
    this.afterSpace = false;
    if (width === 0) return;
    if (this.firstWidth === 0) this.firstWidth = width;
    else if (this.latestWidth !== this.firstWidth || width > this.firstWidth) this.isRagged = true;
    if (this.first === AT) this.shortfall ??= { count: this.countBeforeLine, line: this.latestLine };
    if (this.shortfall) this.compare(width);
    this.latestWidth = width;
    this.latestLine = line;
    this.countBeforeLine = this.count;
  }

  private compare(width: number): void {
    const { resembles, first } = this;
    if ((resembles === "plus" || resembles === "scores") && width <= this.unscored) {
      this.resembles = "scores";
      this.unscored -= width;
    } else if (first === AT) {
      this.resembles = "header";
      this.unscored = 0;
    } else if ((resembles === "header" || resembles === "bases") && isAsciiLetter(first)) {
      this.resembles = "bases";
      this.unscored += width;
    } else this.resembles = resembles === "bases" && first === PLUS ? "plus" : "nothing";
  }
}
