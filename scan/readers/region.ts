// This file cuts an input down to one stretch of one record. The stretch is written as samtools writes it: NAME:FROM-TO
// counts from 1 and includes both ends.

import { InputError, OptionError } from "../../core/errors.js";
import { describeValue } from "../../core/options.js";
import { quotedName } from "./complaints.js";
import type { Piece } from "./symbols/piece.js";

/** A position may have commas, an exponent or a suffix, as in 1,500,000, 1.5e6 and 1.5M. */
const POSITION = String.raw`\d[\d,]*(?:\.\d+)?(?:e\d+|[kmg])?`;
const RANGE = `(?<from>${POSITION})?(?:-(?<to>${POSITION})?)?`;
/** Braces protect a name that itself ends like a range. */
const BRACED = new RegExp(`^\\{(?<name>.+)\\}(?::${RANGE})?$`, "is");
const PLAIN = new RegExp(`^(?<name>.+?)(?::${RANGE})?$`, "is");
const SUFFIXES: Record<string, string> = { k: "e3", m: "e6", g: "e9" };
const NAMES_LISTED = 5;

function positionOf(written: string): number {
  return Number(
    written
      .toLowerCase()
      .replaceAll(",", "")
      .replace(/[kmg]/, (suffix) => SUFFIXES[suffix]),
  );
}

export class Region {
  private readonly name: string;
  /** The stretch counts from 0 here, and excludes its end. */
  private readonly start: number;
  private readonly end: number;
  private isFound = false;
  private readonly otherNames = new Set<string>();

  constructor(private readonly written: string) {
    const parts =
      typeof written === "string" ? (BRACED.exec(written) ?? PLAIN.exec(written))?.groups : undefined;
    this.name = parts?.name ?? "";
    this.start = positionOf(parts?.from ?? "1") - 1;
    this.end = parts?.to === undefined ? Infinity : positionOf(parts.to);
    const isWhole = Number.isSafeInteger(this.start) && Math.floor(this.end) === this.end;
    if (parts && isWhole && this.start >= 0 && this.start < this.end) return;
    throw new OptionError(
      "region must be NAME, NAME:FROM or NAME:FROM-TO, where positions count from 1 and FROM is at most TO; " +
        `got ${describeValue(written)}`,
    );
  }

  /** Gives the stretch of the first record that has the name, and then stops reading. */
  async *select(
    batches: AsyncIterable<Piece[]>,
    onWarning?: (message: string) => void,
  ): AsyncGenerator<Piece[]> {
    let position = 0;
    for await (const pieces of batches) {
      const kept: Piece[] = [];
      for (const piece of pieces) {
        const { record, symbols, origins } = piece;
        if (record !== this.name && record !== this.written) {
          if (this.otherNames.size <= NAMES_LISTED) this.otherNames.add(quotedName(record));
          continue;
        }
        this.isFound = true;
        // Names such as "chr1:101-200" are common, because samtools gives them to the stretches that it extracts.
        const [start, end] = record === this.name ? [this.start, this.end] : [0, Infinity];
        const [from, to] = [Math.max(0, start - position), end - position];
        position += symbols.length;
        const last = piece.last || position >= end;
        const offset = Math.min(start, position);
        if (position > start || last) {
          kept.push({
            record,
            symbols: symbols.subarray(from, to),
            origins: origins?.slice(from, to),
            last,
            offset,
          });
        }
        if (!last) continue;
        if (position < (end === Infinity ? start + 1 : end) && record !== this.written) {
          onWarning?.(
            `record ${quotedName(record)} has only ${position} symbols, so the region reaches past its end`,
          );
        }
        return yield kept;
      }
      yield kept;
    }
  }

  /** Call this once every input has been read. */
  requireFound(): void {
    if (this.isFound) return;
    const names = [...this.otherNames].map((name, index) => (index < NAMES_LISTED ? name : "…"));
    throw new InputError(
      `no record is named ${JSON.stringify(this.name)}; the input has ${names.join(", ")}`,
    );
  }
}

export function regionOf({ region, circular }: { region?: string; circular?: boolean }): Region | undefined {
  if (region === undefined) return undefined;
  if (circular) throw new OptionError("a region has two ends, so give either region or circular");
  return new Region(region);
}
