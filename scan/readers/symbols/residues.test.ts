import { expect, test } from "vitest";
import { scan } from "../../../index.js";
import { gives, readSaved } from "../testing/read.js";

const MASKED = { mode: "dna", skipMasked: true };

test.each([
  [`>a\n${"ACGTUacgtuRrXxN".repeat(3)}\n`, gives([`a:${"ACGTTNNNNNNNNNN".repeat(3)}`])],
  ["@a\nGAttC\n+\nIIIII\n", gives(["a:GANNC"])],
  [
    "LOCUS a\nORIGIN\n1 gaattc\n//\n",
    gives(["a:GAATTC"], "lower case does not mark masked bases in GenBank"),
  ],
])("skipMasked reads lower case as N, where that means masked: %j", async (text, outcome) => {
  expect(await readSaved(text, MASKED)).toEqual(outcome);
});

test("skipMasked applies to a short string, and only to DNA", async () => {
  expect((await scan("gAATTc", MASKED).next()).value).toMatchObject({ start: 1, end: 5 });
  expect(() => scan("", { skipMasked: true })).toThrow("give mode dna");
});
