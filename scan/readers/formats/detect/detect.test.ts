import { describe, expect, test } from "vitest";
import { SAMPLES } from "../../../../fuzz/checks/readers/seeds.js";
import { scan } from "../../../scan.js";
import { gives, latin1, read, readSaved, refuses } from "../../testing/read.js";
import { MAX_TITLE_BYTES } from "./detect.js";

const DNA = { mode: "dna" };
const BANNER =
  "GBBCT1.SEQ          Genetic Sequence Data Bank\n                 June 15 2020\n\n" +
  "          NCBI-GenBank Flat File Release 238.0\n\n   2 loci,    14 bases, from 2 reported sequences\n\n\n";
const TITLES = [
  "Run 7 contigs\n",
  "# exported\n# by: me@lab\n\n",
  BANNER,
  "Données, µg\n=====\n",
  "name,GAATTC\n",
];

describe.each(["fasta", "fastq", "genbank", "embl"])("a title above %s", (format) => {
  test.each(TITLES)("%j is passed over with a warning", async (title) => {
    const { records } = await read(SAMPLES[format]);
    const warnings = [expect.stringContaining(`above the first ${format.toUpperCase()} record`)];
    expect(await readSaved(title + SAMPLES[format])).toEqual({ records, warnings });
    expect(await read(title + SAMPLES[format], { format })).toEqual({ records, warnings });
  });
});

test.each([
  ["Run 7 contigs\n>a\nGAATTC\n", {}, ["a:GAATTC"]],
  ["Run 7 contigs\n>a\nGAATTC", { ...DNA, letters: true }, ["a:GAATTC"]],
  ["Contigs\n> a long name\ngaattc\n", {}, ["a:GAATTC"]],
  ["Proteins\n>sp|P1 insulin\nmalwmrll\n>b\nMKV*\n", {}, ["sp|P1:MALWMRLL", "b:MKV*"]],
  ["Sites\n>empty\n>short\nry\n>b\nGAATTC\n", {}, ["empty:", "short:RY", "b:GAATTC"]],
  ["Sites\n>only a header\n", DNA, ["only:"]],
  ["He wrote:\n> see below\nHere it is, then.\n>a\nGAATTC\n", {}, ["a:GAATTC"]],
  ["From\n@lab\n@r\nAC\n+\n>I\n", {}, ["r:AC"]],
  [`Long reads\n@r\n${"A".repeat(600)}\n+\n${"I".repeat(600)}`, {}, [`r:${"A".repeat(600)}`]],
  [`${"A title. ".repeat(100)}\n>a\nGAATTC\n`, {}, ["a:GAATTC"]],
  [latin1("5 \xb5g\n>a\nGAATTC\n"), {}, ["a:GAATTC"]],
])("%#: the records below a title are found", async (content, options, records) => {
  expect(await read(content, options)).toEqual(gives(records, "as a title"));
});

test.each(["genbank", "embl"])("%s is told with tabs or no-break spaces too", async (format) => {
  for (const space of ["\t", "\u00a0"]) {
    expect(await read(SAMPLES[format].replace(/ +/g, space))).toEqual(await read(SAMPLES[format]));
  }
});

test.each(["fasta", "genbank"])("%s with a coloured first header is refused", async (format) => {
  expect(await read(`\x1b[01;31m\x1b[K${SAMPLES[format]}`)).toEqual(
    refuses("line 1 has a terminal's colour codes"),
  );
});

test("an error below a title has its line in the file", async () => {
  const { records, error } = await readSaved("Run 7\n\n>a\nGAATTC\n>b\nA!\n");
  expect([records.length, error]).toEqual([1, expect.stringContaining("line 6, record b")]);
});

test.each([
  "He wrote:\n> line\nand left.",
  "Dear Bob\n> are you there\nYes\n> and now\nNO\n> what animal\ncat",
  "Mail\n>quoted line\nThanks\n>> deeper\nI agree",
  "Thanks to\n@anna\nfor all\n+1",
  "The word\nLOCUS is Latin\nfor a place.\nID   please\nhe said",
  "Scores so far\nwere these, all told:\nanna\t3\t5",
  "LOCUS\nFOCUS\nID\tname",
  "a tan cat, at a gate\nattack, tact",
])("%j stays prose", async (text) => {
  expect(await readSaved(text)).toEqual({ records: [["input", text]] });
});

test("prose that quotes a record stays prose, with a warning", async () => {
  const text = "Notes\n>a\nGAATTC\nThis is the site of EcoRI.";
  expect(await readSaved(text)).toEqual(gives([`input:${text}`], "line 2: read as plain text"));
});

test("records below a very long title are warned of, and the advice works", async () => {
  const text = `${`# ${"x".repeat(1022)}\n`.repeat(MAX_TITLE_BYTES / 1024)}>a\nGAATTC\n`;
  expect((await read(text)).warnings).toEqual([expect.stringContaining("use --format fasta")]);
  expect(await read(text, { format: "fasta" })).toEqual(gives(["a:GAATTC"], "lines 1 to 256"));
});

test.each([[{}], [DNA]])("bases above the first header are no title, with %j", async (options) => {
  expect(await readSaved("ACGTAC\nGT\n>a\nGAATTC\n", options)).toEqual(
    refuses("bases come before the one on line 3"),
  );
});

test.each([
  "Run 7\nGAATTC\n",
  "# exported\nGAATTC\n",
  "1,GA\n2,TC\n",
  ">a\nGAATTC\nRun 8\n",
  "@r\nAC\n",
  "%PDF-",
])("in mode dna, %j gets no advice that would scan its words", async (text) => {
  expect((await read(text, DNA)).error).not.toMatch(/--letters|--format/);
});

describe("a table with no header is refused by name", () => {
  const sam = "r1\t4\t*\t0\t0\t*\t*\t0\t0\tGAATTC\tIIIIII\n";
  test.each([
    [sam, 'a SAM file; pipe it through "samtools fasta"'],
    [`# reads\nRun 7\n${sam}${sam}`, "a SAM file"],
    [`r1\t0\tchr1\t7\t60\t${"10M1I".repeat(200)}\t*\t0\t0\tA\tI\n`, "a SAM file"],
    [`@RG\tID:1\n${sam}`, "a SAM file"],
    ["chr1\t5\t.\tA\tG\t30\tPASS\t.\n", "a VCF file"],
    ["chr1\tsrc\tgene\t1\t9\t.\t+\t.\tID=g\n", "a GFF or GTF file"],
    ["q\t9\t0\t9\t+\tt\t9\t0\t9\t9\t9\t60\n", "a PAF file"],
    ["q\tt\t99.5\t9\t0\t0\t1\t9\t1\t9\t1e-5\t18\n", "BLAST hits"],
    ["chr1\t5\tA\t2\t..\tII\n", "a pileup"],
    ["chr1\t100\t6\t60\t61\n", "a FASTA index"],
    ["track name=x\nchr1\t2\t8\n", "a BED file"],
    ["r1\tGAATTC\tIIIIII\nr2\tACGT\tIIII\n", "a table of sequences"],
    ['name,sequence\n"a","gaattc"\n', "a table of sequences"],
    [" 2 6\nseq_1  GAATTC\nseq_2  GAATTC\n", "a PHYLIP alignment"],
  ])("%j", async (text, message) => {
    expect(await readSaved(text)).toEqual(refuses(message));
    expect(await read(text, { ...DNA, letters: true })).toEqual(refuses(message));
    expect((await read(text, { format: "text" })).records).toHaveLength(1);
  });
});

test("a stream that falls silent is answered so far, can be left, and is warned of if it was no prose", async () => {
  const warnings = [];
  const start = (rest) => {
    async function* live() {
      yield "Run 7\n";
      yield await rest;
    }
    return scan(live(), { every: 4, onWarning: (message) => warnings.push(message) });
  };
  const { promise, resolve } = withResolvers();
  const [left, followed] = [start(new Promise(() => {})), start(promise)];
  for (const { value } of await Promise.all([left.next(), followed.next()])) expect(value.symbols).toBe(4);
  await left.return();
  resolve(">a\nGAATTC\n");
  for await (const { record } of followed) expect(record).toBe("input");
  expect(warnings).toEqual([expect.stringContaining("use --format fasta")]);
});

function withResolvers() {
  let resolve = (_value) => {};
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

test.each([
  ["strict PHYLIP", "2 6\nHomo sapieGAATTC\nPan       GAATTC\n", "a PHYLIP alignment"],
  [
    "interleaved PHYLIP",
    "  2  24 I\nTurkey    AAGCTNGGGC ATTTCAGGGT\nSalmo gairAAGCCTTGGC AGTGCAGGGT\n\nGAGC\nGAGC\n",
    "PHYLIP",
  ],
  ["PHYLIP of proteins", "2 12\nhuman MKV-LAEEQW PL\nmouse MKVQLAEEQW PL\n", "PHYLIP"],
  ["PHYLIP in lower case", "2 12\nhuman mkv-laeeqw pl\nmouse mkvqlaeeqw pl\n", "PHYLIP"],
  ["PAML's PHYLIP", "2 6\n\nhuman\ngaattc\nmouse\ngaattc\n", "PHYLIP"],
  ["MSF", "!!NA_MULTIPLE_ALIGNMENT 1.0\n", "an MSF alignment"],
  ["MUSCLE's Clustal", "MUSCLE (3.8) multiple sequence alignment\n", "a Clustal alignment"],
  ["a saved case", '{\n  "format": "palstream-failure",\n  "version": 1\n}\n', "explain --replay"],
  ["a saved case on one line", '{"cuts":[],"format":"palstream-failure"}', "fuzz --replay"],
])("%s is refused by name, unless its format is given", async (_, text, message) => {
  expect(await readSaved(text)).toEqual(refuses(message));
  expect(await read(text, DNA)).toEqual(refuses(message));
  expect((await read(text, { format: "text" })).records).toHaveLength(1);
});

test.each([
  "3 5\nabcba\nlevel\n",
  "2 6\nGAATTC\nGAATTC",
  "24 12\nwas the score at half time\n",
  '{"format": "json"}',
])("%j is plain text", async (text) => {
  expect(await read(text)).toEqual({ records: [["input", text.trimEnd()]] });
});
