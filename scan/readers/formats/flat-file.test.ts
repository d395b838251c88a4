import { expect, test } from "vitest";
import { gives, latin1, read, readSaved } from "../testing/read.js";

const genbank = (locus, annotation = "") =>
  `LOCUS       ${locus}\n${annotation}ORIGIN\n        1 gaattc\n//\n`;
const embl = (id, annotation = "", length = 6) =>
  `ID   ${id}\n${annotation}SQ   Sequence ${length} BP; 2 A;\n     gaattc     6\n//\n`;
const CONTIG = "LOCUS       C1 99 bp\nCONTIG      join(A1.2:1..99)\n//\n";
const A1 = ["A1:GAATTC"];

test.each([
  [
    genbank("A1 12 bp"),
    gives(A1, "line 4, record A1: the record declares a length of 12, but its sequence has 6"),
  ],
  [genbank("A1 3 aa"), gives(A1, "a length of 3, but its sequence has 6")],
  [embl("A1; SV 1; linear; 12 BP."), gives(A1, "a length of 12, but its sequence has 6")],
  [embl("A1; SV 1; linear; 6 BP.", "", 5), gives(A1, "a length of 5, but its sequence has 6")],
  [genbank("12 6 bp"), gives(["12:GAATTC"])],
  [CONTIG + genbank("A1 6 bp"), gives(A1, "line 3, record C1: the record has no ORIGIN line")],
  [
    `${embl("A1")}ID   C1; 99 BP.\nCO   join(A1:1..99)\n//\n`,
    gives(A1, "record C1: the record has no SQ line"),
  ],
  [CONTIG, { ...gives([], "record C1"), error: expect.stringContaining("no GenBank record has a sequence") }],
  [
    `${genbank("A1")}Release 238\n--\n${genbank("A2")}`,
    gives([...A1, "A2:GAATTC"], "line 5: the text between two records"),
  ],
])("%#: %j", async (text, outcome) => {
  expect(await readSaved(text)).toEqual(outcome);
});

test("ten records are warned of, and the last warning says so", async () => {
  const { records, warnings } = await read(
    Array.from({ length: 50 }, (_, at) => genbank(`A${at} 12 bp`)).join(""),
  );
  expect([records.length, warnings.length]).toEqual([50, 10]);
  expect(warnings.filter((warning) => warning.includes("further records"))).toEqual([warnings[9]]);
});

test("gaps that --letters leaves out count towards the declared length", async () => {
  expect(await read("LOCUS A1 4 bp\nORIGIN\n 1 ac--\n//\n", { letters: true })).toEqual(gives(["A1:AC"]));
});

test.each([
  [genbank("A1", "ACCESSION   A1 B7\nVERSION     A1.2  GI:5\n"), "A1.2"],
  [genbank("A1", "ACCESSION   U49845\nVERSION\nCOMMENT     The\n            VERSION of it.\n"), "U49845"],
  [genbank("A1", "ACCESSION   .\nVERSION     .\n"), "A1"],
  [embl("A1; SV 2; linear; 6 BP.", "AC   A1; B7;\n"), "A1.2"],
  [embl("A1   standard; DNA; 6 BP.", "AC   X5;\nSV   X5.1\n"), "X5.1"],
])("%#: the accession is the name only when asked for", async (text, name) => {
  expect(await readSaved(text, { accession: true })).toEqual(gives([`${name}:GAATTC`]));
  expect(await read(text)).toEqual(gives(A1));
});

test("legacy bytes in annotation are passed over", async () => {
  expect(await read(latin1(genbank("A1", "DEFINITION  5 \xb5g\n  AUTHORS   M\xfcller \xe9\n")))).toEqual(
    gives(A1),
  );
  expect(await read(latin1(embl("A1", "RA   M\xfcller;\n")))).toEqual(gives(A1));
});

test.each([
  [embl("XXX; XXX; linear; XXX;", "AC   XXX;\nAC * _ctg1\n"), "ctg1"],
  [embl("XXX; SV 1; linear; 6 BP.", "AC * _ctg1\n"), "ctg1"],
  [embl("XXX; SV XXX; linear; 6 BP.", "AC   X5;\n"), "X5"],
  [embl("; ; ; DNA; ; UNC; 6 BP.", "AC   X5;\n"), "X5"],
  [genbank("        6 bp    DNA", "ACCESSION   X5\n"), "X5"],
  [genbank("cov_27.16 bp    DNA", "FEATURES\n     source          1..6\n"), "cov_27.1"],
  [genbank("500bp_piece 6 bp"), "500bp_piece"],
  [genbank("500bp 6 bp"), "500bp"],
])("%#: the true name is found where the naming line lacks or hides it", async (text, name) => {
  for (const accession of [false, true])
    expect(await readSaved(text, { accession })).toEqual(gives([`${name}:GAATTC`]));
});

test.each([
  [genbank("a_long_name6 bp"), gives(["a_long_name6:GAATTC"], "so the true name is probably a_long_name;")],
  [genbank("a_long_name7 aa"), gives(["a_long_name7:GAATTC"], "the name runs into the length;")],
  [genbank("      6 bp"), gives(["input:2:GAATTC"], "the LOCUS line has no name")],
  [embl("; SV 1; linear; 6 BP."), gives(["input:2:GAATTC"], "the ID line has no name")],
  [
    embl("XXX;").repeat(2),
    gives(["XXX:GAATTC", "XXX:GAATTC"], "record XXX: an earlier record has the same name"),
  ],
  [
    genbank("A1 6 bp DNA circular SYN"),
    gives(A1, "record A1: the record is circular but was read as linear"),
  ],
  [embl("A1; SV 1; circular; 6 BP."), gives(A1, "read as linear")],
  [genbank("circular 6 bp DNA linear"), gives(["circular:GAATTC"])],
  [
    `ID   C1; 99 BP.\nSQ   Sequence\n//\n${embl("A1")}`,
    gives(A1, "record C1: the record has nothing after its SQ"),
  ],
  [`${genbank("A1")}LOCUS C1\nORIGIN\n\n//\n`, gives(A1, "so no sequence and no result")],
])("%#: what could mislead is warned of: %j", async (text, outcome) => {
  expect(await readSaved(text)).toEqual(outcome);
});
