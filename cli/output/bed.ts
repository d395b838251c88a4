// This file holds what `scan` and `list` share when they print BED, the table of intervals that genome tools read.

import { quotedName } from "../../scan/readers/complaints.js";
import { MAX_BED_NAME } from "../../scan/readers/formats/parser.js";
import { RecordNames } from "../../scan/readers/formats/record-names.js";
import type { Needs } from "../input/source.js";
import { printWarning } from "../input/warnings.js";
import { printable, type Terminal } from "./terminal.js";

/** Some tools split a line at spaces as well as at tabs. */
export function bedField(text: string): string {
  return printable(text).replaceAll(" ", "_");
}

/** Warns of what one run writes that other tools may refuse or misread. */
export class BedChecks {
  /** BED does not say which file a row is from, so names must differ across all the inputs. */
  readonly needs: Needs = { bed: true, names: new RecordNames() };
  private hasWarned = false;

  constructor(private readonly terminal: Terminal) {}

  /** Call with the length of each text that `--show` writes into the name column. */
  checkShown(record: string, start: number, characters: number): void {
    if (characters <= MAX_BED_NAME || this.hasWarned) return;
    this.hasWarned = true;
    printWarning(
      this.terminal,
      `record ${quotedName(record)}: BED allows a name at most ${MAX_BED_NAME} characters; ` +
        `the text that --show puts there for the row at ${start} has ${characters}`,
    );
  }
}
