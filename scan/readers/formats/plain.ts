// This file parses input that has no markup, either as one record or as a record for each line that is not blank.

import { LINE_FEED } from "../constants.js";
import { Characters } from "../symbols/characters.js";
import { BARE_LETTERS, COMPOSED } from "../symbols/folding.js";
import { Residues } from "../symbols/residues.js";
import { skipSpaces } from "../symbols/spaces.js";
import { type ReadContext, rawBytes, type Speller } from "../symbols/speller.js";
import { Parser } from "./parser.js";

class WholeTextParser extends Parser {
  /** Line ends wait for more text, as those at the very end of a file are no symbols. */
  private lineEnds = 0;
  private readonly keepsLastLineEnds: boolean;

  constructor(
    context: ReadContext,
    private readonly speller: Speller,
  ) {
    super(context);
    this.keepsLastLineEnds = Boolean(context.reading.verbatim || context.reading.bytes);
    this.begin(context.source);
  }

  finish(): void {
    this.speller.close();
    this.out.end();
  }

  override abandon(): void {
    this.speller.close();
  }

  protected override nameForUnnamed(): string {
    return this.context.source;
  }

  protected readPart(from: number): number {
    if (this.keepsLastLineEnds || this.slice.bytes[from] !== LINE_FEED) {
      this.out.addLineFeeds(this.lineEnds);
      this.lineEnds = 0;
    }
    return this.speller.read(from);
  }

  protected endLine(): void {
    this.speller.endLine();
    if (this.speller.keepsLineEnds) this.lineEnds++;
  }
}

class LinesParser extends Parser {
  constructor(
    context: ReadContext,
    private readonly speller: Speller,
  ) {
    super(context);
  }

  finish(): void {
    this.endLine();
  }

  override abandon(): void {
    this.speller.close();
  }

  protected readPart(from: number): number {
    const { slice, out, speller } = this;
    if (out.record !== undefined) return speller.read(from);
    // Where line ends are no symbols, neither are spaces, and a line of them is blank.
    const at = speller.keepsLineEnds ? from : skipSpaces(slice, from);
    if (slice.bytes[at] === LINE_FEED) return at;
    this.begin("");
    return speller.read(at);
  }

  protected endLine(): void {
    if (this.out.record === undefined) return;
    this.speller.close();
    this.out.end();
  }
}

function plainSpeller(context: ReadContext): Speller {
  const { mode, bytes, letters = false, origins = false, bed } = context.reading;
  if (mode === "dna") return new Residues(context, true);
  if (bytes) return rawBytes(context);
  if (letters && bed) {
    const problem = "under --letters, positions count letters only, and are not those of the text as given";
    context.warnings.add("positions", {}, problem);
  }
  return new Characters(context.slice, context.out, letters ? BARE_LETTERS : COMPOSED, letters && origins);
}

export function plainParser(context: ReadContext): Parser {
  return new (context.reading.lines ? LinesParser : WholeTextParser)(context, plainSpeller(context));
}
