import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readLink } from "../../explain/page/link.js";
import { viewOf } from "../../explain/page/view.js";
import { SparseSegment } from "../../optimized/sparse.js";
import { scratchFolder } from "../testing/folder.js";
import { palstream } from "../testing/run.js";

const explain = (args, stdin) => palstream(["explain", ...args], { stdin });
const TWO_RUNS = [
  "--text",
  `${"abba".repeat(64)}cc${"abba".repeat(64)}`,
  "--mode",
  "even",
  "--epsilon",
  "0.15",
];

test("the picture in the docs is current (`npx vitest run cli/explain -u` redraws it)", async () => {
  const file = join(scratchFolder(), "state.svg");
  expect(await explain([...TWO_RUNS, "--at", "480", "--svg", file])).toMatchObject({ code: 0, stdout: "" });
  await expect(readFileSync(file, "utf8")).toMatchFileSnapshot("../../docs/explain.svg");
});

test("the terminal shows levels, periods, runs, buffers, and who ran and lives", async () => {
  const { stdout } = await explain([...TWO_RUNS, "--at", "480"]);
  const lines = stdout.split("\n").map((line) => line.trim().replace(/ +/g, " "));
  for (const line of [
    "2 4 368 to 480 by 4 (29) 20 to 364 by 4 (87)",
    "[128, 256) 2 × 64 empty",
    "[256, 288) 32 sparse: 257; ran: none; alive: 257",
    "[368, 384) 16 dense, period 4, anchor 368",
    "level 2 block 4, run [260, 480)",
    "buffer 380, 376, 372, 382, 378",
    "ran 352, 360 failed",
    "alive 370 to 382 by 2",
  ]) {
    expect(lines).toContain(line);
  }
});

test("a live centre that a faulty engine has lost stands out", async () => {
  const fault = vi.spyOn(SparseSegment.prototype, "run").mockImplementation(function () {
    this.centres.length = 0;
  });
  onTestFinished(() => fault.mockRestore());
  const args = ["--text", "xyabba", "--at", "6"];
  expect((await explain(args)).stdout).toContain("empty; ran: none; alive: 4\n");
  expect((await explain([...args, "--svg", "-"])).stdout).toContain("[4, 4.5): empty");
});

test("a long run stays a few screens and a small picture, and JSON has all of it", async () => {
  const args = ["--family", "run", "--length", "5000", "--at", "5000", "--seed", "1", "--additive", "6"];
  const { stdout } = await explain(args);
  expect(stdout.split("\n").length).toBeLessThan(130);
  const file = join(scratchFolder(), "state.svg");
  const [{ segments }] = (await explain([...args, "--json", "--svg", file])).json();
  expect(stdout).toContain(
    `8 of the ${segments.filter(({ kind }) => kind === "dense").length} dense segments`,
  );
  expect(readFileSync(file).length).toBeLessThan(100_000);
});

test("step 0 of an empty text has an answer", async () => {
  const args = ["--text", "", "--at", "0"];
  expect((await explain(args)).stdout).toContain("longest  0 at [0, 0)");
  expect((await explain([...args, "--svg", "-"])).stdout).not.toMatch(/NaN|Infinity|undefined/);
});

test("users' text stays text", async () => {
  const fasta = ">a<b>&\u202e\nACGT\n";
  expect((await explain(["--at", "4"], fasta)).stdout).toMatch(/^a<b>&\\u202e at step 4/);
  expect((await explain(["--at", "4", "--svg", "-"], fasta)).stdout).toContain(
    "<title>a&lt;b&gt;&amp;\\u202e",
  );
  const { stdout } = await explain(["--text", '<&"\x1b\u202e\uffff😀', "--at", "7", "--svg", "-"]);
  const letters = [...stdout.matchAll(/monospace">(.*)<\/text>/g)].map(([, letter]) => letter);
  expect(letters.reverse().join("")).toBe("&lt;&amp;&quot;\ufffd\ufffd\ufffd😀");
});

const RECORDS = [..."abcdefg"].map((name) => `>${name}\n${name === "b" ? "GAATTC" : "ACC"}\n`).join("");

test("a record is chosen by name", async () => {
  const result = await explain(["-", "--at", "6", "--record", "b", "--mode", "dna", "--json"], RECORDS);
  expect(result.json()).toMatchObject([{ record: "b", step: 6, suffix: { start: 0, end: 6 } }]);
});

test.each([
  [[], "--at"],
  [["--at", "-1"], "at must be a whole number"],
  [["--at", "4"], "--at 4 is past the end of a, which has 3 symbols"],
  [["--at", "1", "--record", "z"], 'no record is named "z"; the input has a, b, c, d, e, …'],
  [["--at", "1", "--svg", "-", "--json"], "both need standard output"],
  [["--at", "1", "--svg", "no-such-folder/a.svg"], "cannot write the picture"],
])("refuses %j", async (args, message) => {
  expect(await explain(args, RECORDS)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

async function pageView(args, stdin) {
  const { stdout } = await explain([...args, "--html", "-"], stdin);
  return viewOf(readLink(stdout.match(/<body data-start="(.*?)">/)[1].replaceAll("&amp;", "&")).fields);
}

test("a page opens on its input, or else on an example", async () => {
  expect(await pageView([])).toMatchObject({ example: { name: "two-runs" }, step: 904 });
  expect(await pageView(["--additive", "4", "--at", "9"])).toMatchObject({
    problem: { guarantee: { error: 4 } },
    step: 9,
  });
  expect(await pageView(["-", "--record", "b", "--mode", "dna"], RECORDS)).toMatchObject({
    name: "standard input, record b",
    text: "GAATTC",
    step: 6,
  });
  const family = ["--family", "nested", "--length", "90", "--seed", "5", "--at", "7"];
  expect(await pageView(family)).toMatchObject({ family: "nested", step: 7, problem: { seed: 5 } });
  const hostile = '"></script><script>&amp;$&';
  expect((await pageView(["--text", hostile])).text).toBe(hostile);
});

test.each([
  [["--text", "a".repeat(5001)], "the page takes at most 5000 symbols"],
  [["--family", "run", "--length", "1e9"], "the page takes at most 5000 symbols"],
  [["--text", "ab", "--at", "3"], "--at 3 is past the end"],
  [["--at", "5000"], "step 5000 is past"],
  [["--json"], "does not go with"],
])("refuses a page: %#", async (args, message) => {
  const result = await explain([...args, "--html", "-"]);
  expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});
