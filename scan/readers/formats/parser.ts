// This file holds what the parsers of all formats share. They read line by line, and a line may arrive in any number of
// parts.

import type { InputError } from "../../../core/errors.js";
import { type InputPlace, malformed, type WarningKind } from "../complaints.js";
import type { Slice } from "../slice.js";
import type { PieceWriter } from "../symbols/piece-writer.js";
import type { ReadContext } from "../symbols/speller.js";
import { RecordNames } from "./record-names.js";

export const MAX_BED_NAME = 255;
/** Comparing names takes time, so beyond this many records it is done only where `Reading.names` asks for it. */
const RECORDS_COMPARED = 50_000;
/** Tools take these for the start of a comment or a header line. */
const NO_BED_NAME = /^(#|track|browser)/;

export abstract class Parser implements InputPlace {
  line = 1;
  /** The lines before this one are a title, and are passed over. */
  firstLine = 1;
  protected readonly slice: Slice;
  protected readonly out: PieceWriter;
  /** Whether records of this format share a name as a matter of course, as the two reads of a pair do. */
  protected readonly sharesNames: boolean = false;
  private ownNames: RecordNames | undefined;

  constructor(protected readonly context: ReadContext) {
    this.slice = context.slice;
    this.out = context.out;
  }

  get record(): string | undefined {
    return this.out.record;
  }

  /** Parses the next slice of the input. */
  parse(bytes: Uint8Array): void {
    const { slice } = this;
    slice.load(bytes);
    this.out.expect(slice.length);
    const { length } = slice;
    let from = 0;
    for (; this.line < this.firstLine; this.line++) {
      from = slice.lineEnd(from) + 1;
      if (from > length) return;
    }
    for (let at = this.readPart(from); at < length; at = this.readPart(at + 1)) {
      this.endLine();
      this.line++;
    }
  }

  /** Called at the end of the input, unless reading it failed. */
  abstract finish(): void;

  /** Called instead where reading failed or was stopped, so that an answer so far misses no symbol. */
  abandon(): void {}

  /** Reads a part of a line, perhaps empty, and returns the index of the LF that ends the part. */
  protected abstract readPart(from: number): number;

  protected abstract endLine(): void;

  /** Opens a record. One with no name is named after this line. */
  protected begin(name: string): void {
    const record = name === "" ? this.nameForUnnamed() : name;
    this.out.begin(record);
    if (this.slice.hadBadText && name.includes("\ufffd")) {
      this.warn("name", "U+FFFD in the name stands for bytes that could not be decoded; try --encoding");
    }
    if (name !== "") this.checkRepeatedName(name);
    this.checkBedName(record);
  }

  protected nameForUnnamed(): string {
    return `${this.context.source}:${this.line}`;
  }

  protected hintAtCircle(): void {
    if (this.context.reading.circular) return;
    this.warn(
      "circular",
      "the record is circular but was read as linear; " +
        "to find what crosses its origin, use list --circular or scan --exact --circular",
    );
  }

  private checkRepeatedName(name: string): void {
    if (!this.context.warnings.wants("repeatedName")) return;
    let { names } = this.context.reading;
    if (names === undefined && !this.sharesNames && this.out.records < RECORDS_COMPARED) {
      this.ownNames ??= new RecordNames();
      names = this.ownNames;
    }
    if (!names?.isRepeated(name)) return;
    this.warn(
      "repeatedName",
      "an earlier record has the same name, so other tools may take one's results for the other's",
    );
  }

  private checkBedName(record: string): void {
    if (!this.context.reading.bed) return;
    if (record.length > MAX_BED_NAME) {
      this.warn(
        "bedName",
        `BED allows a name at most ${MAX_BED_NAME} characters; this one has ${record.length}`,
      );
    } else if (NO_BED_NAME.test(record)) {
      this.warn("bedName", "tools that read BED may skip a line that starts like this name, as a header");
    }
  }

  protected warn(kind: WarningKind, problem: string): void {
    this.context.warnings.add(kind, this, problem);
  }

  protected malformed(problem: string): InputError {
    return malformed(problem, this.context.reading.mode);
  }
}
