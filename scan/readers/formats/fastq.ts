// This file parses FASTQ. A record is a header after "@", the sequence, a "+" line, and one quality score for each
// base. Bases and scores may wrap, so only counting tells where a record ends. A score line that starts with "@" could
// be the header after missing scores, so the record then stays open until what follows shows that it was not.

import { InputError } from "../../../core/errors.js";
import { quotedName } from "../complaints.js";
import { LINE_FEED } from "../constants.js";
import { Residues } from "../symbols/residues.js";
import { isAsciiLetter, skipSpaces } from "../symbols/spaces.js";
import { Header } from "./header.js";
import { Parser } from "./parser.js";
import { AT, PLUS, Scores } from "./scores.js";

const [HASH, DASH, SPACE] = [..."#- "].map((mark) => mark.charCodeAt(0));
const NO_HEADER = 'a FASTQ record must start with an "@" header';

const isMark = (byte: number): boolean => byte === AT || byte === PLUS;

export class FastqParser extends Parser {
  /** The state is "doubt" after a header that may be the missing score line of the record before. */
  private inside: "nothing" | "aside" | "header" | "doubt" | "sequence" | "plus" | "scores" = "nothing";
  private readonly header = new Header(this.slice);
  private readonly residues = new Residues(this.context);
  private readonly scores = new Scores(this.slice);
  protected override readonly sharesNames = true;
  private name = "";
  private bases = 0;

  finish(): void {
    if (this.inside !== "scores" || this.scores.count >= this.bases) this.endLine();
    if (this.inside === "nothing") this.endRecord();
    else if (this.inside === "sequence")
      throw this.malformed('the FASTQ record is cut off before its "+" line');
    else if (this.inside === "doubt" || this.scores.resembles !== "nothing") throw this.miscount();
    else throw new InputError(`the FASTQ record is cut off: it has ${this.counts(this.scores.count)}`);
  }

  protected readPart(from: number): number {
    switch (this.inside) {
      case "nothing":
        return this.findHeader(from);
      case "doubt":
        return this.settleDoubt(from);
      case "sequence":
        return this.readSequence(from);
      case "scores":
        return this.scores.read(from, this.line);
      default:
        return this.header.read(from);
    }
  }

  protected endLine(): void {
    if (this.inside === "header") {
      this.name = this.header.take();
      if (this.out.record === undefined) this.beginRecord();
      else this.inside = "doubt";
    } else if (this.inside === "plus") this.endPlusLine();
    else if (this.inside === "scores") this.endScoreLine();
    else if (this.inside === "aside") this.endAside();
  }

  private findHeader(from: number): number {
    const at = skipSpaces(this.slice, from);
    const byte = this.slice.bytes[at];
    if (byte === LINE_FEED) return at;
    if (this.out.record !== undefined) {
      const mayBeScores = this.scores.resembles === "plus";
      if (byte !== AT && (mayBeScores || byte === PLUS || isAsciiLetter(byte))) throw this.miscount();
      if (!mayBeScores) this.endRecord();
    }
    if (byte !== AT && byte !== HASH && byte !== DASH) throw this.malformed(NO_HEADER);
    this.inside = byte === AT ? "header" : "aside";
    return this.header.read(byte === AT ? at + 1 : at);
  }

  private endAside(): void {
    const word = this.header.take();
    this.inside = "nothing";
    if (word === "--") this.warn("separator", 'a "--" line, as grep leaves between matches, is passed over');
    else if (word.startsWith("#"))
      this.warn("comment", 'lines that start with "#" are passed over as comments');
    else throw this.malformed(NO_HEADER);
  }

  private settleDoubt(from: number): number {
    const at = skipSpaces(this.slice, from);
    if (this.slice.bytes[at] === LINE_FEED) return at;
    if (this.slice.bytes[at] === AT) throw this.miscount();
    this.endRecord();
    this.beginRecord();
    return this.readSequence(at);
  }

  private beginRecord(): void {
    this.begin(this.name);
    this.inside = "sequence";
  }

  private readSequence(from: number): number {
    const at = this.residues.read(from, isMark);
    const byte = this.slice.bytes[at];
    if (byte === LINE_FEED) return at;
    if (byte === AT) throw this.malformed('the FASTQ record has no "+" line');
    this.bases = this.residues.written;
    this.residues.close();
    this.scores.reset(this.line);
    this.inside = "plus";
    return this.isPlainPlusLine(at + 1) ? this.slice.lineEnd(at + 1) : this.header.read(at + 1);
  }

  /** The usual case, which needs no string: the whole line is in the slice, and has no name or the record's. */
  private isPlainPlusLine(from: number): boolean {
    const { name, slice } = this;
    const { bytes } = slice;
    if (bytes[from] === LINE_FEED) return from < slice.length;
    let matched = 0;
    while (matched < name.length && bytes[from + matched] === name.charCodeAt(matched)) matched++;
    return (
      matched > 0 &&
      matched === name.length &&
      bytes[from + matched] <= SPACE &&
      slice.lineEnd(from) < slice.length
    );
  }

  private endPlusLine(): void {
    const name = this.header.take();
    if (name !== "" && name !== this.name)
      this.warn("plusLine", `the "+" line names another read, ${quotedName(name)}`);
    this.inside = "scores";
    if (this.bases === 0) this.endScoreLine();
  }

  private endScoreLine(): void {
    const { scores, bases } = this;
    scores.endLine(this.line);
    if (scores.count > bases || scores.holdRecord) throw this.miscount();
    if (scores.count < bases) return;
    this.inside = "nothing";
    if (scores.shortfall === undefined) this.endRecord();
  }

  private endRecord(): void {
    const { record } = this;
    if (record === undefined) return;
    const line = this.scores.spaceLine;
    if (line > 0)
      this.context.warnings.add(
        "scoreSpace",
        { line, record },
        "a space or tab among the scores is passed over",
      );
    this.out.end();
  }

  private miscount(): InputError {
    const { count, shortfall } = this.scores;
    if (shortfall === undefined) return new InputError(`the FASTQ record has ${this.counts(count)}`);
    this.line = shortfall.line;
    return new InputError(
      `the FASTQ record has ${this.counts(shortfall.count)}, if the "@" line that follows is a header`,
    );
  }

  private counts(scores: number): string {
    return `${this.bases} bases but ${scores} quality scores`;
  }
}
