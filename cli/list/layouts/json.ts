// This file prints the hits of `list` as JSON Lines.

import { fixed } from "../../output/lines.js";
import { printable } from "../../output/terminal.js";
import type { Columns, HitLayout } from "./layout.js";

export function jsonLayout({ show, mismatches: hasMismatches }: Columns): HitLayout {
  const escaped = (text: string): string => printable(JSON.stringify(text)).slice(1, -1);
  const [FILE, RECORD, RECORD_AFTER_FILE] = ['{"file":"', '{"record":"', '","record":"'].map(fixed);
  const [START, END, ARM] = ['","start":', ',"end":', ',"arm":'].map(fixed);
  const [LOOP, MISMATCHES, TEXT] = [',"loop":', ',"mismatches":', ',"text":"'].map(fixed);
  const quote = show ? '"' : "";
  const [CLOSE, CLOSE_CUT] = [`${quote}}\n`, `${quote},"cut":true}\n`].map(fixed);
  return {
    open(lines, { record, start, end, arm, loop, mismatches }, file) {
      if (file === undefined) lines.fixed(RECORD);
      else lines.fixed(FILE).untrusted(file, escaped).fixed(RECORD_AFTER_FILE);
      lines.untrusted(record, escaped).fixed(START).count(start).fixed(END).count(end);
      lines.fixed(ARM).count(arm).fixed(LOOP).count(loop);
      if (hasMismatches) lines.fixed(MISMATCHES).count(mismatches);
      if (show) lines.fixed(TEXT);
    },
    addText: (lines, text) => lines.untrusted(text, escaped),
    close: (lines, { isCut }) => lines.fixed(isCut ? CLOSE_CUT : CLOSE),
  };
}
