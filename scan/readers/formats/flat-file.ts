// This file parses GenBank and EMBL flat files. A record has a line that names it, annotation, numbered lines of
// sequence, and "//".

import { InputError } from "../../../core/errors.js";
import { quotedName } from "../complaints.js";
import { LINE_FEED } from "../constants.js";
import { Residues } from "../symbols/residues.js";
import type { ReadContext } from "../symbols/speller.js";
import { Annotation, DIALECTS, type Dialect, keywordOf } from "./flat-annotation.js";
import { Parser } from "./parser.js";

/** Only the start of a line matters. */
const KEPT_CHARACTERS = 1024;
const [SLASH, NINE, SPACE] = [..."/9 "].map((mark) => mark.charCodeAt(0));

export class FlatFileParser extends Parser {
  /** The annotation of the record that is being read. */
  private annotation: Annotation | undefined;
  private text = "";
  /** Where the text since the last record began, such as the banner of a second file. */
  private strayLine = 0;
  private emptyRecords = 0;
  /** These formats write every base in lower case, so there it does not mean that a base is masked. */
  private readonly residues = new Residues({
    ...this.context,
    reading: { ...this.context.reading, skipMasked: false },
  });
  private readonly dialect: Dialect;
  private readonly namingLine: string;

  constructor(context: ReadContext, format: keyof typeof DIALECTS) {
    super(context);
    this.dialect = DIALECTS[format];
    this.namingLine = `\n${this.dialect.name}`;
    if (context.reading.skipMasked) {
      context.warnings.add(
        "masking",
        {},
        `lower case does not mark masked bases in ${this.dialect.title}, so none are skipped`,
      );
    }
  }

  override get record(): string | undefined {
    return this.out.record ?? (this.annotation?.name || undefined);
  }

  finish(): void {
    this.endLine();
    if (this.annotation) throw this.cutOff();
    if (this.strayLine > 0) throw this.unnamed();
    if (this.emptyRecords > 0 && this.out.records === 0) {
      throw new InputError(`no ${this.dialect.title} record has a sequence`);
    }
  }

  protected readPart(from: number): number {
    const { slice } = this;
    let at = from;
    for (; this.out.record !== undefined && this.text === ""; at++) {
      at = this.residues.read(at, this.isMarkup);
      if (slice.bytes[at] === LINE_FEED) return at;
      if (slice.bytes[at] === SPACE) throw this.cutOff();
      if (slice.bytes[at] === SLASH) break;
    }
    const end = slice.lineEnd(at);
    // Within a record, an indented line continues the line before, whatever its first word.
    const skipsIndented = this.annotation !== undefined && !this.annotation.runsIntoLength;
    if (skipsIndented && this.text === "" && slice.bytes[at] === SPACE) this.text = " ";
    else if (this.text.length < KEPT_CHARACTERS && !(skipsIndented && this.text === " ")) {
      this.text = (this.text + slice.text(at, end)).slice(0, KEPT_CHARACTERS);
    }
    return end;
  }

  protected endLine(): void {
    const { annotation, dialect, text } = this;
    this.text = "";
    if (annotation === undefined) this.readBetweenRecords(text.replaceAll("\x1a", "").trim());
    else if (text === "" || text === " ") return;
    else if (keywordOf(text) === "//") this.endRecord(annotation);
    else if (this.out.record !== undefined)
      throw this.malformed(`the ${dialect.title} record must end with "//"`);
    else if (keywordOf(text) === dialect.name) throw this.cutOff();
    else {
      annotation.add(text);
      if (keywordOf(text) === dialect.sequence) this.beginSequence(annotation);
    }
  }

  private beginSequence(annotation: Annotation): void {
    const name = this.context.reading.accession ? annotation.accessionName : annotation.bestName;
    this.begin(name);
    if (name === "")
      this.warn(
        "unclearName",
        `the ${this.dialect.name} line has no name, so the record is named after this line`,
      );
    if (annotation.isCircular) this.hintAtCircle();
  }

  private readonly isMarkup = (byte: number, at: number): boolean =>
    byte === SPACE ? this.slice.follows(this.namingLine, at) : byte >= SLASH && byte <= NINE;

  private readBetweenRecords(text: string): void {
    const keyword = keywordOf(text);
    if (keyword === this.dialect.name) {
      if (this.strayLine > 0) {
        this.context.warnings.add(
          "comment",
          { line: this.strayLine },
          "the text between two records is passed over",
        );
      }
      this.strayLine = 0;
      this.annotation = new Annotation(text);
    } else if (text !== "") {
      this.strayLine ||= this.line;
      if (keyword === "//" || keyword === this.dialect.sequence) throw this.unnamed();
    }
  }

  private endRecord(annotation: Annotation): void {
    const { sequence } = this.dialect;
    if (this.residues.written > 0) {
      this.checkLength(annotation, this.residues.written);
      this.residues.close();
      this.out.end();
    } else {
      const lack =
        this.out.record === undefined ? `no ${sequence} line` : `nothing after its ${sequence} line`;
      this.warn("noSequence", `the record has ${lack}, so no sequence and no result`);
      this.out.record = undefined;
      this.emptyRecords++;
    }
    this.annotation = undefined;
  }

  private checkLength(annotation: Annotation, written: number): void {
    const declared = annotation.lengths.find((length) => length !== written);
    if (declared !== undefined) {
      this.warn(
        "declaredLength",
        `the record declares a length of ${declared}, but its sequence has ${written}`,
      );
    }
    if (!annotation.runsIntoLength || this.out.record !== annotation.name) return;
    const name = annotation.nameBefore(written);
    const guess = name ? `, so the true name is probably ${quotedName(name)}` : "";
    this.warn("unclearName", `the name runs into the length${guess}; put a space between them`);
  }

  private cutOff(): InputError {
    return this.malformed(`the ${this.dialect.title} record is cut off before its "//" line`);
  }

  private unnamed(): InputError {
    this.line = this.strayLine;
    return this.malformed(`${this.dialect.title} records must start with ${this.dialect.name}`);
  }
}
