import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, expect, test, vi } from "vitest";
import { MARKS } from "../../fuzz/checks/invariants/marks.js";
import { SuccessBuffer } from "../../optimized/buffer.js";
import { OptimizedEngine } from "../../optimized/engine.js";
import { RealtimeEngine } from "../../scan/realtime/engine.js";
import { scratchFolder } from "../testing/folder.js";
import { palstream } from "../testing/run.js";

const fuzz = (...args) => palstream(["fuzz", ...args]);
const json = async (...args) => (await fuzz(...args, "--json")).json()[0];
const VERSION_1 = fileURLToPath(new URL("../../fuzz/campaign/testing/version-1.json", import.meta.url));
const VERSION_2 = fileURLToPath(new URL("../../fuzz/campaign/testing/version-2.json", import.meta.url));

/** The planted fault: buffers forget every success. */
const plantFault = () => vi.spyOn(SuccessBuffer.prototype, "add").mockImplementation(() => {});
afterEach(() => vi.restoreAllMocks());

test("shards add up to the whole campaign, and repeat exactly", async () => {
  const flags = ["--runs", "8", "--seed", "1"];
  const whole = await json(...flags);
  const [first, second] = [await json(...flags, "--shard", "1/2"), await json(...flags, "--shard", "2/2")];
  expect(whole).toMatchObject({ ok: true, seed: 1, runs: 8, steps: first.steps + second.steps });
  expect(whole.marks["sparse + sparse"]).toBeGreaterThan(0);
  for (const mark of MARKS) expect(whole.marks[mark]).toBe(first.marks[mark] + second.marks[mark]);
  expect(await json(...flags, "--shard", "2/2")).toEqual({ ...second, shard: "2/2", runs: 4 });
});

test("steps and seconds bound a campaign too", async () => {
  expect((await json("--steps", "2000", "--seed", "1", "--mode", "even")).steps).toBeGreaterThanOrEqual(2000);
  const { stdout, code } = await fuzz("--seconds", "1e-9", "--seed", "1", "--epsilon", "0.1");
  expect(stdout).toMatch(
    /^result +ok\nruns +1\nsymbols +[\d,]+\nmarks +\d+ of \d+ hit.*\ngreatest +position .*\nseed +1\n$/,
  );
  expect(code).toBe(0);
});

test("a planted fault is found, shrunk, saved, and replayed by the printed command", async () => {
  plantFault();
  const found = await fuzz("--runs", "50", "--seed", "1", "--out", join(scratchFolder(), "new"), "--json");
  const [{ ok, failure, saved, replay }] = found.json();
  expect([found.code, ok, failure.engine]).toEqual([1, false, "optimized"]);
  expect([...failure.text].length).toBe(failure.step);
  expect(readFileSync(saved).length).toBeLessThan(1000);

  const again = await palstream(replay.split(" ").slice(1));
  expect(again.code).toBe(1);
  expect(again.stdout).toContain(
    `FAILED: optimized broke the rule "${failure.rule}" at step ${failure.step}`,
  );
  vi.restoreAllMocks();
  expect(await json("--replay", saved)).toMatchObject({ ok: true, runs: 1, steps: failure.step });
});

test("a fault past 2^32 is found, and saved as a large case that replays", async () => {
  const { longest } = RealtimeEngine.prototype;
  vi.spyOn(RealtimeEngine.prototype, "longest").mockImplementation(function () {
    const found = longest.call(this);
    return { ...found, start: found.start % 2 ** 32 };
  });
  const { failure, saved, greatest } = await json(
    "--runs",
    "200",
    "--epsilon",
    "1",
    "--seed",
    "1",
    "--out",
    scratchFolder(),
  );
  expect(failure).toMatchObject({
    engine: "realtime",
    rule: "longest",
    text: "",
    program: { engine: "realtime", kind: expect.stringMatching(/^(walk|long)$/) },
  });
  expect(Object.keys(greatest)).toEqual(["position", "length", "level", "period", "searchDepth"]);
  expect(JSON.parse(readFileSync(saved, "utf8"))).toMatchObject({
    version: 3,
    subject: "engine",
    input: { engine: "realtime", from: failure.program.from },
  });
  expect((await fuzz("--replay", saved)).stdout).toMatch(/^result +FAILED.*\ninput +\{"kind":/s);
  vi.restoreAllMocks();
  expect(await json("--replay", saved)).toMatchObject({ ok: true, runs: 1 });
});

test("the stored file of version 1 opens, and still shows its fault", async () => {
  expect(await json("--replay", VERSION_1)).toMatchObject({ ok: true, runs: 1 });
  plantFault();
  expect(await json("--replay", VERSION_1)).toMatchObject({ ok: false, failure: { engine: "optimized" } });
});

test("the field program of a failure keeps the names of version 2", async () => {
  vi.spyOn(OptimizedEngine.prototype, "push").mockImplementation(() => {});
  const { program } = JSON.parse(readFileSync(VERSION_2, "utf8"));
  expect((await json("--replay", VERSION_2)).failure.program).toEqual(program);
});

test("an engine that hangs is stopped, and its case is saved", async () => {
  vi.spyOn(OptimizedEngine.prototype, "push").mockImplementation(() => {
    for (;;);
  });
  const result = await json("--seed", "1", "--timeout", "0.1", "--out", scratchFolder());
  expect(result).toMatchObject({
    failure: { rule: "hang" },
    replay: expect.stringMatching(/--timeout 0.1$/),
  });
});

test("a failure that cannot be saved is still reported", async () => {
  vi.spyOn(OptimizedEngine.prototype, "push").mockImplementation(() => {
    throw new Error("planted");
  });
  const { stdout, stderr, code } = await fuzz("--seed", "1", "--out", join(VERSION_1, "inside"));
  expect([code, stderr]).toEqual([1, expect.stringContaining("cannot save the failure")]);
  expect(stdout).toMatch(/rule "crash" at step 1\n.*\nfound +Error: planted/s);
});

test("a signal ends a campaign with its totals so far", async () => {
  const on = vi.spyOn(process, "on");
  const running = fuzz("--seconds", "100", "--seed", "1", "--json");
  const [, interrupt] = await vi.waitUntil(() => on.mock.calls.find(([name]) => name === "SIGINT"), 60_000);
  interrupt("SIGINT");
  const result = await running;
  expect([result.code, result.json()[0]]).toMatchObject([130, { ok: true, interrupted: true }]);
  expect(process.listeners("SIGINT")).not.toContain(interrupt);
});

test.each([
  [["--runs", "1", "--seconds", "1"], "give one bound only; got runs and seconds"],
  [["--seconds", "0"], "seconds must be"],
  [["--steps", "1.5"], "steps must be"],
  [["--shard", "0/4"], "shard must be I/N"],
  [["--shard", "5/4"], "shard must be I/N"],
  [["--shard", "half"], "shard must be I/N"],
  [["--shard", "4/4", "--runs", "3"], "gets none of 3 runs"],
  [["--mode", "odd"], "mode must be"],
  [["--max-length", "5"], "--max-length needs --against"],
  [["--against", " "], "needs a command"],
  [["--replay", VERSION_1, "--seed", "1"], "--seed does not go with --replay"],
  [["--replay", VERSION_2, "--against", "cat"], "no text to send"],
  [["--replay", "no-such-file"], "cannot read no-such-file"],
])("refuses %j", async (args, message) => {
  const { code, stdout, stderr } = await fuzz(...args);
  expect([code, stdout, stderr.split("\n")]).toEqual([2, "", [expect.stringContaining(message), ""]]);
});

test("refuses a file whose bytes are damaged", async () => {
  const file = join(scratchFolder(), "damaged.json");
  writeFileSync(file, readFileSync(VERSION_1).fill(0xff, 250, 251));
  expect(await fuzz("--replay", file)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("not UTF-8"),
  });
});
