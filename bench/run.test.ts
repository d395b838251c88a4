// The benchmark at tiny sizes. Times mean nothing there, so nothing is asserted about them.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { fastqReads, randomBases } from "./bases.js";
import { crossCheck } from "./benchmark.js";
import { longestIn } from "./manacher.js";
import { measureRace } from "./measure.js";
import { formatRow, formatSize } from "./report.js";
import { runBenchmarks } from "./run.js";
import { race } from "./timing.js";

const sizes = {
  bases: 20_000,
  periodic: [200, 400],
  memory: [1000, 700_000],
  files: 3,
  plantedAfter: 10_000,
  planted: 3000,
  reads: 20,
  reference: 100,
  oracle: 1000,
  steps: { from: 6, growth: [8, 9], to: 9 },
};

const folder = mkdtempSync(join(tmpdir(), "palstream-bench-"));
afterAll(() => rmSync(folder, { recursive: true }));

function fileWith(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function bench(args, changes = {}) {
  const lines = [];
  const setting = { sizes, rounds: 1, cli: "dist/cli/bin.cjs", ...changes };
  const isMet = await runBenchmarks(args.split(" "), setting, (line) => lines.push(line));
  const rows = lines.slice(1).map((line) => line.slice(2, -2).split(" | "));
  expect(isMet).toBe(rows.every((row) => row[3] !== "**no**"));
  return rows;
}

test.each([
  ["engine", ["≥ 4×", "≥ 4×"]],
  ["periodic", ["≤ 1×", "≤ 1×"]],
  ["exact", ["≤ 10×", "≤ 1.5×"]],
  ["rivals", ["≤ 1.5×", "≤ 1×", "≤ 2×"]],
  ["list", ["≤ 1.5×", "≤ 1.5×", "≤ 1×"]],
  ["repeats", ["≤ 2×", "≤ 2×", "≤ 2×"]],
  ["reads", ["≤ 4×", "≤ 5×", "≤ 5×"]],
  ["memory", ["≤ 128 MiB", "≤ 1.3×", "≤ 128 MiB", "≤ 1.3×", "≤ 128 MiB"]],
  ["mismatches", ["≤ 1×"]],
  ["list-memory", Array(4).fill("≤ 128 MiB")],
  ["many-inputs", Array(4).fill("≤ 128 MiB")],
  ["library", [...Array(6).fill("≥ 1×"), "≥ 5×"]],
  ["optimized", ["≥ 100×", "≤ 25×"]],
  ["steps", ["≤ 1", "≤ 2.5×", "≤ 1", "≤ 2.5×"]],
])("%s prints each figure beside its target", async (name, targets) => {
  expect((await bench(`--only ${name}`)).map((row) => row[2])).toEqual(targets);
});

test("the planted palindrome is found around its centre", async () => {
  const [[name, error, , verdict]] = await bench("--only planted");
  expect([name, error, verdict]).toEqual([expect.stringContaining("at 10,001"), "0", "yes"]);
});

test("the C++ rival is cross-checked where there is a compiler, and left out where there is none", async () => {
  expect((await bench("--only process"))[0][2]).toBe("≤ 0.333×");
  const leftOut = (reason) => [
    expect.any(String),
    "",
    expect.any(String),
    "left out",
    expect.stringContaining(reason),
  ];
  const compiler = join(folder, "missing");
  expect((await bench("--only process", { compiler }))[0]).toEqual(leftOut("there is no compiler"));
  expect((await bench("--only list", { compiler }))[0]).toEqual(leftOut("no compiler, or no AVX2"));
  await expect(bench("--only process", { compiler: "false" })).rejects.toThrow("cannot compile");
});

test("--fasta supplies the bases, and a short file is repeated", async () => {
  const [[name]] = await bench(`--only engine --fasta ${fileWith("two.fa", ">a\nACgt\nNN\n>b\nTTA\n")}`);
  expect(name).toContain("bases of two.fa repeated");
});

test.each([
  ["--only nothing", "--only must be one of engine, periodic"],
  [`--only engine --fasta ${join(folder, "missing.fa")}`, "cannot use --fasta: ENOENT"],
  [`--only engine --fasta ${fileWith("empty.fa", ">a\n")}`, "has no bases"],
])("bad arguments are refused: %#", async (args, message) => {
  await expect(bench(args)).rejects.toThrow(message);
});

test.each([
  ["memory", 'console.log(`{"symbols":1000,"length":2}`)', "the answer is 2"],
  [
    "memory",
    `console.log('{"symbols":7,"length":${longestIn(randomBases(1000), "any")}}')`,
    "scan read 7 of 1000",
  ],
  ["reads", "", "reported on 0 of 20 records"],
  ["many-inputs", 'console.log(`{"length":6,"atMost":8}`)', "the answer is 6 to 8, not 6"],
  ["list-memory", "", "list gave 0 hits for 1000"],
  ["planted", "process.exit(2)", "a measured program failed"],
])("%s fails on a command that does %j", async (name, script, message) => {
  await expect(bench(`--only ${name}`, { cli: fileWith("wrong.js", script) })).rejects.toThrow(message);
});

test("hits that differ from a rival's fail the benchmark", async () => {
  const finding = (command, hits, omitsInnerHits) => async () => ({
    name: command[0],
    sample: { symbols: 1 },
    command,
    check: async () => {},
    hits: async () => hits,
    omitsInnerHits,
  });
  const against = (...rival) =>
    measureRace(
      { ours: finding(["true"], ["1", "2"]), rival: finding(["echo"], ...rival) },
      { folder, rounds: 1 },
    );
  await expect(against(["2", "1"])).resolves.toHaveLength(1);
  await expect(against(["2"], true)).resolves.toHaveLength(1);
  await expect(against(["2"])).rejects.toThrow("different hits");
  await expect(against(["3"], true)).rejects.toThrow("different hits");
});

test("a missed target fails the run", async () => {
  const cli = fileWith("misplaced.js", 'console.log(`{"start":0,"end":3000,"length":3000}`)');
  expect((await bench("--only planted", { cli }))[0].slice(1, 4)).toEqual(["10,000", "≤ 0", "**no**"]);
});

test("an answer may be short only as far as the guarantee allows", () => {
  expect(() => crossCheck("long", 1000, 1006)).not.toThrow();
  expect(() => crossCheck("long", 1000, 1007)).toThrow(
    "long: the answer is 1000, but the true length is 1007",
  );
  expect(() => crossCheck("short", 20, 21)).toThrow();
  expect(() => crossCheck("short", 21, 20)).toThrow();
});

test("sides take turns, and the best round of each counts", () => {
  let now = 0;
  const costs = [9, 8, 2, 5, 3, 6];
  const side = () => {
    now += costs.shift();
  };
  expect(race([side, side], 3, () => now)).toEqual([2, 5]);
});

test("rows and sizes read well", () => {
  const figure = { name: "Speed", value: 3.987, target: { atLeast: 4 }, unit: "×", detail: "why" };
  expect(formatRow(figure)).toBe("| Speed | 3.99× | ≥ 4× | **no** | why |");
  expect(formatRow({ ...figure, value: 4 })).toContain("| yes |");
  expect(formatRow({ ...figure, value: Number.NaN })).toContain("| **no** |");
  expect([1e8, 5e6, 48_502].map(formatSize)).toEqual(["10⁸", "5·10⁶", "48,502"]);
});

test("no read is lost between the pieces of a FASTQ file", () => {
  const pieces = [...fastqReads(randomBases(150 * 4000))];
  expect([pieces.length, pieces.join("").split("\n").length]).toEqual([2, 4 * 4000 + 1]);
});
