// This file describes a way to print the hits of `list`. A line is written in parts, because its text may be too long
// to hold.

import type { Listing } from "../../../scan/listing/listing.js";
import type { Lines } from "../../output/lines.js";

export interface HitLayout {
  /** Comes before everything else, even if there is no hit. */
  readonly header?: string;
  /** Adds what must precede the hit however the hits are sorted, such as a heading. `file` is given if there are several. */
  introduce?(lines: Lines, hit: Listing, file: string | undefined): void;
  /** Adds the part of the line that precedes the text of `--show`. */
  open(lines: Lines, hit: Listing, file: string | undefined): void;
  /** Adds a part of that text, escaped as the format demands. */
  addText(lines: Lines, text: string): void;
  /** Adds the rest of the line. */
  close(lines: Lines, hit: Listing): void;
  footer?(count: number): string;
}

/** Which of the optional columns are printed. */
export interface Columns {
  readonly show: boolean;
  readonly mismatches: boolean;
  /** The table then has a wider column for them. */
  readonly hasLongLoops: boolean;
}
