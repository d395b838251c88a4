// Checks that `--circular` finds the same repeats in real circular genomes wherever their origin is put.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { list, scan } from "../index.js";

const read = (name) => readFileSync(join(process.env.PALSTREAM_DATA, name));
const rotated = (bases, by) => `>circle\n${bases.slice(by)}${bases.slice(0, by)}\n`;

const CHLOROPLAST = gunzipSync(read("chloroplast.gb.gz"))
  .toString()
  .split("ORIGIN")[1]
  .replace(/[^a-z]/g, "");
const MITOCHONDRION = read("MT-human.fa")
  .toString()
  .replace(/>.*|\s/g, "");

/** The hits as [start, arm, loop], in the positions of the genome before it was rotated. */
async function hitsOf(bases, by, options) {
  const hits = [];
  for await (const { start, arm, loop } of list(rotated(bases, by), {
    mode: "dna",
    circular: true,
    ...options,
  })) {
    hits.push([(start + by) % bases.length, arm, loop]);
  }
  return hits.sort((one, other) => one[0] - other[0] || one[1] - other[1] || one[2] - other[2]);
}

describe("quick", () => {
  // The origin falls outside the repeat, at the edges of its arms, within each arm, and in its loop.
  test.each([0, 1, 84_170, 84_171, 100_000, 110_434, 120_000, 128_214, 140_000, 154_477])(
    "the chloroplast's repeat is found whole from position %i",
    async (by) => {
      const short = [84_170, 26_264, 17_780];
      expect(await hitsOf(CHLOROPLAST, by, { minArm: 1000, maxLoop: 20_000 })).toEqual([short]);
      expect(await hitsOf(CHLOROPLAST, by, { minArm: 1000, maxLoop: 1e6 })).toEqual([
        short,
        [128_214, 26_264, 84_170],
      ]);
    },
  );

  test.each([7330, 7336, 7343])(
    "a mitochondrion has the same hairpins and longest palindrome from position %i",
    async (by) => {
      const options = { minArm: 7, maxLoop: 30, mismatches: 1 };
      expect(await hitsOf(MITOCHONDRION, by, options)).toEqual(await hitsOf(MITOCHONDRION, 0, options));
      const { value } = await scan(rotated(MITOCHONDRION, by), {
        mode: "dna",
        exact: true,
        circular: true,
      }).next();
      expect([value.length, (value.start + by) % MITOCHONDRION.length]).toEqual([16, 7328]);
    },
  );
});
