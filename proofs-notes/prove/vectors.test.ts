import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { MODES } from "../../core/mode.js";
import { COMPARED, casesFor, requireAgreement, requireWrongReferenceFound } from "./answers.js";
import { formatVectors, parseVectors } from "./vectors.js";

const content = readFileSync(new URL("vectors.jsonl", import.meta.url), "utf8");
const vectors = parseVectors(content);

test.each(COMPARED)("the $engine engine gives the Coq model's stored answers", (compared) => {
  expect(requireAgreement(compared.engine, casesFor(compared, vectors))).toBeGreaterThan(10_000);
});

test("a few hundred stored texts meet every mode with every kind of scheme", () => {
  const texts = vectors.filter(({ text }) => text.length > 0);
  expect(texts.length).toBeGreaterThan(300);
  expect(new Set(texts.map(({ mode, choice }) => `${mode} ${choice[0]}`)).size).toBe(4 * MODES.length);
});

test("the stored answers expose a reference that is off by one landmark", () => {
  expect(() => requireWrongReferenceFound(vectors)).not.toThrow();
  const short = vectors.filter(({ text }) => text.length < 2);
  expect(() => requireWrongReferenceFound(short)).toThrow("accepts a reference that is off by -1");
});

test("a difference names its step and its text", () => {
  const steps = [
    [0, 1, 0, 1, 1],
    [0, 2, 0, 2, 2],
  ];
  const vector = { mode: "any", choice: ["additive", 0], scheme: [2, 12, 0], text: [97, 98], steps };
  expect(() => requireAgreement("reference", [vector])).toThrow(/at step 2: .*\[1,2,0,1,1\].*"ab"/);
  expect(() => requireAgreement("reference", [{ ...vector, scheme: [2, 12, 1] }])).toThrow("its scheme");
  expect(() => requireAgreement("reference", [{ ...vector, steps: [] }])).toThrow("its steps");
  expect(() => requireAgreement("reference", [])).toThrow("compared on no step");
});

test("the format writes what it reads, and refuses another version", () => {
  expect(formatVectors(vectors)).toBe(content);
  expect(() => parseVectors(content.replace('"version":1', '"version":2'))).toThrow("must begin with");
});
