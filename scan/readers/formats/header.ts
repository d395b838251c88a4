// This file reads the header line of FASTA and FASTQ. Its first word names the record, and the rest is its description.

import { LimitError } from "../../../core/errors.js";
import { LINE_FEED } from "../constants.js";
import type { Slice } from "../slice.js";

export const MAX_HEADER_BYTES = 8 * 2 ** 20;

const SPACE = 0x20;
/** Only this many characters of a description are kept. */
const KEPT_CHARACTERS = 512;

export class Header {
  /** Decoding descriptions takes time, so it is done only while this is set. */
  keepsDescription = false;
  /** Valid until `take`. */
  description = "";
  private name = "";
  private isNamed = false;
  private length = 0;

  constructor(private readonly slice: Slice) {}

  /** Reads a part of the line, and returns the index of the LF that ends the part. */
  read(from: number): number {
    const afterName = this.isNamed ? from : this.readName(from);
    const end = this.slice.lineEnd(afterName);
    if (this.keepsDescription && afterName < end && this.description.length < KEPT_CHARACTERS) {
      this.description = (this.description + this.slice.text(afterName, end)).slice(0, KEPT_CHARACTERS);
    }
    this.length += end - from;
    if (this.length > MAX_HEADER_BYTES) {
      throw new LimitError(
        `a header may have at most ${MAX_HEADER_BYTES / 2 ** 20} MiB; ` +
          "end it with a line end, or use --format text",
      );
    }
    return end;
  }

  /** The name in the header that has just ended, or "". */
  take(): string {
    const { name } = this;
    this.name = "";
    this.description = "";
    this.isNamed = false;
    this.length = 0;
    return name;
  }

  private readName(from: number): number {
    const { bytes, length, kernel } = this.slice;
    let start = from;
    while (this.name === "" && bytes[start] <= SPACE && bytes[start] !== LINE_FEED) start++;
    const asciiEnd = kernel.visibleEnd(start);
    let end = asciiEnd;
    while (bytes[end] > SPACE) end++;
    this.name += end === asciiEnd ? this.slice.ascii(start, end) : this.slice.text(start, end);
    this.isNamed = end < length;
    return end;
  }
}
