// This file prints the results of `scan` as JSON Lines, as BED or as a table.

import { type Randomness, tokenOf } from "../../core/seed.js";
import type { ShownResult } from "../../scan/scan-result.js";
import { replayKey } from "../flags.js";
import { type BedChecks, bedField } from "../output/bed.js";
import { fixed, type Lines } from "../output/lines.js";
import { printable } from "../output/terminal.js";

export interface ResultLayout {
  /** `file` is given where there are several. */
  add(lines: Lines, row: ShownResult, file: string | undefined): void;
  /** What follows the last row, on standard output and on standard error. */
  footer?(): string;
  note?(): string;
}

const LINE_END = fixed("\n");

export function jsonLayout(randomness: Randomness): ResultLayout {
  const escaped = (text: string): string => printable(JSON.stringify(text)).slice(1, -1);
  const [FILE, RECORD, RECORD_AFTER_FILE] = ['{"file":"', '{"record":"', '","record":"'].map(fixed);
  const replay = JSON.stringify({ seed: randomness.seed, token: tokenOf(randomness) }).slice(1, -1);
  const [SYMBOLS, START, END] = ['","symbols":', `,${replay},"start":`, ',"end":'].map(fixed);
  const [LENGTH, AT_MOST, TEXT] = [',"length":', ',"atMost":', ',"text":"'].map(fixed);
  const [COMPLETE, SO_FAR] = [',"complete":true', ',"complete":false'].map(fixed);
  const [CLOSE, CONFIRMED] = ["}\n", '","confirmed":true}\n'].map(fixed);
  const CERTAIN = fixed(',"failureBound":0,"boundBasis":"certain"');
  return {
    add(lines, row, file) {
      if (file === undefined) lines.fixed(RECORD);
      else lines.fixed(FILE).untrusted(file, escaped).fixed(RECORD_AFTER_FILE);
      lines.untrusted(row.record, escaped).fixed(SYMBOLS).count(row.symbols);
      lines.fixed(START).count(row.start).fixed(END).count(row.end);
      lines.fixed(LENGTH).count(row.length).fixed(AT_MOST).count(row.atMost);
      if (row.boundBasis === "certain") lines.fixed(CERTAIN);
      else lines.text(`,"failureBound":${row.failureBound},"boundBasis":"${row.boundBasis}"`);
      lines.fixed(row.complete ? COMPLETE : SO_FAR);
      if (row.text === undefined) lines.fixed(CLOSE);
      else lines.fixed(TEXT).untrusted(row.text, escaped).fixed(CONFIRMED);
    },
  };
}

export function bedLayout(randomness: Randomness, checks: BedChecks): ResultLayout {
  const [TAB, EXACT, AT_MOST, SO_FAR] = ["\t", "exact", "at_most_", "so_far"].map(fixed);
  return {
    add(lines, { record, start, end, length, atMost, text, complete }) {
      if (length === 0) return;
      if (text !== undefined) checks.checkShown(record, start, text.length);
      lines.untrusted(record, bedField).fixed(TAB).count(start).fixed(TAB).count(end).fixed(TAB);
      if (text !== undefined) lines.untrusted(text, bedField);
      else if (!complete) lines.fixed(SO_FAR);
      else if (length === atMost) lines.fixed(EXACT);
      else lines.fixed(AT_MOST).count(atMost);
      lines.fixed(LINE_END);
    },
    note: () => `${replayKey(randomness)}\n`,
  };
}

const NUMBER_WIDTH = 12;
const MIN_NAME_WIDTH = 12;
const MAX_NAME_WIDTH = 48;
const MAX_SHOWN_ON_TERMINAL = 2000;

function abridged(text: string): string {
  if (text.length <= MAX_SHOWN_ON_TERMINAL) return text;
  const half = MAX_SHOWN_ON_TERMINAL / 2;
  return `${text.slice(0, half)} … ${text.slice(-half)} (abridged; redirect the output for all of it)`;
}

function heading(nameWidth: number): string {
  const titles = ["symbols", "start", "end"].map((title) => title.padStart(NUMBER_WIDTH + 1));
  return `${"record".padEnd(nameWidth)}${titles.join("")}  longest\n`;
}

function describeRisk(risk: number, { isFresh }: Randomness): string {
  if (risk === 0) return "every answer was confirmed symbol by symbol";
  if (!isFresh) return "it fixes the fingerprints, so a false match cannot be ruled out";
  // A bound is rounded up.
  return `chance of a false match: at most 1e${Math.ceil(Math.log10(Math.min(1, risk)))}`;
}

/** Rows are printed as they come, so the name column widens when it must. */
export function tableLayout(randomness: Randomness, isTerminal: boolean): ResultLayout {
  const [EXACT, BETWEEN, AND] = [", exact", "between ", " and "].map(fixed);
  const [SO_FAR, CONFIRMED] = [", so far", "\n  confirmed: "].map(fixed);
  let nameWidth = 0;
  let latestFile: string | undefined;
  let finishedRisk = 0;
  let openRisk = 0;
  return {
    add(lines, { record, symbols, start, end, length, atMost, failureBound, complete, text }, file) {
      const isFirst = nameWidth === 0;
      nameWidth = Math.max(nameWidth, MIN_NAME_WIDTH, Math.min(record.length, MAX_NAME_WIDTH));
      if (isFirst) lines.text(heading(nameWidth));
      if (file !== undefined && file !== latestFile && !record.startsWith(file))
        lines.text(`${printable(file)}:\n`);
      latestFile = file;
      lines.untrusted(record, printable).spaces(Math.max(0, nameWidth - record.length) + 1);
      lines.count(symbols, NUMBER_WIDTH).spaces(1).count(start, NUMBER_WIDTH).spaces(1);
      lines.count(end, NUMBER_WIDTH).spaces(2);
      if (length === atMost) lines.count(length, 0).fixed(EXACT);
      else lines.fixed(BETWEEN).count(length, 0).fixed(AND).count(atMost, 0);
      if (!complete) lines.fixed(SO_FAR);
      if (text) lines.fixed(CONFIRMED).untrusted(isTerminal ? abridged(text) : text, printable);
      lines.fixed(LINE_END);
      openRisk = complete ? 0 : failureBound;
      if (complete) finishedRisk += failureBound;
    },
    footer() {
      if (nameWidth === 0) return "";
      return `${replayKey(randomness)}; ${describeRisk(finishedRisk + openRisk, randomness)}\n`;
    },
  };
}
