// This file parses FASTA. A record is a header after ">" and any number of sequence lines. ";" starts a comment, and so
// does "#" at the start of a line.

import { InputError } from "../../../core/errors.js";
import { LINE_FEED } from "../constants.js";
import { Residues } from "../symbols/residues.js";
import { isAsciiLetter, skipSpaces } from "../symbols/spaces.js";
import { Header } from "./header.js";
import { Parser } from "./parser.js";

const [HEADER_MARK, COMMENT_MARK, HASH, DASH, SPACE] = [...">;#- "].map((mark) => mark.charCodeAt(0));

/** Sequences are printed in groups of this many letters; words are mostly shorter. */
const GROUP = 10;
const SEPARATOR = 'a "--" line, as grep leaves between matches,';
/** As NCBI, SnapGene and assemblers write it: "[topology=circular]", "circular=true", "suggestCircular=yes". */
const CIRCULAR = /(?<!\b(?:non|not)[- ])\b(?:suggest)?circular(?:[=:] ?(?:true|yes|y|1)\b|\b(?![=:]))/i;
/** A file with more records than this holds reads or fragments, whose descriptions are not worth the time. */
const DESCRIPTIONS_READ = 5000;

export class FastaParser extends Parser {
  private inside: "sequence" | "header" | "comment" | "dashes" | "space" = "sequence";
  private readonly header = new Header(this.slice);
  private readonly residues = new Residues(this.context);
  /** Counts the dashes that began a line, until it is known whether a header follows. It is unused where a dash is a symbol. */
  private dashes = 0;
  /** Mode dna refuses words anyway, so there is no need to look for them there. */
  private looksForWords = this.context.reading.mode !== "dna";

  finish(): void {
    this.endLine();
    if (this.inside === "dashes") this.settleDashes(true);
    this.endRecord();
  }

  protected readPart(from: number): number {
    const { slice } = this;
    for (let at = from; ; ) {
      if (this.inside === "header") return this.header.read(at);
      if (this.inside === "comment") return slice.lineEnd(at);
      const isInSequence = this.inside === "sequence" && this.out.record !== undefined;
      at = isInSequence ? this.readSequence(at) : skipSpaces(slice, at);
      if (slice.bytes[at] === LINE_FEED) return at;
      if (this.inside === "sequence") this.readMark(at++);
      else if (this.inside === "space") this.endSpace(at);
      else if (slice.bytes[at] === DASH && slice.follows("\n-", at) && this.dashes === 1) {
        this.dashes++;
        at++;
      } else this.settleDashes(slice.bytes[at] === HEADER_MARK, slice.follows("\n", at));
    }
  }

  protected endLine(): void {
    if (this.inside === "header") {
      const { description } = this.header;
      this.begin(this.header.take());
      if (description !== "" && CIRCULAR.test(description)) this.hintAtCircle();
    }
    if (this.inside !== "dashes") this.inside = "sequence";
  }

  private readonly isMark = (byte: number, at: number): boolean => {
    // These count anywhere in a line, because joining two files puts ">" after the bases when the first has no last line end.
    if (byte === HEADER_MARK || byte === COMMENT_MARK) return true;
    if (byte === SPACE) return this.looksForWords && this.endsWord(at);
    return (byte === HASH || byte === DASH) && this.slice.follows("\n", at);
  };

  private readSequence(from: number): number {
    const at = this.residues.readCleanLines(from);
    this.line += this.slice.kernel.crossedLines();
    return this.residues.read(at, this.isMark);
  }

  private readMark(at: number): void {
    const byte = this.slice.bytes[at];
    if (byte === HEADER_MARK) {
      if (this.slice.follows("\n--\n", at) && this.context.reading.mode !== "dna") this.warnOfGaps();
      this.endRecord();
      this.inside = "header";
      this.header.keepsDescription =
        this.out.records < DESCRIPTIONS_READ && this.context.warnings.wants("circular");
    } else if (byte === COMMENT_MARK || byte === HASH) {
      if (byte === HASH) this.warn("comment", 'lines that start with "#" are passed over as comments');
      this.inside = "comment";
    } else if (this.out.record === undefined) throw this.malformed('FASTA must start with a ">" header');
    else if (byte === SPACE) this.inside = "space";
    else {
      this.inside = "dashes";
      this.dashes = 1;
    }
  }

  private endRecord(): void {
    if (this.out.record === undefined) return;
    this.residues.close();
    this.out.end();
  }

  /** Whether a short word comes before `at` that is not made of bases. */
  private endsWord(at: number): boolean {
    let word = "";
    while (word.length < GROUP && isAsciiLetter(this.slice.byteAt(at - 1 - word.length))) {
      word += String.fromCharCode(this.slice.byteAt(at - 1 - word.length));
    }
    return word.length < GROUP && /[^acgtun]/i.test(word);
  }

  private endSpace(at: number): void {
    this.inside = "sequence";
    if (!isAsciiLetter(this.slice.bytes[at])) return;
    this.looksForWords = false;
    this.warn("words", 'this line looks like words, but is read as sequence; a comment must start with ";"');
  }

  /** An alignment can end in a line of two gaps, so where gaps are symbols they stay. */
  private warnOfGaps(): void {
    const place = { line: this.line - 1, record: this.record };
    this.context.warnings.add(
      "separator",
      place,
      `${SEPARATOR} is read as two gaps; grep has --no-group-separator`,
    );
  }

  private settleDashes(endsRecord: boolean, endsLine = true): void {
    const isSeparator = this.dashes === 2 && endsLine;
    this.inside = "sequence";
    if (isSeparator && endsRecord) {
      this.context.warnings.add("separator", { record: this.record }, `${SEPARATOR} is passed over`);
    } else if (isSeparator && !this.context.reading.letters) {
      throw new InputError(`${SEPARATOR} comes before this line, so bases of the record may be missing`);
    } else for (; this.dashes > 0; this.dashes--) this.residues.ignore(DASH, 0);
  }
}
