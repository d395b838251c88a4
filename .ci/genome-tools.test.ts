// Gives the output of `scan` and `list` on real genomes to the real bedtools, tabix, samtools and GenomeTools.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../cli/testing/folder.js";

const PARTNERS = { A: "T", C: "G", G: "C", T: "A" };
const LIST = "palstream list genome.fa --mode dna --min-arm 8 --max-loop 20";

const recipeIn = (page) => /```sh\n([^`]*bedtools getfasta[^`]*)```/.exec(readFileSync(page, "utf8"))[1];
const reverseComplement = (bases) => [...bases].reduce((rest, base) => PARTNERS[base] + rest, "");

/** Returns a function that runs a script beside a genome of three records, and gives the rows that it prints. */
function shellWithGenome() {
  const cwd = scratchFolder();
  const read = (name) => readFileSync(join(process.env.PALSTREAM_DATA, `${name}.fa`), "utf8").trim();
  writeFileSync(
    join(cwd, "genome.fa"),
    `${["lambda_virus", "MT-human", "chrX_piece"].map(read).join("\n")}\n`,
  );
  const palstream = `palstream() { "${process.execPath}" "${resolve("dist/cli/bin.cjs")}" "$@"; }\n`;
  return (script) =>
    execFileSync("bash", ["-eo", "pipefail", "-c", palstream + script], {
      cwd,
      encoding: "utf8",
      stdio: "pipe",
    })
      .split("\n")
      .filter(Boolean)
      .map((line) => line.split("\t"));
}

describe("quick", () => {
  test("bedtools finds a palindrome of the listed length at each line of scan --bed", () => {
    const found = shellWithGenome()(recipeIn("docs/scan.md")).map(([, bases]) => bases.toUpperCase());
    expect(found.map((bases) => bases.length)).toEqual([14, 16, 28]);
    expect(found.map(reverseComplement)).toEqual(found);
  });

  test("tabix and bedtools -sorted take --bed12, whose blocks are the two arms", () => {
    const run = shellWithGenome();
    run("samtools faidx genome.fa; awk '{ print $1 \"\\t0\\t\" $2 }' genome.fa.fai > genes.bed");
    const arms = run(`${recipeIn("docs/list.md")} cat arms.tsv`).map(([, bases]) => bases.toUpperCase());
    expect(arms).toHaveLength(28 + 7 + 100);
    expect(arms.map(reverseComplement)).toEqual(arms);
    expect(run("tabix hairpins.bed.gz MT_human")).toHaveLength(7);
  });

  test("tabix takes --bed only if it is --sorted", () => {
    const run = shellWithGenome();
    const index = (flags) =>
      run(`${LIST} --bed ${flags} | bgzip > a.bed.gz; tabix -fp bed a.bed.gz; tabix -l a.bed.gz`);
    expect(index("--sorted")).toHaveLength(3);
    expect(() => index("")).toThrow(/unsorted/i);
  });

  test.each(["", "--mismatches 2 --show", "--circular --min-arm 5"])(
    "GenomeTools and tabix take --gff3 %s",
    (flags) => {
      const run = shellWithGenome();
      run("printf '>odd;name=%%\\nTTCGGGGGGGGAAAAAACCCCCCCCGAA\\n' >> genome.fa");
      run(`${LIST} --gff3 ${flags} > a.gff3; bgzip -k a.gff3; tabix -p gff a.gff3.gz`);
      expect(run("gt gff3validator -typecheck so a.gff3")).toEqual([["input is valid GFF3"]]);
      const spans = run("tabix a.gff3.gz MT_human").filter((row) => row[2] === "inverted_repeat");
      const expected = run(`${LIST} --bed --sorted ${flags}`).filter(([record]) => record === "MT_human");
      expect(spans.map((row) => [row[3] - 1, +row[4]])).toEqual(expected.map((row) => [+row[1], +row[2]]));
      expect(spans.length).toBeGreaterThan(6);
      expect(() =>
        run("sed s/inverted_repeat/hairpin_like/ a.gff3 | gt gff3validator -typecheck so"),
      ).toThrow();
    },
  );

  test.each(["MT_human:1,001-9k", "MT_human:7331", "MT_human"])(
    "--region %s is what samtools cuts out",
    (region) => {
      const run = shellWithGenome();
      const flags = "--mode dna --min-arm 4 --max-loop 5 --bed --show";
      const cut = run(`samtools faidx genome.fa ${region} | palstream list ${flags}`);
      const offset = Number(/:([\d,]+)/.exec(region)?.[1].replace(",", "") ?? 1) - 1;
      const shifted = cut.map(([, start, end, text]) => [
        "MT_human",
        `${+start + offset}`,
        `${+end + offset}`,
        text,
      ]);
      expect(run(`palstream list genome.fa --region ${region} ${flags}`)).toEqual(shifted);
      expect(shifted.length).toBeGreaterThan(50);
    },
  );
});
