import { afterEach, expect, test, vi } from "vitest";
import { span } from "../../core/span.js";
import { planCheck } from "../../fuzz/check.js";
import { OptimizedEngine } from "../../optimized/engine.js";
import { scratchFolder } from "../testing/folder.js";
import { palstream } from "../testing/run.js";
import { slowReferenceNote } from "./report.js";

afterEach(() => vi.restoreAllMocks());

test("the table puts each figure beside its bound", async () => {
  const text = `x${"a".repeat(30)}bb${"a".repeat(30)}`;
  const { stdout, code } = await palstream(["check", "--text", text, "--additive", "6", "--seed", "1"]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^text: 63 symbols, mode any, additive 6, seed 1\n/);
  expect(stdout).toMatch(/\nexact +62 +\[1, 63\)\n/);
  expect(stdout).toMatch(/\noptimized +56 +\[4, 60\) +6 \/ 6 +\d+ \/ 3,366 +[\d,]+ \/ [\d,]+\n/);
  expect(stdout).toMatch(
    /\nok: the guarantee, agreement and the budgets held at every step\noptimized held up to/,
  );
});

test.each([
  [["--engines", "exact"], "ok: only the oracle ran\n"],
  [["--engines", "realtime"], "ok: the guarantee and the budgets held at every step\n"],
  [["--engines", "optimized, realtime", "--epsilon", "4"], "ok: the guarantee and the budgets held"],
  [["--engines", "optimized,realtime"], "ok: the guarantee, agreement and the budgets held"],
  [
    ["--deep"],
    "agreement, the invariants and the budgets held at every step\nthe text made no dense segment\n",
  ],
])("with %j the verdict claims only what was checked", async (flags, verdict) => {
  expect((await palstream(["check", "--text", "abba", ...flags])).stdout).toContain(verdict);
});

test("--json has the promised fields, one line a record, and FASTA ignores case", async () => {
  const { json } = await palstream(["check", "-", "--json"], { stdin: ">a one\nGAa\nAG\n>b\n" });
  const [first, second] = json();
  expect(first).toMatchObject({ record: "a", symbols: 5, ok: true, exact: span(0, 5), seed: second.seed });
  for (const field of [
    "start",
    "end",
    "length",
    "atMost",
    "failureBound",
    "maxOps",
    "opsBudget",
    "maxWords",
  ]) {
    for (const report of Object.values(first.engines)) expect(report[field]).toBeTypeOf("number");
  }
  expect(second).toMatchObject({ record: "b", symbols: 0, ok: true, exact: span(0, 0) });
});

test("an empty input has the answer 0", async () => {
  const { json, code } = await palstream(["check", "--json"]);
  expect([code, json()[0].exact.length]).toEqual([0, 0]);
});

test("a violation exits 1 with its step, and the printed command replays it", async () => {
  vi.spyOn(OptimizedEngine.prototype, "suffix").mockImplementation(function () {
    return span(this.symbols - 1, this.symbols);
  });
  const first = await palstream([
    "check",
    "--family",
    "run",
    "--length",
    "40",
    "--deep",
    "--out",
    scratchFolder(),
  ]);
  expect(first.code).toBe(1);
  expect(first.stdout).toMatch(
    /VIOLATION at step \d+: optimized broke the rule "\w+"\n {2}invariant .+\n {2}expected .+\n {2}found .+\n {2}kept by .+\n {2}explain [^\n]+\n$/s,
  );
  const replay = first.stdout.match(/ {2}replay +palstream (.+)/)[1].split(" ");
  expect((await palstream(replay)).stdout).toBe(first.stdout);
  const [line] = (await palstream([...replay, "--json"])).json();
  expect(line).toMatchObject({
    ok: false,
    violation: { engine: "optimized" },
    replay: `palstream ${replay.join(" ")}`,
    explain: expect.stringContaining(`explain --replay ${line.saved} --html`),
  });
  const [again] = (await palstream(["fuzz", "--replay", line.saved, "--json"])).json();
  expect(again.failure).toMatchObject(line.violation);
});

test.each([
  [["--text", "a", "--additive", "-1"], /additive must be/],
  [["--text", "a", "--epsilon", "0"], /epsilon must be/],
  [["--text", "a", "--epsilon", "x"], /must be a number/],
  [["--text", "a", "--epsilon", "1", "--additive", "1"], /not both/],
  [["--text", "a", "--engines", "fast"], /engines must be one of/],
  [["--text", "ACXT", "--mode", "dna"], /"X".*base/],
  [["--family", "run", "--length", "2e8"], /too large for the exact oracle/],
  [["--family", "none", "--length", "5"], /family must be one of/],
  [["no-such-file.txt"], /no-such-file\.txt/],
  [["--txet", "a"], /unknown option.*--text/],
])("check %j exits 2 with one line", async (args, cause) => {
  const { stdout, stderr, code } = await palstream(["check", ...args]);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^palstream: [^\n]+\n$/);
  expect(stderr).toMatch(cause);
});

test("records before a bad one are still printed, and names stay text", async () => {
  const { stdout, code } = await palstream(["check", "--mode", "dna"], {
    stdin: ">a\u202eb\nGAATTC\n>c\nGAEC\n",
  });
  expect(code).toBe(2);
  expect(stdout).toMatch(/^a\\u202eb: 6 symbols/);
});

test("the note on a slow reference comes only when it is needed", () => {
  expect(slowReferenceNote(1e6, planCheck({}))).toMatch(/1,000,000 symbols.*--engines optimized,realtime\n$/);
  expect(slowReferenceNote(2e4, planCheck({ additive: 0 }))).toBeDefined();
  expect(slowReferenceNote(2e4, planCheck({}))).toBeUndefined();
  expect(slowReferenceNote(1e6, planCheck({ engines: ["optimized"] }))).toBeUndefined();
});

test("a long run shows progress on a terminal, and only there", async () => {
  let clock = Date.now();
  vi.spyOn(Date, "now").mockImplementation(() => (clock += 300));
  const args = ["check", "--family", "random", "--length", "1000", "--engines", "optimized"];
  expect((await palstream(args, { isTTY: true })).stderr).toMatch(/\d+% +[\d,]+ symbols/);
  expect((await palstream(args)).stderr).toBe("");
});

test("several files are told apart, and --engine names one engine as it does for scan", async () => {
  const { json } = await palstream(["check", "--json", "--engine", "realtime", "/dev/null", "-"], {
    stdin: ">a\nAA",
  });
  expect(json().map(({ file, record, engines }) => [file, record, Object.keys(engines)])).toEqual([
    ["/dev/null", "/dev/null", ["realtime"]],
    ["stdin", "a", ["realtime"]],
  ]);
});
