import { tmpdir } from "node:os";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { palstream } from "../testing/run.js";
import { inputArguments, wholeRecords } from "./whole-records.js";

async function read(flags, chunks = [], checkSize = () => {}, isTTY = false) {
  const terminal = { stdin: Object.assign(Readable.from(chunks), { isTTY }), stdout: {}, stderr: {} };
  const all = [];
  for await (const { name, symbols } of wholeRecords(
    undefined,
    flags,
    { mode: "any", seed: 1 },
    terminal,
    checkSize,
  )) {
    all.push([name, String.fromCodePoint(...symbols)]);
  }
  return all;
}

test("records are joined from their pieces, narrow and wide", async () => {
  expect(await read({}, [">a\nac", "gt\n>b\n", "n"])).toEqual([
    ["a", "ACGT"],
    ["b", "N"],
  ]);
  expect(await read({}, ["abc", "😀d"])).toEqual([["stdin", "abc😀d"]]);
});

test("--text is taken as typed, unless a flag says how to read it", async () => {
  for (const text of ["", ">a\r\n\n", "\ufeff@", "a\0b\0b\0a\0"])
    expect(await read({ text })).toEqual([["text", text]]);
  expect(await read({ text: "e\u0301" })).toEqual([["text", "é"]]);
  expect(await read({ text: ">a\nc", format: "fasta" })).toEqual([["a", "C"]]);
  expect(await read({ text: "é", bytes: true })).toEqual([["text", "\xc3\xa9"]]);
});

test("a text that is too large is refused before it is read or made", async () => {
  function* endless() {
    for (;;) yield "a".repeat(100);
  }
  const checkSize = (symbols) => {
    if (symbols > 1000) throw new Error("too large");
  };
  await expect(read({}, endless(), checkSize)).rejects.toThrow("too large");
  await expect(read({ family: "run", length: 1e12 }, [], checkSize)).rejects.toThrow("too large");
});

test("the keyboard is not waited for unasked", async () => {
  await expect(read({}, [], undefined, true)).rejects.toThrow("no input");
});

test("the arguments that read an input again", () => {
  expect(inputArguments("-x", { format: "text", letters: true })).toEqual([
    "./-x",
    "--format",
    "text",
    "--letters",
  ]);
  expect(inputArguments(undefined, { text: "" })).toEqual(["--text", ""]);
});

test("check reads as scan does", async () => {
  const stdin = gzipSync(Buffer.from("\ufeff>a\r\nGAt\r\nTAg\r\n>b\r\n", "utf16le"));
  const rows = (await palstream(["check", "--json"], { stdin })).json();
  expect(rows.map(({ record, exact }) => [record, exact.length])).toEqual([
    ["a", 6],
    ["b", 0],
  ]);
});

describe.each([[["check"]], [["scan"]], [["explain", "--at", "1"]]])("%j refuses in one line", (command) => {
  test.each([
    [["no-such-file"], "", "cannot read no-such-file: no such file or directory"],
    [[tmpdir()], "", "it is a directory"],
    [[], Buffer.from("caf\xe9 au lait", "latin1"), "not valid UTF-8; name its encoding with --encoding"],
    [["--mode", "dna"], "ACET", '"E" (U+0045) at position 2 is not a DNA or RNA base'],
    [["file", "--text", "a"], "", "give one input only"],
    [["--length", "3"], "", "--family and --length go together"],
    [["--family", "run", "--length", "3", "--lines"], "", "leave out --lines"],
  ])("%j", async (args, stdin, message) => {
    const { stdout, stderr, code } = await palstream([...command, ...args], { stdin });
    expect([code, stdout, stderr]).toEqual([2, "", expect.stringMatching(/^palstream: .*\n$/)]);
    expect(stderr).toContain(message);
  });
});
