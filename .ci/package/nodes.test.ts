// Runs one tarball, built by the Node that runs these tests, under other releases of Node.

import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { block } from "../../scan/readers/testing/read.js";
import { installedIn, NODES, PROJECTS } from "./projects.js";

const project = PROJECTS.tarball;
const command = (installed = installedIn(project)) => join(installed, "dist/cli/bin.cjs");

function run(node, args, input?) {
  const { status, stdout, stderr } = spawnSync(node, args, { cwd: project, input, encoding: "utf8" });
  return { status, stdout, stderr: stderr.replace(/^token \w+\n/, "") };
}

/** A and C never pair with each other, so each record's only palindrome is the one that is put into it. */
const RECORDS = Array.from({ length: 400 }, (_, index) => {
  let state = index + 1;
  const filler = (length) =>
    Array.from({ length }, () => {
      state = (state * 48271) % 2147483647;
      return "AC"[state % 2];
    }).join("");
  const [start, arm] = [1 + ((index * 7919) % 9000), 8 + (index % 50)];
  const bases = `${filler(start - 1)}C${"A".repeat(arm)}${"T".repeat(arm)}C${filler(3000)}`;
  return { name: `contig${index}`, bases, start, end: start + 2 * arm };
});
const SPANS = RECORDS.map(({ name, start, end }) => [name, start, end].join("\t"));

const FASTA = Buffer.from(
  RECORDS.map(({ name, bases }) => `>${name}\n${bases.replace(/.{60}/g, "$&\n")}\n`).join(""),
);
const cut = (size) =>
  Array.from({ length: Math.ceil(FASTA.length / size) }, (_, index) =>
    FASTA.subarray(index * size, (index + 1) * size),
  );
const FILES = {
  "plain.fa": FASTA,
  "one-member.fa.gz": gzipSync(FASTA),
  "many-members.fa.gz": Buffer.concat(cut(150_000).map((part) => gzipSync(part))),
  "blocks.fa.bgz": Buffer.concat([...cut(60_000), ""].map(block)),
};
for (const [name, bytes] of Object.entries(FILES)) writeFileSync(join(project, name), bytes);

const spansIn = (bed) =>
  bed
    .trimEnd()
    .split("\n")
    .map((row) => row.split("\t", 3).join("\t"));

const SEEDED = [
  "scan --family nested --length 20000 --seed 1 --exact --json",
  "check --family nested --length 600 --seed 1 --json",
  "explain --family run --length 200 --at 150 --seed 1 --json",
  "audit 5.6 --json",
  "fuzz --runs 8 --seed 1 --json",
];
/** What a seeded command prints, but for the time that it took. */
const printed = (node, line) => {
  const result = run(node, [command(), ...line.split(" ")]);
  return { ...result, stdout: result.stdout.replace(/"seconds":[\d.e-]+/g, "") };
};
const PRINTED_HERE = Object.fromEntries(SEEDED.map((line) => [line, printed(process.execPath, line)]));

test("the oldest Node that the package allows is among those tried", () => {
  const { engines } = JSON.parse(readFileSync(join(installedIn(project), "package.json"), "utf8"));
  const versions = NODES.map((node) => run(node, ["--version"]).stdout.trim());
  expect(versions).toContain(`v${engines.node.replace(">=", "")}.0`);
});

describe.each(NODES)("under %s", (node) => {
  test.each(Object.keys(FILES))(
    "scan and list give every record of %s, from a file and from a pipe",
    (file) => {
      for (const line of ["scan --mode dna --bed", "list --mode dna --min-arm 8 --bed"]) {
        const args = [command(), ...line.split(" ")];
        for (const { status, stdout, stderr } of [run(node, [...args, file]), run(node, args, FILES[file])]) {
          expect({ status, stderr, spans: spansIn(stdout) }).toEqual({ status: 0, stderr: "", spans: SPANS });
        }
      }
    },
  );

  test("gzip that is cut off exits 2, after the records before the cut", () => {
    const packed = FILES["one-member.fa.gz"];
    const { status, stdout } = run(
      node,
      [command(), "scan", "--mode", "dna", "--bed"],
      packed.subarray(0, -9000),
    );
    const spans = spansIn(stdout);
    expect([status, spans.length > 350, spans]).toEqual([2, true, SPANS.slice(0, spans.length)]);
  });

  test.each(SEEDED)("palstream %s prints the same as under the Node that built it", (line) => {
    expect(printed(node, line)).toEqual({ ...PRINTED_HERE[line], status: 0 });
  });

  test("require and import give the very same library, which reads gzip to its end", () => {
    const program = `
      const required = require("palstream");
      import("palstream").then(async (imported) => {
        assert.deepStrictEqual({ ...imported }, { ...required });
        const input = fs.createReadStream("many-members.fa.gz");
        for await (const { record, start, end } of required.scan(input, { mode: "dna" }))
          console.log([record, start, end].join("\\t"));
      });`;
    const { status, stdout, stderr } = run(node, ["-e", program]);
    expect({ status, stderr, spans: spansIn(stdout) }).toEqual({ status: 0, stderr: "", spans: SPANS });
  });
});

test("the command works without its bundle", () => {
  const copy = `${installedIn(project)}-without-bundle`;
  cpSync(installedIn(project), copy, { recursive: true });
  rmSync(join(copy, "dist/cli/bundle.cjs"));
  const { stdout } = run(process.execPath, [command(copy), "scan", "--mode", "dna", "--bed", "plain.fa"]);
  expect(spansIn(stdout)).toEqual(SPANS);
});
