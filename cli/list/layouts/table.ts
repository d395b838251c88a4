// This file prints the hits of `list` as a table for people to read.

import { fixed } from "../../output/lines.js";
import { printable } from "../../output/terminal.js";
import type { Columns, HitLayout } from "./layout.js";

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
export function tableLayout(columns: Columns): HitLayout {
  const widths = columns.hasLongLoops ? { ...WIDTHS, loop: LONG_LOOP_WIDTH } : WIDTHS;
  const [CLOSE, CLOSE_CUT] = ["\n", "  cut\n"].map(fixed);
  let nameWidth = 0;
  let latestFile: string | undefined;
  return {
    introduce(lines, { record }, file) {
      const isFirst = nameWidth === 0;
      nameWidth = Math.max(nameWidth, MIN_NAME_WIDTH, Math.min(record.length, MAX_NAME_WIDTH));
      if (isFirst) lines.text(heading(nameWidth, widths, columns));
      if (file !== undefined && file !== latestFile && !record.startsWith(file))
        lines.text(`${printable(file)}:\n`);
      latestFile = file;
    },
    open(lines, { record, start, end, arm, loop, mismatches }) {
      lines.untrusted(record, printable).spaces(Math.max(0, nameWidth - record.length) + 1);
      lines.count(start, widths.start).spaces(1).count(end, widths.end).spaces(1);
      lines.count(arm, widths.arm).spaces(1).count(loop, widths.loop);
      if (columns.mismatches) lines.spaces(1).count(mismatches, widths.mismatches);
      if (columns.show) lines.spaces(2);
    },
    addText: (lines, text) => lines.untrusted(text, printable),
    close: (lines, { isCut }) => lines.fixed(isCut ? CLOSE_CUT : CLOSE),
    footer: (count) => `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? "hit" : "hits"}\n`,
  };
}
