import { execFileSync } from "node:child_process";
import { createWriteStream, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough, Readable, Writable } from "node:stream";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { RealtimeEngine } from "../../scan/realtime/engine.js";
import { run } from "../program.js";
import { palstream } from "../testing/run.js";

const folder = mkdtempSync(join(tmpdir(), "palstream-scan-"));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const scan = (args, setup) => palstream(["scan", "--seed", "7", ...args], setup);
const FASTA = ">a one\nccGAAttc\n>b\nAAAA\n";
const LONG = `x${"a".repeat(3000)}`;

describe("output", () => {
  test("the table says what is exact", async () => {
    const { stdout, stderr, code } = await scan(["--lines"], {
      stdin: `xyabbaz\n${LONG}y${"bcd".repeat(99)}`,
    });
    expect(stdout.split("\n")).toEqual([
      "record            symbols        start          end  longest",
      "stdin:1                 7            2            6  4, exact",
      "stdin:2             3,299            8        3,001  between 2,993 and 3,007",
      "seed 7; it fixes the fingerprints, so a false match cannot be ruled out",
      "",
    ]);
    expect([stderr, code]).toEqual(["", 0]);
  });

  test("a chance is stated only for points that were drawn for the run, and its token replays it", async () => {
    const [drawn] = (await palstream(["scan", "--json", "--text", LONG])).json();
    expect(drawn).toMatchObject({ boundBasis: "random", seed: expect.any(Number) });
    expect([drawn.failureBound > 0, drawn.failureBound < 1e-19]).toEqual([true, true]);
    const [replayed] = (await palstream(["scan", "--json", "--text", LONG, "--token", drawn.token])).json();
    expect(replayed).toEqual({ ...drawn, failureBound: 1, boundBasis: "fixed" });
    const { token: _, ...withoutToken } = replayed;
    expect((await scan(["--json", "--text", LONG])).json()).toEqual([{ ...withoutToken, seed: 7 }]);
    expect((await palstream(["scan", "--text", LONG])).stdout).toMatch(
      /\ntoken t1\w{48}; chance of a false match: at most 1e-19\n$/,
    );
    expect((await scan(["--token", drawn.token])).stderr).toBe(
      "palstream: give either seed or token, not both\n",
    );
  });

  test("empty input has the answer 0", async () => {
    expect((await scan([])).stdout).toMatch(
      /stdin +0 +0 +0 {2}0, exact\nseed 7; every answer was confirmed symbol by symbol\n$/,
    );
  });

  test("JSON has a line for each record", async () => {
    const common = { seed: 7, failureBound: 0, boundBasis: "certain", complete: true };
    expect((await scan(["--json", "--mode", "dna", "-"], { stdin: FASTA })).json()).toEqual([
      { record: "a", symbols: 8, start: 2, end: 8, length: 6, atMost: 6, ...common },
      { record: "b", symbols: 4, start: 0, end: 0, length: 0, atMost: 0, ...common },
    ]);
  });

  test("short records with like answers keep their own numbers", async () => {
    const rows = (await scan(["--json", "--lines"], { stdin: "aab\nbaa\naab\naaa\naabc" })).json();
    expect(rows.map(({ symbols, start, end }) => `${symbols} ${start} ${end}`)).toEqual([
      "3 0 2",
      "3 1 3",
      "3 0 2",
      "3 0 3",
      "4 0 2",
    ]);
  });

  test("BED has a line for each palindrome", async () => {
    const exact = await scan(["--bed", "--mode", "dna"], { stdin: FASTA });
    expect([exact.stdout, exact.stderr]).toEqual(["a\t2\t8\texact\n", "seed 7\n"]);
    expect((await scan(["--bed", "--text", LONG])).stdout).toBe("text\t8\t3001\tat_most_3001\n");
    expect((await scan(["--bed", "--show", "--text", "a\t \ta"])).stdout).toBe(
      "text\t0\t5\ta\\u0009_\\u0009a\n",
    );
  });

  test("several files are told apart", async () => {
    const files = [saved("one.fa", FASTA), saved("two.txt", "aba"), "-"];
    const rows = (await scan(["--json", ...files], { stdin: "cc" })).json();
    expect(rows.map(({ file, record }) => [file, record])).toEqual([
      [files[0], "a"],
      [files[0], "b"],
      [files[1], files[1]],
      ["stdin", "stdin"],
    ]);
    const firstWords = (await scan(files)).stdout.match(/^\S+/gm);
    expect(firstWords).toEqual(["record", `${files[0]}:`, "a", "b", files[1], "stdin", "seed"]);
  });

  test("a name cannot drive the terminal or break the JSON", async () => {
    const stdin = '>"\\\u009b\u202e\nA';
    expect((await scan([], { stdin })).stdout).toContain('"\\\\u009b\\u202e ');
    expect((await scan(["--json"], { stdin })).json()[0].record).toBe('"\\\u009b\u202e');
  });

  test("--every marks the answers so far", async () => {
    const { stdout } = await scan(["--every", "2", "--engine", "optimized", "--text", "aba"]);
    expect(stdout.match(/\d, exact.*/g)).toEqual(["1, exact, so far", "3, exact"]);
  });
});

describe("--show", () => {
  const shown = async (args) => (await scan(["--show", "--json", ...args])).json().map(({ text }) => text);

  test.each([
    [FASTA, ["--mode", "dna"], ["GAATTC", ""]],
    ["x😀e\u0301\r\né😀", ["--every", "4"], [undefined, "😀é\né😀"]],
    ["So: “Ésope reste\nici, et se repose”!", ["--letters"], ["Ésope reste\nici, et se repose"]],
    ["Maß, as\n- Aß-A.", ["--letters", "--lines"], ["aß, a", "Aß-A"]],
    ["ßas", ["--letters"], ["ßas"]],
    [`a${".".repeat(5000)}a`, ["--letters"], [`a${".".repeat(4096)}…a`]],
  ])("%#: prints the palindrome as it was written", async (content, flags, texts) => {
    expect(await shown([saved("shown", content), ...flags])).toEqual(texts);
  });

  test("follows many records, and a palindrome across many chunks", async () => {
    const long = `${"AC".repeat(150_000)}A`;
    const texts = await shown([saved("many.fa", `${">r\nGATTAC\n".repeat(7000)}>long\n${long}GT`)]);
    expect(texts).toEqual([...Array(7000).fill("ATTA"), long]);
  });

  test("works on a pipe", async () => {
    const { json } = await scan(["--show", "--json", "--mode", "dna"], { stdin: FASTA });
    expect(json().map(({ text }) => text)).toEqual(["GAATTC", ""]);
  });

  test("works on a family, and abridges on a terminal only", async () => {
    const args = ["--show", "--family", "run", "--length", "2500"];
    expect((await scan(args)).stdout).toMatch(/\n {2}confirmed: (.)\1{2499}\n/u);
    expect((await scan(args, { isTTY: true })).stdout).toMatch(
      /confirmed: (.)\1{999} … \1{1000} \(abridged/u,
    );
  });

  function planting(span, meanwhile = () => {}) {
    vi.spyOn(RealtimeEngine.prototype, "longest").mockImplementation(() => {
      meanwhile();
      return span;
    });
  }

  test.each([
    ["any", 2],
    ["dna", 1],
  ])("catches a false match in mode %s", async (mode, end) => {
    planting({ start: 0, end, length: end });
    const { json, stderr, code } = await scan(["--show", "--json", "--mode", mode, "--text", "ACC"]);
    expect(json()[0]).not.toHaveProperty("confirmed");
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining(`the span from 0 to ${end} is no palindrome`),
    ]);
  });

  test.each([">a\nAAA", ">b\nAA", ">a\nCC", ">a\nAC", ""])(
    "notices that the file became %j",
    async (content) => {
      const file = saved("changing.fa", ">a\nAA");
      planting({ start: 0, end: 2, length: 2 }, () => saved("changing.fa", content));
      const { stderr, code } = await scan(["--show", file]);
      expect([code, stderr]).toEqual([
        2,
        expect.stringMatching(/^palstream: a: the input changed between two reads/),
      ]);
    },
  );

  test("prints the answer, but no text, past its limit", async () => {
    planting({ start: 0, end: 2 ** 27, length: 2 ** 27 });
    const { json, stderr, code } = await scan(["--show", "--json", "--text", "a"]);
    expect([code, json()[0].end, stderr]).toEqual([2, 2 ** 27, expect.stringContaining("leave out --show")]);
  });
});

describe("refusals", () => {
  test.each([
    [["--bed", "--json"], "'--bed' cannot be used with option '--json'"],
    [["--every", "0"], "every must be a whole number from 1"],
    [["--engine", "fast"], "engine must be one of"],
    [["-", "-"], "give - only once"],
    [["--family", "run", "--length", "1e9"], "--length can be at most"],
  ])("%j", async (args, message) => {
    const { stdout, stderr, code } = await scan(args);
    expect([code, stdout, stderr]).toEqual([2, "", expect.stringMatching(/^palstream: .*\n$/)]);
    expect(stderr).toContain(message);
  });

  test("finished records stand, and the broken one is not printed", async () => {
    const { json, stderr, code } = await scan(["--json"], { stdin: "@a\nAA\n+\nII\n@b\nCC\n+\nI" });
    expect([code, json().map(({ record }) => record)]).toEqual([2, ["a"]]);
    expect(stderr).toMatch(/^palstream: stdin, line 8, record b: the FASTQ record is cut off/);
  });
});

describe("live streams", () => {
  function start(args, stdin, stdout = new PassThrough({ encoding: "utf8" })) {
    const terminal = { stdin, stdout, stderr: new PassThrough({ encoding: "utf8" }), exitCode: 0 };
    const nextOutput = () => new Promise((resolve) => stdout.once("readable", () => resolve(stdout.read())));
    return { terminal, nextOutput, done: run(["scan", ...args], terminal) };
  }

  function namedPipe(name) {
    execFileSync("mkfifo", [join(folder, name)]);
    return createWriteStream(join(folder, name));
  }

  test.each(["stream", "pipe"])("Ctrl-C prints the answer so far of a silent %s", async (kind) => {
    const feed = kind === "pipe" ? namedPipe("silent") : new PassThrough();
    const { terminal, nextOutput, done } = start(["--bed", feed.path ?? "-", "unread"], feed);
    await new Promise((resolve) => feed.write(">a\nGG\n>b\nCATTAG", resolve));
    expect(await nextOutput()).toBe("a\t0\t2\texact\n");
    process.emit("SIGINT");
    await done;
    expect([terminal.exitCode, terminal.stdout.read()]).toEqual([130, "b\t1\t5\tso_far\n"]);
    expect(terminal.stderr.read()).toContain("interrupted");
    feed.destroy();
  });

  test("Ctrl-C counts the last letter, which was waiting for an accent", async () => {
    const feed = new PassThrough();
    const { terminal, nextOutput, done } = start(["--json", "--every", "4"], feed);
    feed.write("abcba");
    await nextOutput();
    process.emit("SIGINT");
    await done;
    expect(JSON.parse(terminal.stdout.read())).toMatchObject({ symbols: 5, length: 5, complete: false });
  });

  test("Ctrl-C gets through to a busy engine, and a long run shows progress", async () => {
    let now = 0;
    vi.spyOn(Date, "now").mockImplementation(() => {
      now += 100;
      if (now === 3000) setImmediate(() => process.emit("SIGINT"));
      return now;
    });
    const args = ["--json", "--engine", "reference", "--epsilon", "1", saved("busy", "ab".repeat(1e5))];
    const { json, stderr, code } = await scan(args, { isTTY: true });
    expect([code, json()[0].complete, json()[0].symbols < 1e4]).toEqual([130, false, true]);
    expect(stderr).toMatch(/\d+% .* bytes/);
  });

  test("a slow reader of the results holds the input back", async () => {
    let chunks = 0;
    async function* lines() {
      for (; chunks < 100; chunks++) yield "aba\n".repeat(20);
    }
    const waiting = [];
    const stdout = new Writable({ highWaterMark: 1, write: (_chunk, _encoding, next) => waiting.push(next) });
    const { done } = start(["--lines", "--json"], Readable.from(lines(), { highWaterMark: 1 }), stdout);
    await vi.waitFor(() => expect(waiting).toHaveLength(1));
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(chunks).toBeLessThan(5);
    stdout._write = (_chunk, _encoding, next) => next();
    waiting[0]();
    await done;
    expect(chunks).toBe(100);
  });

  test("a pipe that is fuller than its buffer loses nothing", async () => {
    const feed = namedPipe("full").end(`${"ACG".repeat(100_000)}TTTTTTT`);
    expect((await scan(["--json", feed.path])).json()).toMatchObject([{ start: 300_000, length: 7 }]);
  });

  test("standard input is read through its descriptor", async () => {
    const { terminal, done } = start(["--bed"], { fd: openSync(saved("redirected", "xaba"), "r") });
    await done;
    expect(terminal.stdout.read()).toBe("stdin\t1\t4\texact\n");
  });

  test("a descriptor that cannot be read is named", async () => {
    const { terminal, done } = start([], { fd: openSync(join(folder, "write-only"), "w") });
    await done;
    expect(terminal.stderr.read()).toBe(
      "palstream: stdin, line 1: cannot read any further: bad file descriptor\n",
    );
  });
});
