// The three forms of `list`'s hits. A line is written in parts, since its text may be too long to hold.

import type { Lister } from "../../scan/list/lister.js";
import { type BedChecks, bedField } from "../output/bed.js";
import { type Fixed, fixed, type Lines } from "../output/lines.js";
import { printable } from "../output/terminal.js";

export interface Layout {
  /** All that precedes the text. `file` is given where there are several. */
  open(lines: Lines, hit: Lister, record: string, file: string | undefined): void;
  readonly escaped: (text: string) => string;
  /** What follows the text: of a whole hit, and of one that is cut. */
  readonly close: Fixed;
  readonly closeCut: Fixed;
  footer?(count: number): string;
}

/** Which of the optional columns are printed. */
export interface Columns {
  readonly show: boolean;
  readonly mismatches: boolean;
  /** The table then has a wider column for them. */
  readonly hasLongLoops: boolean;
}

export function jsonLayout({ show, mismatches: hasMismatches }: Columns): Layout {
  const escaped = (text: string): string => printable(JSON.stringify(text)).slice(1, -1);
  const [FILE, RECORD, RECORD_AFTER_FILE] = ['{"file":"', '{"record":"', '","record":"'].map(fixed);
  const [START, END, ARM] = ['","start":', ',"end":', ',"arm":'].map(fixed);
  const [LOOP, MISMATCHES, TEXT] = [',"loop":', ',"mismatches":', ',"text":"'].map(fixed);
  const quote = show ? '"' : "";
  return {
    open(lines, { start, end, arm, loop, mismatches }, record, file) {
      if (file === undefined) lines.fixed(RECORD);
      else lines.fixed(FILE).untrusted(file, escaped).fixed(RECORD_AFTER_FILE);
      lines.untrusted(record, escaped).fixed(START).count(start).fixed(END).count(end);
      lines.fixed(ARM).count(arm).fixed(LOOP).count(loop);
      if (hasMismatches) lines.fixed(MISMATCHES).count(mismatches);
      if (show) lines.fixed(TEXT);
    },
    escaped,
    close: fixed(`${quote}}\n`),
    closeCut: fixed(`${quote},"cut":true}\n`),
  };
}

export function bedLayout(show: boolean, checks: BedChecks): Layout {
  const TAB = fixed("\t");
  return {
    open(lines, { start, end }, record) {
      lines.untrusted(record, bedField).fixed(TAB).count(start).fixed(TAB).count(end);
      if (!show) return;
      checks.checkShown(record, start, end - start);
      lines.fixed(TAB);
    },
    escaped: bedField,
    close: fixed("\n"),
    // Every row of a BED file must have the same columns, so only a warning tells of a cut.
    closeCut: fixed("\n"),
  };
}

const WIDTHS = { start: 13, end: 13, arm: 9, loop: 6, mismatches: 11 };
const LONG_LOOP_WIDTH = 13;
const MIN_NAME_WIDTH = 12;
const MAX_NAME_WIDTH = 48;

function heading(nameWidth: number, widths: typeof WIDTHS, { show, mismatches }: Columns): string {
  const titles = Object.entries(widths)
    .filter(([title]) => mismatches || title !== "mismatches")
    .map(([title, width]) => title.padStart(width + 1));
  return `${"record".padEnd(nameWidth)}${titles.join("")}${show ? "  text" : ""}\n`;
}

/** Rows are printed as they come, so the name column widens when it must. */
export function tableLayout(columns: Columns): Layout {
  const widths = columns.hasLongLoops ? { ...WIDTHS, loop: LONG_LOOP_WIDTH } : WIDTHS;
  let nameWidth = 0;
  let latestFile: string | undefined;
  return {
    open(lines, { start, end, arm, loop, mismatches }, record, file) {
      const isFirst = nameWidth === 0;
      nameWidth = Math.max(nameWidth, MIN_NAME_WIDTH, Math.min(record.length, MAX_NAME_WIDTH));
      if (isFirst) lines.text(heading(nameWidth, widths, columns));
      if (file !== undefined && file !== latestFile && !record.startsWith(file))
        lines.text(`${printable(file)}:\n`);
      latestFile = file;
      lines.untrusted(record, printable).spaces(Math.max(0, nameWidth - record.length) + 1);
      lines.count(start, widths.start).spaces(1).count(end, widths.end).spaces(1);
      lines.count(arm, widths.arm).spaces(1).count(loop, widths.loop);
      if (columns.mismatches) lines.spaces(1).count(mismatches, widths.mismatches);
      if (columns.show) lines.spaces(2);
    },
    escaped: printable,
    close: fixed("\n"),
    closeCut: fixed("  cut\n"),
    footer: (count) => `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? "hit" : "hits"}\n`,
  };
}
