// This file recognises the text formats that are refused by name, since scanning them as prose would mean nothing.

type Foreign = readonly [what: string, advice: string, line: RegExp];

const TO_TEXT = "save it as plain text";
const TO_FASTA = "convert it to FASTA";
const SAM = ["a SAM file", 'pipe it through "samtools fasta"'] as const;
const HOLDS_NO_SEQUENCE = "it holds no sequence, so give the FASTA file that it describes";

const FIRST_LINES: readonly Foreign[] = [
  [...SAM, /^@(HD|SQ|RG|PG)\t[A-Z]{2}:|^@CO\t/],
  ["a VCF file", TO_FASTA, /^##fileformat=VCF|^#CHROM\tPOS\t/],
  ["a GFF file", TO_FASTA, /^##gff-version/],
  ["a GFA graph", TO_FASTA, /^H\tVN:Z:/],
  ["a MAF alignment", TO_FASTA, /^##maf /],
  ["a Stockholm alignment", TO_FASTA, /^# STOCKHOLM/],
  [
    "a Clustal alignment",
    TO_FASTA,
    /^CLUSTAL[ W]|^(MUSCLE|PROBCONS|MSAPROBS|Kalign) .*multiple sequence alignment/,
  ],
  ["an MSF alignment", TO_FASTA, /^!![AN]A_MULTIPLE_ALIGNMENT|^PileUp$|\bMSF: +\d+ +Type: [NP]\b/],
  ["an XMFA alignment", TO_FASTA, /^#FormatVersion Mauve/],
  ["a BLAST report", HOLDS_NO_SEQUENCE, /^T?BLAST[NPX] \d+\.\d+\.\d/],
  ["a PSL file", HOLDS_NO_SEQUENCE, /^psLayout version/],
  ["a NEXUS file", TO_FASTA, /^#NEXUS/i],
  ["a MEGA file", TO_FASTA, /^#mega$/i],
  ["a PDF document", TO_TEXT, /^%PDF-/],
  ["an SRA archive", "convert it with fasterq-dump", /^NCBI\.sra/],
  ["an RTF document", TO_TEXT, /^\{\\rtf/],
];

/** Only the start of a long row is seen. */
const ROWS: readonly Foreign[] = [
  [...SAM, /^[^\t]+\t\d+\t[^\t]+\t\d+\t\d+\t(\*\t|\d+[MIDNSHP=X])/],
  ["a VCF file", TO_FASTA, /^\S+\t\d+\t\S+\t[ACGTN]+\t\S+\t[\d.]\S*\t/i],
  ["a GFF or GTF file", HOLDS_NO_SEQUENCE, /^([^\t]+\t){3}\d+\t\d+\t\S+\t[-+.?]\t[012.](\t|$)/],
  ["a PAF file", HOLDS_NO_SEQUENCE, /^\S+(\t\d+){3}\t[-+*]\t\S+(\t\d+){6}/],
  ["a table of BLAST hits", HOLDS_NO_SEQUENCE, /^\S+\t\S+\t[\d.]+(\t\d+){7}\t/],
  ["a pileup", TO_FASTA, /^\S+\t\d+\t[ACGTN*]\t\d+\t/i],
  ["a FASTA index", HOLDS_NO_SEQUENCE, /^\S+(\t\d+){4,5}$/],
  ["a BED file", 'get its sequences with "bedtools getfasta"', /^\S+\t\d+\t\d+(\t|$)/],
];

const SEQUENCE_TABLE = [
  "a table of sequences",
  `${TO_FASTA}, as with "seqkit tab2fx", or cut out their column and use --lines`,
] as const;
const SEQUENCE_FIELD = /^"?([ACGTUN][ACGTUNRYSWKMBDHVX-]{3,}|[acgtunACGTUN-]{6,}|[A-Z*-]{25,})"?$/;

function isSequenceField(field: string): boolean {
  return SEQUENCE_FIELD.test(field) && (field.length >= 25 || /[acgtu]{4}/i.test(field));
}

/** Recognises a name beside a sequence. Spaces may separate just two fields, and the first must not be a mere number. */
function isSequenceRow(line: string): boolean {
  const fields = line.split(/[\t,;]/.test(line) ? / *[\t,;] */ : / +/);
  if (!/[\t,;]/.test(line) && (fields.length !== 2 || !/[a-z].*[\d_]/i.test(fields[0]))) return false;
  const isName = (field: string): boolean => /[^acgtunryswkmbdhvx\s-]/i.test(field) || /^[a-z]$/i.test(field);
  return fields.some(isSequenceField) && fields.some((field) => isName(field) && !isSequenceField(field));
}

const refusal = (found: readonly [string, string, ...unknown[]] | undefined): string | undefined =>
  found && `the input is ${found[0]}; ${found[1]}`;

/** Why an input with this first line is refused, if it is. */
export function foreignStart(line: string): string | undefined {
  return refusal(FIRST_LINES.find(([, , pattern]) => pattern.test(line)));
}

/** Why an input made of such lines is refused, if it is. */
export function foreignRow(line: string): string | undefined {
  const known = line.includes("\t") ? ROWS.find(([, , pattern]) => pattern.test(line)) : undefined;
  return refusal(known ?? (isSequenceRow(line) ? SEQUENCE_TABLE : undefined));
}

const SAVED_CASE = [
  "a failing case that palstream saved",
  'run it again with "palstream fuzz --replay FILE", draw it with "palstream explain --replay FILE"',
] as const;

/** Whether a line is a name followed by all `sites` letters of a row of an alignment, or by the first of them. */
function isAlignedRow(line: string, sites: number): boolean {
  // A name ends at a space, or has exactly ten characters.
  return [line.replace(/^\S+/, ""), line.slice(10)].some((row) => {
    const letters = row.replace(/\s/g, "");
    if (letters.length > sites) return false;
    const isWhole = letters.length === sites;
    if (/^[acgtun?.-]+$/i.test(letters)) return isWhole || letters.length >= 4;
    if (/^[A-Z?*.-]+$/.test(letters)) return isWhole || letters.length >= 10;
    return (
      /^\s*([a-z?*-]{10} )*[a-z?*-]+$|^\s*[01?-]+$/.test(row) &&
      letters.length >= Math.min(20, Math.max(sites, 10))
    );
  });
}

/** PHYLIP starts with the numbers of sequences and of sites. A name may have a line to itself, as PAML writes it. */
function isPhylip([first, second, third]: readonly string[]): boolean {
  const sites = Number(/^[1-9]\d*\s+([1-9]\d*)(\s+[A-Z])*$/i.exec(first)?.[1]);
  if (!sites || second === undefined) return false;
  if (isAlignedRow(second, sites)) return true;
  const isName = /^\S+$/.test(second) && !/^[ACGTUN-]+$/i.test(second) && second.length !== sites;
  return isName && third !== undefined && isAlignedRow(`name ${third}`, sites);
}

/** Why an input is refused, if that shows in its first three lines together or in the latest line. */
export function foreignSequel(opening: readonly string[], latest: string): string | undefined {
  if (opening[0].startsWith("{") && /"format"\s*:\s*"palstream-failure"/.test(latest))
    return refusal(SAVED_CASE);
  return opening.at(-1) === latest && isPhylip(opening)
    ? refusal(["a PHYLIP alignment", TO_FASTA])
    : undefined;
}
