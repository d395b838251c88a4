// This file tells from the lines at the start of a text what format it has, and where its first record is.

import { LINE_FEED } from "../../constants.js";
import type { Format, Reading } from "../../options.js";
import {
  CandidateLine,
  formatOpenedBy,
  isColouredHeader,
  KEPT_CHARACTERS,
  type RecordFormat,
} from "./candidates.js";
import { foreignRow, foreignSequel, foreignStart } from "./foreign.js";

export interface Start {
  readonly format: Format;
  /** The line of the first record. */
  readonly line: number;
  /** Whether more than blank lines and FASTA's own comments stand above it. */
  readonly isTitled?: boolean;
}

/** A string is the reason to refuse the input. */
export type FormatVerdict = Start | string;

/** This many lines are enough to tell a table from prose. */
const TABLE_LINES = 32;
const OPENING_LINES = 3;
const PART_BYTES = 1 << 10;

export class Sniffer {
  /** Set once no further line can change it. */
  verdict: FormatVerdict | undefined;
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  private text = "";
  private isLineTaken = false;
  private afterReturn = false;
  private line = 1;
  /** Counts of the lines so far that are not blank. */
  private readonly seen = { comments: 0, others: 0, bases: 0, rows: 0, notRows: 0 };
  private readonly opening: string[] = [];
  private table: string | undefined;
  private candidates: CandidateLine[] = [];
  /** The first line that starts like a record, and the first after lines that are all bases. */
  private firstMark: Start | undefined;
  private headlessLine = 0;

  constructor(private readonly reading: Reading) {}

  /** A line that probably starts a record, although the text as a whole is not made of records. */
  get suspect(): CandidateLine | undefined {
    return this.candidates.find(({ evidence }) => evidence > 0);
  }

  feed(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length && this.verdict === undefined; at += PART_BYTES) {
      const part = bytes.subarray(at, at + PART_BYTES);
      const text = this.decoder.decode(part, { stream: true });
      const lines = text.slice(this.afterReturn && part[0] === LINE_FEED ? 1 : 0).split(/\r\n?|\n/);
      this.afterReturn = text.endsWith("\r");
      for (const [index, line] of lines.entries()) {
        if (index > 0) this.endLine();
        if (this.isLineTaken) continue;
        this.text = (this.text + line).replace(/^[\s\u200b]+/, "").slice(0, KEPT_CHARACTERS);
        if (this.text.length === KEPT_CHARACTERS) this.takeLine();
      }
    }
  }

  /** Judges the line under way as though it ended here. */
  takeLine(): void {
    const line = this.text;
    this.text = "";
    this.isLineTaken ||= line !== "";
    if (line !== "" && this.verdict === undefined) this.verdict = this.judge(line);
  }

  /** The best verdict on the lines so far, if they are no prose. */
  conclude(): FormatVerdict | undefined {
    if (this.verdict !== undefined) return this.verdict;
    const likely = this.candidates.find(
      ({ format, evidence, strays }) => format === "fasta" && evidence > strays,
    );
    if (likely) return this.titled(likely);
    const { format, mode } = this.reading;
    if (format === undefined && this.seen.rows >= Math.max(1, this.seen.notRows)) return this.table;
    // Here the input cannot be prose.
    return (format !== undefined || mode === "dna") && this.firstMark
      ? this.titled(this.firstMark)
      : undefined;
  }

  private endLine(): void {
    this.takeLine();
    this.isLineTaken = false;
    this.line++;
  }

  private judge(text: string): FormatVerdict | undefined {
    const { seen } = this;
    const given = this.reading.format;
    const opened = formatOpenedBy(text);
    const line = text.trimEnd();
    if (!opened && !this.firstMark && isColouredHeader(text)) {
      return `line ${this.line} has a terminal's colour codes; write the file without them, as with "grep --color=never"`;
    }
    if (seen.others + seen.comments === 0) {
      const refusal = given === undefined ? foreignStart(line) : undefined;
      if (refusal) return refusal;
      if (opened) return { format: given ?? opened, line: this.line };
    }
    if (this.opening.length < OPENING_LINES) this.opening.push(line);
    const refusal = given === undefined && !opened ? foreignSequel(this.opening, line) : undefined;
    if (refusal) return refusal;
    if (seen.others === 0 && opened === "fasta") return { format: given ?? opened, line: this.line };
    const certain = this.weigh(line, given === undefined || given === opened ? opened : undefined);
    if (line.startsWith(";")) seen.comments++;
    else seen.others++;
    if (seen.others === seen.bases + 1 && /^[acgtun]+$/i.test(line)) seen.bases++;
    this.countRow(line);
    return certain && this.titled(certain);
  }

  private weigh(line: string, opened: RecordFormat | undefined): CandidateLine | undefined {
    for (const candidate of this.candidates) candidate.weigh(line);
    if (this.candidates.length > 0) this.candidates = this.candidates.filter(({ isRefuted }) => !isRefuted);
    if (opened) {
      if (!this.firstMark && this.seen.bases > 0 && this.seen.bases === this.seen.others)
        this.headlessLine = this.line;
      this.firstMark ??= { format: opened, line: this.line };
      // Headers in a row are FASTA records with no sequence, but no FASTQ.
      if (opened !== "fasta") this.candidates = this.candidates.filter(({ format }) => format !== opened);
      if (!this.candidates.some(({ format }) => format === opened)) {
        this.candidates.push(new CandidateLine(opened, this.line, line));
      }
    }
    return this.candidates.find(({ isCertain }) => isCertain);
  }

  private countRow(line: string): void {
    const { seen } = this;
    if (seen.rows + seen.notRows === TABLE_LINES || /^(#|@[A-Z]{2}\t|track |browser )/.test(line)) return;
    const table = foreignRow(line);
    this.table ??= table;
    if (table) seen.rows++;
    else seen.notRows++;
  }

  private titled({ format, line }: Start): FormatVerdict {
    if (format !== "fasta" || line !== this.headlessLine) return { format, line, isTitled: true };
    return `FASTA must start with a ">" header, but bases come before the one on line ${line}; give them a header`;
  }
}
