import { expect, test } from "vitest";
import { palstream } from "../../cli/testing/run.js";
import { draftOf, openDraft } from "./draft.js";
import { viewOf } from "./view.js";

const open = (source, mode) => openDraft({ source, mode, guarantee: "additive", error: "0", seed: "1" });
const typed = (text, mode, isPlain) => open({ kind: "typed", text, isPlain }, mode);

test.each([
  ["ccGAA\r\nTT Cag\n", "dna", "CCGAATTCAG"],
  [">site EcoRI\nccGAA\nUUCag\n>broken\n???", "dna", "CCGAATTCAG"],
  [">protein\nmkv\nvkm\n", "any", "MKVVKM"],
  ["@read\nGAATTC\n+\nIIIIII\n", "dna", "GAATTC"],
  ["LOCUS       x 6 bp\nORIGIN\n        1 gaattc\n//\n", "dna", "GAATTC"],
  ["e\u0301t\né\n", "any", "ét\né"],
  ["", "even", ""],
])("pasted text is read as the command reads a file: %j", async (text, mode, symbols) => {
  const { view } = await typed(text, mode);
  expect(view.text).toBe(symbols);
  const { stdout } = await palstream(["explain", "-", "--html", "-", "--mode", mode], { stdin: text });
  expect(stdout).toContain(`${new URLSearchParams({ text: symbols })}&amp;check=`);
});

test("the reader is told how the text was read, and can have it read as plain text", async () => {
  expect(await typed(">a<", "any")).toMatchObject({
    view: { name: "Record a<", text: "" },
    notes: [expect.stringContaining("first record")],
  });
  expect(await typed(">a<", "any", true)).toMatchObject({ view: { text: ">a<" }, notes: [] });
  expect((await typed("GAAT\nTCGA", "any")).notes).toEqual([expect.stringContaining("looks like DNA")]);
});

test("only the symbols count towards the limit", async () => {
  expect((await typed(`>x\n${"A\n".repeat(5000)}`, "dna")).view.step).toBe(5000);
  await expect(typed("A".repeat(1e6), "dna")).rejects.toThrow("at most 5000 symbols");
});

test("a text from the command or a link is not read again, unless it is to become DNA", async () => {
  const source = { kind: "given", text: "GAA\nTTC\n", name: "a.txt" };
  expect((await open(source, "even")).view).toMatchObject({ text: source.text, name: "a.txt" });
  expect((await open(source, "dna")).view).toMatchObject({ text: "GAATTC", name: "a.txt" });
});

test.each([
  { example: "sentence" },
  { family: "nested", length: 40, seed: 9 },
  { text: ">a\r\n", additive: 3 },
])("a view comes back from the form: %j", async (fields) => {
  expect((await openDraft(draftOf(viewOf(fields)))).view).toEqual(viewOf(fields));
});
