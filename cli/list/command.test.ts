import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable, Writable } from "node:stream";
import { afterEach, expect, test, vi } from "vitest";
import { randomBases } from "../../bench/bases.js";
import { MAX_ARM } from "../../scan/list/constants.js";
import { run } from "../program.js";
import { scratchFolder } from "../testing/folder.js";
import { palstream } from "../testing/run.js";

afterEach(() => vi.restoreAllMocks());

const list = (flags, stdin, setup) => palstream(["list", ...flags.split(" ")], { stdin, ...setup });

function start(flags, stdin, stdout = new PassThrough({ encoding: "utf8" })) {
  const terminal = { stdin, stdout, stderr: new PassThrough({ encoding: "utf8" }), exitCode: 0 };
  return { terminal, done: run(["list", ...flags.split(" ")], terminal) };
}

test("JSON has five fields, and BED three", async () => {
  const flags = "--mode dna --min-arm 3 --max-loop 3";
  const fasta = ">a one\nccGAAttc\n>b\nGGACtttGTCC\n";
  expect((await list(`${flags} --json`, fasta)).json()).toEqual([
    { record: "a", start: 2, end: 8, arm: 3, loop: 0 },
    { record: "b", start: 0, end: 11, arm: 4, loop: 3 },
  ]);
  expect(await list(`${flags} --bed`, fasta)).toMatchObject({
    stdout: "a\t2\t8\nb\t0\t11\n",
    stderr: "",
    code: 0,
  });
});

test("the table counts its hits, even none", async () => {
  expect((await list("--min-arm 2", "abc")).stdout).toBe("0 hits\n");
  expect((await list("--min-arm 1", "a".repeat(1001))).stdout).toMatch(/\n1,000 hits\n$/);
});

test("--show prints a long text from a pipe, and keeps it text", async () => {
  const arm = Array.from({ length: 40_000 }, (_, at) => String.fromCodePoint(0x20000 + at));
  const text = [...arm, '"\t\x1b  \x1b\t"', ...arm.toReversed()].join("");
  expect((await list("--min-arm 9 --show --json", text)).json()).toMatchObject([{ text }]);
  const short = "--min-arm 3 --show --text";
  expect((await list(`${short} a\x1b\t\t\x1ba --bed`)).stdout).toBe(
    "text\t0\t6\ta\\u001b\\u0009\\u0009\\u001ba\n",
  );
  expect((await list(`${short} a\x1b\t\t\x1ba`)).stdout).toContain("  a\\u001b\\u0009\\u0009\\u001ba\n");
});

test("several files are told apart, and those before a bad one stand", async () => {
  const file = join(scratchFolder(), "one.fa");
  writeFileSync(file, ">r\nACCA\n");
  const { json, code, stderr } = await list(`--min-arm 2 --json ${file} - missing`, ">r\nGTTG\n");
  expect(json().map((hit) => hit.file)).toEqual([file, "stdin"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("cannot read missing")]);
  expect((await list(`--min-arm 2 ${file} -`, "")).stdout).toContain(`\n${file}:\nr `);
});

test("the hits before bad input in a file stand", async () => {
  const file = join(scratchFolder(), "bad.fa");
  writeFileSync(file, ">r\nGAATTCAA!\n");
  expect(await list(`--mode dna --min-arm 3 --bed ${file}`)).toMatchObject({ code: 2, stdout: "r\t0\t6\n" });
});

test.each([
  ["--json", /"loop":0}\n.*"cut":true}\n$/],
  ["--bed", /^a\t0\t16\nb\t1\t16777217\n$/],
])("a cut hit is warned of, and under %s the rows keep their shape", async (flag, rows) => {
  const arms = ["A", "T"].map((base) => Buffer.alloc(MAX_ARM + 1, base));
  const stdin = [Buffer.from(">a\nAAAAAAAATTTTTTTT\n>b\n"), ...arms];
  expect(await list(`--mode dna --min-arm 8 ${flag}`, stdin)).toMatchObject({
    stdout: expect.stringMatching(rows),
    stderr: expect.stringContaining("past 8388608 symbols. The first is in b from 1 to 16777217"),
    code: 0,
  });
});

test("--seed and --token choose the text of --family, as they do for scan", async () => {
  const family = "--family random --length 300 --mode dna --json";
  const [{ token, start, end }] = (await palstream(["scan", ...family.split(" ")])).json();
  const hits = async (flags) => (await list(`${family} --min-arm 1${flags}`)).json();
  expect(await hits(` --token ${token}`)).toContainEqual(expect.objectContaining({ start, end }));
  expect(await hits(" --seed 1")).toEqual(await hits(""));
  expect(await hits(" --seed 2")).not.toEqual(await hits(""));
});

test.each([
  ["--json", "--min-arm"],
  ["--min-arm 0", "--min-arm must be a whole number from 1 to 8388608; got 0"],
  ["--min-arm 1 --max-loop 1e6", "--max-loop above 65536 needs long arms"],
  ["--min-arm 1 --json --bed", "cannot be used with"],
  ["--min-arm 1 - -", "give - only once"],
])("%s is refused", async (flags, message) => {
  expect(await list(flags, "abba")).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("a hit is printed while the pipe is open, and Ctrl-C prints none that could still grow", async () => {
  const feed = new PassThrough();
  const { terminal, done } = start("--min-arm 2 --bed", feed);
  feed.write(">a\nCTAATGCCGTTG");
  await vi.waitFor(() => expect(terminal.stdout.read()).toBe("a\t1\t5\na\t4\t10\n"));
  process.emit("SIGINT");
  await done;
  expect([terminal.exitCode, terminal.stdout.read()]).toEqual([130, null]);
});

test("Ctrl-C gets through a flood of hits and ends on a whole line, and a long run shows progress", async () => {
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => {
    now += 100;
    if (now === 3000) setImmediate(() => process.emit("SIGINT"));
    return now;
  });
  const stdin = Array.from({ length: 1000 }, () => Buffer.from("abcdefg"));
  expect((await list("--min-arm 2", stdin, { isTTY: true })).stderr).toMatch(/\d+ bytes/);
  now = 0;
  const { code, json } = await list("--min-arm 2000 --show --json", "a".repeat(1e5));
  expect([code, json().length < 1000]).toEqual([130, true]);
});

test("a slow reader of the hits holds the input back", async () => {
  let chunks = 0;
  function* lines() {
    for (; chunks < 100; chunks++) yield "abba\n".repeat(20);
  }
  const waiting = [];
  const stdout = new Writable({ highWaterMark: 1, write: (_chunk, _encoding, next) => waiting.push(next) });
  const { done } = start("--min-arm 2 --lines --bed", Readable.from(lines(), { highWaterMark: 1 }), stdout);
  await vi.waitFor(() => expect(waiting).toHaveLength(1));
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(chunks).toBeLessThan(5);
  stdout._write = (_chunk, _encoding, next) => next();
  waiting[0]();
  await done;
  expect(chunks).toBe(100);
});

test("--mismatches adds its count, and --show then draws the arms", async () => {
  const flags = "--mode dna --min-arm 6 --min-loop 3 --max-loop 4 --mismatches 1 --wobble";
  const fasta = ">r\nGGACGCAAAAGCTTTC\n";
  expect((await list(`${flags} --json`, fasta)).stdout).toBe(
    '{"record":"r","start":0,"end":16,"arm":6,"loop":4,"mismatches":1}\n',
  );
  expect((await list(`${flags} --show`, fasta)).stdout.split("\n")).toEqual([
    "record               start           end       arm   loop  mismatches  text",
    "r                        0            16         6      4           1  GGACGCAAAAGCTTTC",
    "            0 GGACGC",
    "              |:| ||",
    "           15 CTTTCG",
    "1 hit",
    "",
  ]);
});

test("a long drawing comes in blocks, and has one column for each symbol", async () => {
  const arm = `${"abcdefghij".repeat(6)}\x1b字б`;
  const { stdout } = await list("--min-arm 60 --mismatches 0 --show", arm + [...arm].reverse().join(""));
  expect(stdout).toContain("\n           60 ??б\n              |||\n           65 ??б\n1 hit\n");
});

test.each([
  ["--wobble", "--wobble lets G pair with T and U, so it needs --mode dna"],
  ["--min-loop 3", "--min-loop is 3, so --max-loop must be at least that"],
  ["--mismatches 65", "--mismatches must be a whole number from 0 to 64"],
  ["--mismatches 2 --max-loop 70000", "--min-arm must be at least 48; got 40"],
])("%s is refused", async (flags, message) => {
  expect(await list(`--min-arm 40 ${flags}`, "abba")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test("the output is the same for any number of threads, also before bad input", async () => {
  const fasta = `>r\n${randomBases(1_500_000)}!`;
  const flags = "--mode dna --min-arm 13 --max-loop 200 --mismatches 1 --json --threads";
  const alone = await list(`${flags} 1`, fasta);
  expect([alone.code, alone.json().at(-1).end > 1_400_000]).toEqual([2, true]);
  expect((await list(`${flags} 3`, fasta)).stdout).toBe(alone.stdout);
});
