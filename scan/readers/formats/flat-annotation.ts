// This file reads a record's name, length and shape from the annotation of a GenBank or EMBL file.

export interface Dialect {
  readonly title: string;
  /** The keywords of the line that names a record, and of the line before its sequence. */
  readonly name: string;
  readonly sequence: string;
}

export const DIALECTS = {
  genbank: { title: "GenBank", name: "LOCUS", sequence: "ORIGIN" },
  embl: { title: "EMBL", name: "ID", sequence: "SQ" },
};

const DECLARED_LENGTH = /\s(\d+)\s*(?:bp|aa)\b/i;
const WORD_BREAK = /[\s;]+/;

export function keywordOf(line: string): string {
  return line.split(WORD_BREAK, 1)[0];
}

/** Editors and submission tools write these where there is no accession yet. */
function isPlaceholder(word: string): boolean {
  return /^(\.|\*|XXX|unknown|<unknown)?$/.test(word);
}

export class Annotation {
  /** It is "" where the naming line has none. */
  name: string;
  /** EMBL declares the length twice. */
  readonly lengths: number[] = [];
  readonly isCircular: boolean;
  /** Whether `name` still has the length joined to its end, as in "LOCUS a_long_name12 bp". */
  runsIntoLength = false;
  private accession: string | undefined;
  private versioned: string | undefined;

  /** Takes the line that names the record. */
  constructor(line: string) {
    const [, word, rest] = /^\w+\s*([^\s;]*)(.*)/s.exec(line) as RegExpExecArray;
    this.name = word;
    this.isCircular = /\bcircular\b/i.test(rest);
    const version = /^;\s*SV\s+(\d+)\b/.exec(rest)?.[1];
    if (version && !isPlaceholder(word)) this.versioned = `${word}.${version}`;
    if (this.addLength(rest)) return;
    if (/^\d+\s*(bp|aa)\b/i.test(word + rest)) {
      this.name = "";
      this.addLength(` ${word}${rest}`);
    } else this.runsIntoLength = /\d$/.test(word) && /^\s+(bp|aa)\b/i.test(rest);
  }

  /** The name that the record's FASTA has. */
  get accessionName(): string {
    return this.versioned ?? this.accession ?? this.name;
  }

  /** The name, or the accession where the name is missing or only a placeholder. */
  get bestName(): string {
    return this.name === "" || this.name === "XXX" ? (this.accession ?? this.accessionName) : this.name;
  }

  /** Takes a later line of the annotation. An indented one matters only while the name runs into the length. */
  add(line: string): void {
    const [keyword, word = "", next = ""] = line.split(WORD_BREAK, 3);
    // A file that is to be submitted to the ENA names its record with "AC * _name".
    if (keyword === "AC" && word === "*" && this.name === "XXX")
      this.name = next.replace(/^_/, "") || this.name;
    if (isPlaceholder(word)) return;
    if (keyword === "VERSION" || keyword === "SV") this.versioned ??= word;
    else if (keyword === "ACCESSION" || keyword === "AC") this.accession ??= word;
    else if (keyword === "SQ") this.addLength(line);
    else if (keyword === "" && word === "source") this.splitName(/^<?1\.\.>?(\d+)$/.exec(next)?.[1]);
  }

  /** The name without this length at its end, if it ends so. */
  nameBefore(length: number | string): string | undefined {
    return this.name.endsWith(`${length}`) ? this.name.slice(0, -`${length}`.length) : undefined;
  }

  private splitName(length: string | undefined): void {
    const name = this.runsIntoLength && length && this.nameBefore(length);
    if (!name) return;
    this.name = name;
    this.lengths.push(Number(length));
    this.runsIntoLength = false;
  }

  private addLength(text: string): boolean {
    const found = DECLARED_LENGTH.exec(text);
    if (found) this.lengths.push(Number(found[1]));
    return found !== null;
  }
}
