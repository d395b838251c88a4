import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scan } from "../../index.js";
import { scratchFolder } from "../testing/folder.js";
import { palstream } from "../testing/run.js";

const GENBANK = "LOCUS A1 6 bp\nVERSION A1.2\nORIGIN\n1 gaattc\n//\n";

describe.each([[["check"]], [["scan"]], [["explain", "--at", "6"]]])("%j", (command) => {
  const run = (stdin, ...flags) =>
    palstream([...command, "--json", "--seed", "1", "--mode", "dna", ...flags], { stdin });

  test("prints for a titled file what it prints for the clean one, and a warning", async () => {
    const [titled, clean] = [await run("Run 7\n>a\nGAATTC\n"), await run(">a\nGAATTC\n")];
    expect([titled.code, titled.stdout, clean.stderr]).toEqual([0, clean.stdout, ""]);
    expect(titled.stderr).toBe(
      "palstream: warning: stdin: line 1 is passed over, as a title above the first FASTA record\n",
    );
  });

  test("names a record by its accession when asked", async () => {
    const outcomes = [await run(GENBANK), await run(GENBANK, "--accession")];
    expect(outcomes.map(({ json }) => json()[0].record)).toEqual(["A1", "A1.2"]);
  });
});

test("a second read repeats no warning, and a name in one cannot drive the terminal", async () => {
  const file = join(scratchFolder(), "reads.fq");
  writeFileSync(file, "@r\nGAATTC\n+\u009bx\nIIIIII\n".repeat(5000));
  const { stderr, json } = await palstream(["scan", "--show", "--json", file]);
  expect(json()).toHaveLength(5000);
  expect(stderr).toMatch(/^palstream: warning: .*another read, \\u009bx\n$/);
});

test.each([
  [">a\nXXXXGAATTC\n", [], "a\t4\t10\texact\n", /^seed/],
  [">a\n--GAA-TTC\n", ["--letters"], "a\t0\t6\texact\n", /not those of the record as given/],
  [`>${"a".repeat(256)}\nAT\n`, [], `${"a".repeat(256)}\t0\t2\texact\n`, /BED allows a name at most 255/],
])("%#: BED is warned of where it would mislead", async (stdin, flags, stdout, stderr) => {
  expect(
    await palstream(["scan", "--bed", "--seed", "1", "--mode", "dna", ...flags], { stdin }),
  ).toMatchObject({
    stdout,
    stderr: expect.stringMatching(stderr),
  });
});

test("X is a masked base in a file, but not in --text", async () => {
  expect((await palstream(["scan", "--mode", "dna", "--text", "AXT"])).stderr).toContain(
    "is not a DNA or RNA base",
  );
});

describe.each([[["scan", "--seed", "1"]], [["list", "--min-arm", "2"]]])("%j --bed", (command) => {
  const run = (stdin, ...flags) => palstream([...command, "--mode", "dna", "--bed", ...flags], { stdin });
  const REPEATED = "record a: an earlier record has the same name";

  test.each([">a\nGAATTC\n>a\nTTACGT\n", "@a\nGAATTC\n+\nIIIIII\n".repeat(2)])(
    "warns of one name twice in %j",
    async (stdin) => {
      const { stdout, stderr, code } = await run(stdin);
      expect([code, stdout.match(/^a\t/gm).length, stderr]).toEqual([
        0,
        2,
        expect.stringContaining(REPEATED),
      ]);
    },
  );

  test("warns of one name in two files, but not in two reads of one", async () => {
    const file = join(scratchFolder(), "a.fa");
    writeFileSync(file, ">a\nGAATTC\n");
    expect((await run(">a\nTTACGT\n", file, "-")).stderr).toContain(`stdin, line 1, ${REPEATED}`);
    expect((await run("", file, "--show")).stderr).not.toContain("warning");
  });

  test("warns once of a shown text that is too long for the name column", async () => {
    const record = (name, arm) => `>${name}\n${"A".repeat(arm)}${"T".repeat(arm)}\n`;
    const { stderr } = await run(record("a", 127) + record("b", 128) + record("c", 128), "--show");
    expect(stderr.match(/warning.*/g)).toEqual([
      expect.stringMatching(/record b: BED allows a name at most 255.* 256$/),
    ]);
  });
});

test("the library's caller hears of a repeated name", async () => {
  const warnings = [];
  for await (const _ of scan(">a\nAT\n>a\nAT\n", { onWarning: (warning) => warnings.push(warning) }));
  expect(warnings).toEqual([expect.stringContaining("record a: an earlier record has the same name")]);
});
