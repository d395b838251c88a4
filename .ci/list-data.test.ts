// Holds `list` to outside lists of hairpins, with and without mismatches, and to the long repeats of two real genomes.
// docs/development.md says where they come from.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { palstream } from "../cli/testing/run.js";

const FOLDER = process.env.PALSTREAM_DATA;
if (!FOLDER) throw new Error("set PALSTREAM_DATA to the folder of outside data: see docs/development.md");

const LISTS = [
  ["MT-human", 5, 0, 17],
  ["MT-human", 8, 20, 7],
  ["chrX_piece", 5, 0, 133],
  ["chrX_piece", 8, 20, 100],
  ["lambda_virus", 5, 0, 26],
  ["lambda_virus", 8, 20, 28],
];

const NEAR_LISTS = [
  ["MT-human", "arm10.loop3-20.k1.wobble", "--min-arm 10 --min-loop 3 --max-loop 20 --mismatches 1 --wobble"],
  ["chrX_piece", "arm14.loop3-30.k1", "--min-arm 14 --min-loop 3 --max-loop 30 --mismatches 1"],
  ["chrX_piece", "arm20.loop100.k2", "--min-arm 20 --max-loop 100 --mismatches 2"],
  ["lambda_virus", "arm10.loop100.k1", "--min-arm 10 --max-loop 100 --mismatches 1"],
  ["lambda_virus", "arm10.loop100.k2", "--min-arm 10 --max-loop 100 --mismatches 2"],
];

const LONG_REPEATS = [
  ["mpox.fa.gz", { start: 0, end: 197_209, arm: 6422, loop: 184_365 }],
  ["chloroplast.gb.gz", { start: 84_170, end: 154_478, arm: 26_264, loop: 17_780 }],
];

async function hitsOf(file, flags) {
  const run = await palstream(["list", join(FOLDER, file), "--mode", "dna", "--json", ...flags.split(" ")]);
  expect(run.code).toBe(0);
  return run.json();
}

const sortedLines = (text) => text.trimEnd().split("\n").sort();

describe("quick", () => {
  test.each(LISTS)("list %s with arms of %i and loops of %i", async (name, arm, loop, count) => {
    const flags = ["--mode", "dna", "--min-arm", `${arm}`, "--max-loop", `${loop}`, "--bed"];
    const { code, stdout, stderr } = await palstream(["list", join(FOLDER, `${name}.fa`), ...flags]);
    const listed = sortedLines(
      readFileSync(join(FOLDER, "hairpins", `${name}.arm${arm}.loop${loop}.bed`), "utf8"),
    );
    expect([code, stderr, listed.length]).toEqual([0, "", count]);
    expect(sortedLines(stdout)).toEqual(listed);
  });

  test.each(NEAR_LISTS)("list %s as in %s", async (name, setting, flags) => {
    const rows = (await hitsOf(`${name}.fa`, flags)).map((hit) => Object.values(hit).join("\t"));
    const listed = readFileSync(join(FOLDER, "near-hairpins", `${name}.${setting}.tsv`), "utf8");
    expect(rows.sort()).toEqual(sortedLines(listed));
  });

  test.each(LONG_REPEATS)("list finds the long repeat of %s", async (file, repeat) => {
    const flags = "--min-arm 1000 --max-loop 1000000";
    expect(await hitsOf(file, flags)).toMatchObject([repeat]);
    const near = await hitsOf(file, `${flags} --mismatches 3`);
    expect(
      near.some(({ start, end, loop }) => start <= repeat.start && end >= repeat.end && loop <= repeat.loop),
    ).toBe(true);
  });
});
