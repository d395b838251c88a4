// The three forms of `scan`'s results. Each line is built by hand, since there can be millions.

import type { ScanResult } from "../api/scanner.js";
import { printable } from "./terminal.js";

export interface Row extends ScanResult {
  /** The palindrome, once a second read has confirmed it. */
  readonly text?: string;
}

export interface Layout {
  /** `file` is given where there are several. */
  line(row: Row, file: string | undefined): string;
  /** What follows the last line, on standard output and on standard error. */
  footer(): string;
  note(): string;
}

/** Printable ASCII with no quote or backslash: it needs no escape in any layout. */
const PLAIN = /^[ !#-[\]-~]*$/;

const safe = (text: string): string => (PLAIN.test(text) ? text : printable(text));
const quoted = (text: string): string => (PLAIN.test(text) ? `"${text}"` : printable(JSON.stringify(text)));

export function jsonLayout(seed: number): Layout {
  const seedField = `,"seed":${seed},"start":`;
  return {
    line: (row, file) =>
      `{${file === undefined ? "" : `"file":${quoted(file)},`}"record":${quoted(row.record)},` +
      `"symbols":${row.symbols}${seedField}${row.start},"end":${row.end},"length":${row.length},` +
      `"atMost":${row.atMost},"failureBound":${row.failureBound},"complete":${row.complete}` +
      `${row.text === undefined ? "" : `,"text":${quoted(row.text)},"confirmed":true`}}\n`,
    footer: () => "",
    note: () => "",
  };
}

export function bedLayout(seed: number): Layout {
  const field = (text: string): string => safe(text).replaceAll(" ", "_");
  return {
    line({ record, start, end, length, atMost, text, complete }) {
      if (length === 0) return "";
      const verdict = !complete ? "so_far" : length === atMost ? "exact" : `at_most_${atMost}`;
      return `${field(record)}\t${start}\t${end}\t${text === undefined ? verdict : field(text)}\n`;
    },
    footer: () => "",
    note: () => `seed ${seed}\n`,
  };
}

const NUMBER_WIDTH = 12;
const MIN_NAME_WIDTH = 12;
const MAX_NAME_WIDTH = 48;
const MAX_SHOWN_ON_TERMINAL = 2000;

/** As `formatCount`, which is too slow to call for every read. */
function grouped(count: number): string {
  return count < 1000
    ? `${count}`
    : `${grouped(Math.floor(count / 1000))},${`${count % 1000}`.padStart(3, "0")}`;
}

const SMALL_CELLS: string[] = [];

function cell(count: number): string {
  if (count >= 1000) return ` ${grouped(count).padStart(NUMBER_WIDTH)}`;
  SMALL_CELLS[count] ??= `${count}`.padStart(NUMBER_WIDTH + 1);
  return SMALL_CELLS[count];
}

function abridged(text: string): string {
  if (text.length <= MAX_SHOWN_ON_TERMINAL) return text;
  const half = MAX_SHOWN_ON_TERMINAL / 2;
  return `${text.slice(0, half)} … ${text.slice(-half)} (abridged; redirect the output for all of it)`;
}

/** Rows are printed as they come, so the name column widens when it must. */
export function tableLayout(seed: number, isTerminal: boolean): Layout {
  let nameWidth = 0;
  let latestFile: string | undefined;
  let finishedRisk = 0;
  let openRisk = 0;
  const heading = (): string => {
    const titles = ["symbols", "start", "end"].map((title) => title.padStart(NUMBER_WIDTH + 1));
    return `${"record".padEnd(nameWidth)}${titles.join("")}  longest\n`;
  };
  return {
    line(row, file) {
      const { record, length, atMost, text } = row;
      const name = safe(record);
      const title =
        file === undefined || file === latestFile || record.startsWith(file) ? "" : `${safe(file)}:\n`;
      latestFile = file;
      const isFirst = nameWidth === 0;
      nameWidth = Math.max(nameWidth, MIN_NAME_WIDTH, Math.min(name.length, MAX_NAME_WIDTH));
      openRisk = row.complete ? 0 : row.failureBound;
      if (row.complete) finishedRisk += row.failureBound;
      const verdict =
        length === atMost ? `${grouped(length)}, exact` : `between ${grouped(length)} and ${grouped(atMost)}`;
      return (
        `${isFirst ? heading() : ""}${title}${name.padEnd(nameWidth)}${cell(row.symbols)}${cell(row.start)}` +
        `${cell(row.end)}  ${verdict}${row.complete ? "\n" : ", so far\n"}` +
        (text ? `  confirmed: ${safe(isTerminal ? abridged(text) : text)}\n` : "")
      );
    },
    footer() {
      if (nameWidth === 0) return "";
      const risk = Math.min(1, finishedRisk + openRisk);
      // A bound is rounded up.
      const chance = risk === 0 ? "0" : `at most 1e${Math.ceil(Math.log10(risk))}`;
      return `seed ${seed}; chance of a false match: ${chance}\n`;
    },
    note: () => "",
  };
}
