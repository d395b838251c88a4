// This file decides whether a line below a title really starts a record. It may be prose instead, such as a quotation
// after ">". A candidate stands for one such line, and weighs the lines after it.

import type { Format } from "../../options.js";

export type RecordFormat = Exclude<Format, "text">;

/** Only so much of a line is looked at. */
export const KEPT_CHARACTERS = 512;
/** So many sequence lines with no prose among them settle it. */
const ENOUGH_LINES = 8;

export function formatOpenedBy(line: string): RecordFormat | undefined {
  if (line.startsWith(">")) return "fasta";
  if (line.startsWith("@")) return "fastq";
  if (/^LOCUS\s/.test(line)) return "genbank";
  return /^ID(\s{3}|\s.*\d\s(BP|AA)\.)/.test(line) ? "embl" : undefined;
}

/** Recognises a header as `grep --color=always` writes it. */
export function isColouredHeader(line: string): boolean {
  return line.includes("\x1b[") && formatOpenedBy(line.replace(/\p{Cc}\[[\d;]*[mK]/gu, "")) !== undefined;
}

/** A single word could be either. The more its header looks like a name, the shorter a sequence may be. */
function kindOf(line: string, header: string): "sequence" | "prose" | "either" {
  const letters = line.replace(/[\s\d*.-]/g, "");
  if (/[^a-z]/i.test(letters)) return "prose";
  const isUpperCase = !/[a-z]/.test(letters);
  const isGrouped = /^(\d+\s+)?(\S{10}\s+)*\S+(\s+\d+)?$/.test(line);
  const isBases = letters.replace(/[acgtunx]/gi, "").length <= letters.length / 10;
  if (!isGrouped && !(isBases && (isUpperCase || letters.length >= 12))) return "prose";
  if (/^[A-Z][a-z]{1,18}\.?$|^[a-z]{1,19}\.$/.test(line)) return "either";
  const isNamed = /^.(\S+$|\S*[\d|_])/.test(header);
  const isNumbered = /^.\S*[\d|_]/.test(header);
  let least = isNumbered ? 5 : 25;
  if (isBases) least = isNamed ? 1 : isUpperCase ? 4 : 6;
  else if (isUpperCase) least = isNamed ? 3 : /^.\S/.test(header) ? 10 : 20;
  return letters.length >= least ? "sequence" : "either";
}

export class CandidateLine {
  /** How many lines speak for it, and how many against. */
  evidence = 0;
  strays = 0;
  isCertain: boolean;

  constructor(
    readonly format: RecordFormat,
    readonly line: number,
    private header: string,
  ) {
    this.isCertain = (format === "genbank" || format === "embl") && /\d\s(bp|aa)\b/i.test(header);
  }

  get isRefuted(): boolean {
    return this.evidence === 0 && this.strays > 0;
  }

  /** Takes the next line that is not blank. */
  weigh(line: string): void {
    if (this.format === "fasta") this.weighFasta(line);
    else if (this.format === "fastq") this.weighFastq(line);
    else if (/^(DEFINITION|ACCESSION|VERSION|FEATURES|CONTIG|ORIGIN)\b|^XX$|^[A-Z]{2}\s{3}/.test(line)) {
      this.isCertain = true;
    } else this.strays++;
  }

  private weighFasta(line: string): void {
    const isHeader = line.startsWith(">");
    if (isHeader) this.header = line;
    else if (!/^[;#]|^--$/.test(line)) this.count(line);
    this.isCertain = this.strays === 0 && this.evidence >= (isHeader ? 1 : ENOUGH_LINES);
  }

  private weighFastq(line: string): void {
    if (line.startsWith("+")) {
      const name = line.split(/\s/, 1)[0].slice(1);
      this.isCertain = this.strays === 0 && (this.evidence > 0 || this.header.slice(1).startsWith(name));
      this.strays++;
    } else {
      this.count(line);
      // The "+" of a long read is far off.
      this.isCertain =
        this.strays === 0 && (this.evidence >= ENOUGH_LINES || line.length === KEPT_CHARACTERS);
    }
  }

  private count(line: string): void {
    const kind = kindOf(line, this.header);
    if (kind === "sequence") this.evidence++;
    else if (kind === "prose") this.strays++;
  }
}
