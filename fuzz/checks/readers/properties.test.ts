import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fuzz, SEEDS } from "../../tools/jsfuzz/readers-target.js";
import { outcomeOf } from "./outcome.js";
import { plainRecords } from "./plain-reader.js";
import { checkReader, READINGS } from "./properties.js";

const joined = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 24 });
const name = fc.stringMatching(/^[!-~]{1,5}( [a-z>@é ]{0,6})?$/);
const bases = joined(..."ACGTacgtUNrY");
const records = (record) => fc.array(record, { minLength: 1, maxLength: 4 }).map((all) => all.join(""));

const prose = joined(..."aAeE,  \n\n\u0301\u0323\u0304éÅ\u212bß😀\u1112\u1161\u11ab하\u0958=\u0338ÿĀ");
const fasta = records(fc.tuple(name, joined(..."ACGTacgu \n")).map(([n, body]) => `>${n}\n${body}\n`));
const fastq = records(
  fc
    .tuple(name, bases, fc.constantFrom(..."@+I!~"))
    .map(([n, read, score]) => `@${n}\n${read}\n+\n${score.repeat(read.length)}\n`),
);
const markup = joined(
  ">",
  "@",
  "+",
  ";",
  "\n",
  "\r",
  " ",
  "AC",
  "1",
  "//",
  "LOCUS  x",
  "ORIGIN",
  "ID   y",
  "SQ",
  "é",
);

const asCase = (file) =>
  fc.tuple(fc.nat(READINGS.length - 1), fc.nat(255), file).map(([choice, seed, content]) => {
    return Uint8Array.of(choice, seed, ...Buffer.from(content));
  });
const damaged = fc
  .tuple(fc.constantFrom(...SEEDS), fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 2 }))
  .map(([seed, place, removed, added]) => {
    const at = place % seed.length;
    return Uint8Array.of(...seed.subarray(0, at), ...added, ...seed.subarray(at + removed));
  });
const CASES = {
  prose: asCase(prose),
  fasta: asCase(fasta),
  fastq: asCase(fastq),
  markup: asCase(markup),
  damaged,
};
const RUNS = { seed: 6, numRuns: Number(process.env.READER_RUNS ?? 200) };

test.each(Object.entries(CASES))("the readers hold their properties on %s", async (_kind, cases) => {
  await fc.assert(fc.asyncProperty(cases, fuzz), RUNS);
});

test("the fuzzer's seeds pass, and so does an empty case", async () => {
  for (const seed of [...SEEDS, new Uint8Array(0)]) await expect(fuzz(seed)).resolves.toBeUndefined();
});

test("the plain reader reads all the tidy files, so that its property is not empty", () => {
  for (const text of fc.sample(fc.oneof(fasta, fastq), RUNS)) {
    expect(plainRecords(text, { mode: "dna" })).toBeDefined();
  }
});

describe("a planted fault is caught", () => {
  const rewriting = (rewrite) => (parts, reading) => outcomeOf(rewrite([...parts].map(Buffer.from)), reading);
  const replacing = (from, to) => (part) =>
    Buffer.from(part.toString("latin1").replaceAll(from, to), "latin1");
  test.each([
    [
      "each chunk is decoded alone",
      "prose",
      /chunks changed/,
      (parts) => parts.map((p) => Buffer.from(`${p}`)),
    ],
    ["U is read as N", "fasta", /plain reader differs/, (parts) => parts.map(replacing("u", "n"))],
    ["CR is a symbol", "prose", /saving with .*CR/, (parts) => parts.map(replacing("\r", "\v"))],
  ])("%s", async (_fault, kind, complaint, rewrite) => {
    const property = fc.asyncProperty(CASES[kind], (bytes) => checkReader(bytes, rewriting(rewrite)));
    const { errorInstance } = await fc.check(property, { ...RUNS, endOnFailure: true });
    expect(errorInstance.message).toMatch(complaint);
  });

  test("a crash is not taken for a refusal", async () => {
    await expect(outcomeOf([null], { mode: "any" })).rejects.toThrow(TypeError);
  });
});
