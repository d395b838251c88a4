import { expect, test } from "vitest";
import { gives, latin1, read, readSaved, refuses } from "../testing/read.js";

const DNA = { mode: "dna" };
const LETTERS = { ...DNA, letters: true };
const GREPPED = ">a\nGAATTC\n--\n>b\nACGT\n--\n>c\nA\n";
const HINT = "counts as a palindrome in mode any; for DNA use --mode dna";

test.each([
  [GREPPED, DNA, gives(["a:GAATTC", "b:ACGT", "c:A"], 'record a: a "--" line, as grep leaves')],
  [GREPPED, { letters: true }, gives(["a:GAATTC", "b:ACGT", "c:A"], "is passed over")],
  [GREPPED, {}, gives(["a:GAATTC--", "b:ACGT--", "c:A"], "is read as two gaps")],
  [">a\nGAATTC\n--", DNA, gives(["a:GAATTC"], "grep")],
  [">a\nGAA\n--\nTTC\n", DNA, refuses('line 4, record a: a "--" line, as grep leaves')],
  [">a\n--GAA\n", DNA, refuses('"-" (U+002D) at position 0 is not a DNA or RNA base; --letters')],
  [">a\nGA\n---\n>b\n", DNA, refuses('"-" (U+002D) at position 2')],
  [">a\n--GAA-TTC\n>b\nA-A\n", LETTERS, gives(["a:GAATTC", "b:AA"], "record a: --letters left out gaps")],
  [">a\nGAA\n--\nTTC\n", LETTERS, gives(["a:GAATTC"], "are not those of the record as given")],
  [">a\n1 mk.v\n", { letters: true }, gives(["a:MKV"], "positions count letters only")],
  [">a\nGAATTC--\n", LETTERS, gives(["a:GAATTC"])],
  ["a, b", { letters: true, bed: true }, gives(["input:ab"], "positions count letters only")],
  [
    ">a\nNNNNNNNNNNGAATTC\n>b\nNNNN\n",
    {},
    gives(["a:NNNNNNNNNNGAATTC", "b:NNNN"], `record a: a run of N ${HINT}`),
  ],
  [">a\nGAxx\nXXC\n", {}, gives(["a:GAXXXXC"], `a run of X ${HINT}`)],
  [`>a\n${"n".repeat(99)}`, { mode: "even" }, gives([`a:${"N".repeat(99)}`], "--mode dna")],
  ["@r\nNNNNAC\n+\nIIIIII\n", {}, gives(["r:NNNNAC"], HINT)],
  [">a\nGANNTCNAC\n>b\nN\n>c\nNN\n", {}, gives(["a:GANNTCNAC", "b:N", "c:NN"])],
  [">protein\nMNNNNNNKL\n", {}, gives(["protein:MNNNNNNKL"])],
  [">a\nXXxxGAATTC\n", DNA, gives(["a:NNNNGAATTC"])],
  [">protein\nMXKLE\n", DNA, refuses('"L" (U+004C) at position 3 is not a DNA or RNA base')],
  [">a\nAC\n# second file\n>b\nGT\n", LETTERS, gives(["a:AC", "b:GT"], "line 3, record a: lines that start")],
  [">a\nAC\nMy contigs\n", {}, gives(["a:ACMYCONTIGS"], "line 3, record a: this line looks like words")],
  [">a\nMKVLAAGIVE MKV \nga at\n", {}, gives(["a:MKVLAAGIVEMKVGAAT"])],
  [`>${"a".repeat(255)}\nA`, { bed: true }, gives([`${"a".repeat(255)}:A`])],
  [
    `>${"a".repeat(256)}\nA`,
    { bed: true },
    gives([`${"a".repeat(256)}:A`], "at most 255 characters; this one has 256"),
  ],
  [">#1\nA", { bed: true }, gives(["#1:A"], "may skip a line")],
  [">track1\nA", {}, gives(["track1:A"])],
])("%#: %j with %j", async (text, options, outcome) => {
  expect(await readSaved(text, options)).toEqual(outcome);
});

test.each([
  [">a 5 \xb5g\nGAATTC\n", {}, gives(["a:GAATTC"])],
  [";caf\xe9\n>a caf\xe9\nGAA ;\xf0\x9f\nTTC\n>b \xe9", {}, gives(["a:GAATTC", "b:"])],
  [">a \x81\nGAATTC\n", { encoding: "shift_jis" }, gives(["a:GAATTC"])],
  [">5\xb5g\nGAATTC\n", {}, gives(["5\ufffdg:GAATTC"], "try --encoding")],
  [">5\xb5g\nGAATTC\n", { encoding: "latin1" }, gives(["5µg:GAATTC"])],
  [">a\nGAA\xa0TTC\n", { letters: true }, refuses("line 2, record a: the input is not valid UTF-8")],
])("legacy bytes in %j with %j", async (text, options, outcome) => {
  expect(await read(latin1(text), { ...DNA, ...options })).toEqual(outcome);
});

test.each([
  ["[topology=circular]", true],
  ["length=6 depth=1.00x circular=true", true],
  ["len=6 suggestCircular=yes", true],
  ["(6 bp) circular", true],
  ["circular=false", false],
  ["suggestCircular=no", false],
  ["non-circular contig of Mucor circularis", false],
])("the description %j says that the record is circular: %s", async (description, isCircular) => {
  const warnings = isCircular ? ["record a: the record is circular"] : [];
  expect(await read(`>a ${description}\nGAATTC\n`)).toEqual(gives(["a:GAATTC"], ...warnings));
});
