import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { Dice } from "../fuzz/families/dice.js";
import { cutUp, outcomeOf } from "../fuzz/readers/outcome.js";
import { RESAVES } from "../fuzz/readers/resave.js";
import { SAMPLES } from "../fuzz/readers/seeds.js";
import { MAX_MARKS } from "./characters.js";
import { SYMBOLS_PER_BYTE } from "./constants.js";
import { MAX_HEADER_BYTES } from "./header.js";
import { resolveReading } from "./options.js";
import { textSymbols } from "./text-symbols.js";

/** Reads the content whole and, if short, byte by byte too. */
async function read(content, { mode = "any", ...options } = {}) {
  const bytes = Buffer.from(content);
  const reading = resolveReading(options, mode);
  const outcome = await outcomeOf([bytes], reading);
  const size = bytes.length < 200 ? 1 : 4099;
  expect(
    await outcomeOf(
      cutUp(bytes, () => size),
      reading,
    ),
  ).toEqual(outcome);
  return outcome;
}

const latin1 = (text) => Buffer.from(text, "latin1");
const whole = (text) => ({ records: [["input", text]] });
const DNA = { mode: "dna" };

const EXPECTED = {
  text: [["input", "Was it a café?\n\n😀 Ésope 한"]],
  fasta: [
    ["one", "GAATTCN"],
    ["two", "ACGU"],
    ["empty", ""],
  ],
  fastq: [
    ["one", "GAATTC"],
    ["two", "ACGN"],
  ],
  genbank: [
    ["one", "GAATTCGAATTC"],
    ["two", "AT"],
  ],
  embl: [["one", "GAATTCGAATTC"]],
};

describe.each(Object.entries(SAMPLES))("%s", (format, text) => {
  const expected = { records: EXPECTED[format] };
  test("is told by content, or named", async () => {
    expect(await read(text)).toEqual(expected);
    expect(await read(text, { format })).toEqual(expected);
  });
  test.each(
    Object.entries({
      ...RESAVES,
      "no last line end": (clean) => clean.trimEnd(),
      "blank lines at the end": (clean) => `${clean}\n\r\n`,
      "UTF-16LE with no mark": (clean) => Buffer.from(clean, "utf16le"),
      "UTF-16BE with no mark": (clean) => Buffer.from(clean, "utf16le").swap16(),
      "decomposed accents": (clean) => clean.normalize("NFD"),
      "gzip twice": (clean) => gzipSync(gzipSync(clean)),
      "gzip padded with zeros": (clean) => Buffer.concat([gzipSync(clean), Buffer.alloc(9)]),
    }),
  )("is the same with %s", async (_way, resave) => {
    expect(await read(resave(text))).toEqual(expected);
  });
  if (format === "text") return;
  test("is the same with blank lines and spaces all over", async () => {
    expect(await read(`\n \n${text.replaceAll("\n", " \t\n\n")}\u001a`)).toEqual(expected);
  });
  test("can be joined to itself, mark and all", async () => {
    expect(await read(`\ufeff${text}\ufeff${text}`)).toEqual({
      records: [...EXPECTED[format], ...EXPECTED[format]],
    });
  });
});

describe("plain text", () => {
  test.each([
    ["", {}, ""],
    ["\n\n", {}, ""],
    ["\n a\tb \n", {}, "\n a\tb "],
    ["a\0a", {}, "a\0a"],
    ["; a\nb", {}, "; a\nb"],
    [">a\n", { format: "text" }, ">a"],
    ["%PDF-", { format: "text" }, "%PDF-"],
    ["a\0b\0b\0a\0", { encoding: "utf8" }, "a\0b\0b\0a\0"],
    ["\u0301a\n\u0301", {}, "\u0301a\n\u0301"],
    ["a\u0307\u0323 \u0958 \u212b", {}, "a\u0307\u0323 \u0958 \u212b".normalize("NFC")],
    ["gaa\u00a0uuc\nrn\n", DNA, "GAATTCNN"],
    ["1 ga-at*", { ...DNA, letters: true }, "GAAT"],
    [latin1("\xef\xbb\xbf\xff\r\n\n"), { bytes: true }, "\xef\xbb\xbf\xff\r\n\n"],
    [latin1("\x1f\x8b"), { bytes: true }, "\x1f\x8b"],
    [latin1("\x80\xe9\x9c"), { encoding: "windows-1252" }, "€éœ"],
    [latin1("\x82\xa0a"), { encoding: "Shift_JIS" }, "あa"],
    [latin1("\x04\x30"), { encoding: "UTF16BE" }, "а"],
    ["\ufeffé", { encoding: "latin1" }, "é"],
    ["", { format: "fastq" }, ""],
  ])("%j with %j", async (content, options, text) => {
    expect(await read(content, options)).toEqual(whole(text));
  });

  test.each([
    ["A man,\na plan: 42!", "amanaplan42"],
    ["Ésope reste", "esopereste"],
    ["Straße STRAẞE", "strassestrasse"],
    ["ΝΊΨΟΝ σοφός", "νιψονσοφοσ"],
    ["Kobyła, Øl, İı", "kobylaolii"],
    ["ﬁ™ Ａ 😀\ufe0f “ʼ”", "fia"],
    ["다시 합창", "다시합창"],
    ["たけやぶ", "たけやふ"],
    ["किका", "किका"],
  ])("--letters reads %j as %j", async (text, letters) => {
    expect(await read(text, { letters: true })).toEqual(whole(letters));
    expect(await read(text.normalize("NFD"), { letters: true })).toEqual(whole(letters));
  });

  test("--lines names each line that is not blank by its number", async () => {
    const records = [
      ["input:1", ">a"],
      ["input:3", " "],
      ["input:4", "b"],
    ];
    expect(await read(">a\r\n\r\n \rb", { lines: true })).toEqual({ records });
    expect(await read(">a\r\n\r\n \rb", { lines: true, bytes: true })).toEqual({ records });
    expect(await read("\n \nac gt", { lines: true, ...DNA })).toEqual({ records: [["input:3", "ACGT"]] });
    expect(await read("\n", { lines: true })).toEqual(whole(""));
  });

  test("texts that outgrow every buffer come through", async () => {
    const dice = new Dice(1);
    const words = Array.from({ length: 30_000 }, () => dice.pick(["abc ", "é", "e\u0301", "😀", "\n", "я"]));
    const text = `a${"\n".repeat(40_000)}${words.join("")}z`;
    expect(await read(text)).toEqual(whole(text.normalize("NFC")));
  });

  test("the character that grows the most fits, a slice of it at a time", async () => {
    const [[, letters]] = (await read("\ufdfa", { letters: true })).records;
    expect(letters).toHaveLength(3 * SYMBOLS_PER_BYTE);
    expect(await read("\ufdfa".repeat(22_000), { letters: true })).toEqual(whole(letters.repeat(22_000)));
  });

  test("readers that take turns do not disturb one another", async () => {
    const files = ["AC", "GT", "NA"].map((bases) => `>a\n${bases.repeat(20)}\n>b\n${bases}!`);
    const start = (file) =>
      outcomeOf(
        cutUp(Buffer.from(file), () => 30),
        DNA,
      );
    const alone = [];
    for (const file of files) alone.push(await start(file));
    expect(await Promise.all(files.map(start))).toEqual(alone);
  });

  test("an endless pile of marks is cut into clusters, and none is lost", async () => {
    const marks = "\u0316".repeat(3 * MAX_MARKS);
    expect(await read(`x${marks}`)).toEqual(whole(`x${marks}`));
  });

  test("a whole string has the same symbols", () => {
    expect([...textSymbols("e\u0301😀", "any")]).toEqual([0xe9, 0x1f600]);
  });
});

describe("sequences", () => {
  test.each([
    [";old\n>a\nAC ;note\n;more\nGT", {}, [["a", "ACGT"]]],
    [
      ">a\nAC>b\nGT",
      {},
      [
        ["a", "AC"],
        ["b", "GT"],
      ],
    ],
    [
      ">  é\tb\nmk*-.\n>\nA",
      {},
      [
        ["é", "MK*-."],
        ["input:3", "A"],
      ],
    ],
    [">a\n1 mk-*\n", { letters: true }, [["a", "MK"]]],
    [
      "@a\nAC\nGT\n+\n@I\n+I\n@b\n\n+\n\n@c\n+",
      {},
      [
        ["a", "ACGT"],
        ["b", ""],
        ["c", ""],
      ],
    ],
    ["@a\nA.C\n+\nI!I", { ...DNA, letters: true }, [["a", "AC"]]],
    ["LOCUS\t\nORIGIN\n//", {}, [["LOCUS", ""]]],
  ])("%j with %j", async (content, options, records) => {
    expect(await read(content, options)).toEqual({ records });
  });
});

describe("bad input is refused with its place, after the records before it", () => {
  const fastq = "@ok\nAC\n+\nII\n";
  const genbank = "LOCUS  ok\nORIGIN\n1 ac\n//\n";
  test.each([
    [">ok\nAC\n>b\nA\nCX", DNA, 'line 5, record b: "X" (U+0058) at position 2 is not a DNA or RNA base'],
    [
      ">ok\nAC\n>b\n1 AC",
      {},
      'line 4, record b: "1" (U+0031) at position 0 is not a sequence letter; --letters',
    ],
    [`>ok\nAC\n>${"b".repeat(81)}\né`, { letters: true }, `record ${"b".repeat(80)}…: "é"`],
    [
      latin1(">ok\nAC\n>b caf\xe9\nAC"),
      {},
      "line 3: the input is not valid UTF-8; name its encoding with --encoding",
    ],
    [
      `${fastq}@b\nACGT\n+\nII\n@c\nAC\n+\nII\n`,
      {},
      "line 8, record b: the FASTQ record has 4 bases but 2 quality",
    ],
    [`${fastq}@b\nAC\n+\nIII\n`, {}, "line 8, record b: the FASTQ record has 2 bases but 3 quality"],
    [`${fastq}@b\nAC\n+\nI`, {}, "line 8, record b: the FASTQ record is cut off: it has 2 bases but 1"],
    [`${fastq}@b\nAC\n+`, {}, "line 7, record b: the FASTQ record is cut off: it has 2 bases but 0"],
    [`${fastq}@b\nAC`, {}, 'line 6, record b: the FASTQ record is cut off before its "+" line'],
    [`${fastq}@b`, {}, "line 5, record b: the FASTQ record is cut off"],
    [`${fastq}@b\nAC\n@c\n`, {}, 'line 7, record b: the FASTQ record has no "+" line'],
    [`${fastq}@b\nAC\n+\nI\x7f\n`, {}, "line 8, record b: U+007F is no FASTQ quality score"],
    [
      `${fastq}b\n`,
      {},
      'line 5: a FASTQ record must start with an "@" header (to read the input as plain text',
    ],
    [
      `${genbank}LOCUS  b\nORIGIN\n1 ac`,
      {},
      'line 7, record b: the GenBank record is cut off before its "//"',
    ],
    [
      `${genbank}LOCUS  b\nCONTIG join(x)\n//\n`,
      {},
      "line 7, record b: the GenBank record has no ORIGIN line",
    ],
    [`${genbank}LOCUS  b\nORIGIN\n1 a/c\n`, {}, 'line 7, record b: the GenBank record must end with "//"'],
    [`${genbank}more\n`, {}, "line 5: GenBank records must start with LOCUS"],
    [
      gzipSync(">ok\nAC\n>b\nGT\n").subarray(0, -3),
      {},
      "line 5, record b: the gzip data is cut off after 30 bytes",
    ],
    [
      Buffer.concat([gzipSync(fastq), latin1("\0"), gzipSync(fastq)]),
      {},
      "other data follows the end of the gzip",
    ],
  ])("%#: %j", async (content, options, message) => {
    expect(await read(content, options)).toEqual({
      records: [["ok", "AC"]],
      error: expect.stringContaining(message),
    });
  });

  test.each([
    [latin1("a\ncaf\xc3"), {}, "input, line 2: the input is not valid UTF-8"],
    [latin1("é\xed\xa0\x80"), { lines: true }, "input, line 1: the input is not valid UTF-8"],
    [latin1("\xff\xfea\0b"), {}, "not valid UTF-16LE"],
    [latin1("\xff\xfea\0\0\xd8"), {}, "not valid UTF-16LE"],
    [latin1("\xff\xfe\0\xdca\0"), {}, "not valid UTF-16LE"],
    [latin1("\xff\xfe\0\0\0\0\x11\0"), {}, "not valid UTF-32LE"],
    [latin1("a\x82"), { encoding: "shift_jis" }, "not valid SHIFT_JIS"],
    ["AC\n>a\n", { format: "fasta" }, 'FASTA must start with a ">" header'],
    ["A-C", DNA, "is not a DNA or RNA base; --letters skips it"],
    [latin1("\x1f\x8b"), {}, "cut off after 2 bytes"],
    [latin1("\x1f\x8bnonsense, no gzip"), {}, "the gzip data is damaged"],
    [[1, 2, 3, 4, 5].reduce((bytes) => gzipSync(bytes), "a"), {}, "more than 4 layers of gzip"],
    [
      "BZh91AY&SY",
      { format: "fasta" },
      'input: the input is compressed with bzip2; pipe it through "bzip2 -dc"',
    ],
    [latin1("\xfd7zXZ\0"), {}, "compressed with xz"],
    [latin1("(\xb5/\xfd"), { lines: true }, "compressed with zstd"],
    ["PK\x03\x04", {}, "a zip archive"],
    [gzipSync("BAM\x01"), {}, "a BAM file"],
    [gzipSync(`${"a.fa".padEnd(257, "\0")}ustar\0`), {}, "a tar archive"],
    ["@HD\tVN:1.6\n", {}, "a SAM file"],
    ["{\\rtf1 abba}", {}, "an RTF document; save it as plain text, or use --format text"],
  ])("%#: %j", async (content, options, message) => {
    expect(await read(content, options)).toEqual({ records: [], error: expect.stringContaining(message) });
  });

  test("a gzip file that is cut off gives every record that can be unpacked", async () => {
    const packed = gzipSync(fastq.repeat(12_000), { level: 0 });
    const { records, error } = await read(packed.subarray(0, -10));
    expect([records.length, error]).toEqual([
      11_999,
      expect.stringContaining("line 48000, record ok: the gzip"),
    ]);
  });

  test("a wrong gzip checksum leaves the last record unfinished", async () => {
    const packed = gzipSync(">a\nACGT\n");
    packed[packed.length - 5] ^= 1;
    expect(await outcomeOf([packed], DNA)).toEqual({
      records: [],
      error: expect.stringContaining("damaged"),
    });
  });

  test("a header may be as long as the limit, and an endless one is refused", async () => {
    const header = Buffer.alloc(MAX_HEADER_BYTES - 1, " ");
    const parts = (...more) => [">a", header, ...more].map((part) => Buffer.from(part));
    expect(await outcomeOf(parts("\nAC"), DNA)).toEqual({ records: [["a", "AC"]] });
    expect((await outcomeOf(parts("b"), DNA)).error).toContain("line 1: a header may have at most 8 MiB");
  });
});

test.each([
  [{ format: "bam" }, "format must be one of text, fasta"],
  [{ encoding: "klingon" }, "encoding must be a name such as"],
  [{ bytes: true, letters: true }, "either bytes or letters"],
  [{ bytes: true, encoding: "latin1" }, "either bytes or encoding"],
  [{ bytes: true, format: "fastq" }, "either bytes or format fastq"],
  [{ lines: true, format: "fasta" }, "either lines or format fasta"],
])("the options %j are refused", (options, message) => {
  expect(() => resolveReading(options, "any")).toThrow(message);
});
