import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { Dice } from "../../fuzz/cases/families/dice.js";
import { RESAVES } from "../../fuzz/checks/readers/node-resave.js";
import { cutUp, outcomeOf } from "../../fuzz/checks/readers/outcome.js";
import { SAMPLES } from "../../fuzz/checks/readers/seeds.js";
import { SYMBOLS_PER_BYTE } from "./constants.js";
import { MAX_MARKS } from "./symbols/folding.js";
import { textSymbols } from "./symbols/text-symbols.js";
import { latin1, read } from "./testing/read.js";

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
    const { records, error } = await read(`\ufeff${text}\ufeff${text}`);
    expect([records, error]).toEqual([[...EXPECTED[format], ...EXPECTED[format]], undefined]);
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
    ["gaat*12", { ...DNA, letters: true }, "GAAT"],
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
    ["Œil, Æsop, ǽ, ĳ", "oeilaesopaeij"],
    ["がかぱｶﾞ", "かかはカ"],
    ["क्क़ कं", "कककं"],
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
    [">a\nmk-* 2\n", { letters: true }, [["a", "MK"]]],
    [
      "@a\nAC\nGT\n+\n@I\n+I\n@b\n\n+\n\n@c\n+",
      {},
      [
        ["a", "ACGT"],
        ["b", ""],
        ["c", ""],
      ],
    ],
    ["@a\nAC.\n+\nI!I", { ...DNA, letters: true }, [["a", "AC"]]],
  ])("%j with %j", async (content, options, records) => {
    expect(await read(content, options)).toEqual({ records });
  });
});

test("the larger slices of a long FASTA record change nothing, up to the short records after it", async () => {
  const long = "ACGTNacgt".repeat(80_000);
  const { records } = await read(
    `>long\r\n${long.replace(/.{61}/g, "$&\r\n")}\r\n${">s\r\nGC\r\n".repeat(3000)}`,
  );
  expect([records.length, records[0][1] === long.toUpperCase(), records.at(-1)]).toEqual([
    3001,
    true,
    ["s", "GC"],
  ]);
});
