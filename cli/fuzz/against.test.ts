import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { shellQuote } from "../output/terminal.js";
import { scratchFolder } from "../testing/folder.js";
import { palstream } from "../testing/run.js";
import { script } from "./testing/script.js";

const against = (command, ...args) =>
  palstream(["fuzz", "--against", command, "--seed", "1", "--out", scratchFolder(), ...args]);
const failureOf = async (...args) => (await against(...args, "--json")).json()[0].failure;

/** A killed process whose parent is gone may linger as a zombie. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return existsSync("/proc/self")
      ? !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"))
      : !execFileSync("ps", ["-o", "stat=", "-p", String(pid)]).includes("Z");
  } catch {
    return false;
  }
}

afterEach(() => vi.restoreAllMocks());

describe("a command", () => {
  test("that is right passes, with CRLF and spaces around its answers", async () => {
    const { stdout, code } = await against(script('" " + longest([...line]) + "\\r"'), "--runs", "60");
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^result +ok\nruns +60\n/)]);
  });

  test("that is wrong gets a shrunk text, which replays until it is mended", async () => {
    const wrong = script("longest(line)");
    const found = await against(wrong, "--json");
    const [{ failure, saved, replay }] = found.json();
    expect([found.code, failure]).toMatchObject([1, { kind: "wrong", text: "😀😀", answer: 3 }]);
    expect(replay).toBe(`palstream fuzz --replay ${saved} --against ${shellQuote(wrong)}`);

    const replayed = (...args) => palstream(["fuzz", "--replay", saved, ...args]);
    expect((await replayed("--against", wrong)).stdout).toContain("FAILED: the program answered 3, but");
    expect((await replayed("--against", "read line; echo 2")).code).toBe(0);
    expect((await replayed()).stderr).toContain("name that with --against");
    writeFileSync(saved, readFileSync(saved, "utf8").replace("😀😀", "\\n"));
    expect((await replayed("--against", wrong)).stderr).toContain("U+000A, which cannot be sent");
  });

  test.each([
    ["exit 3", "crash", "exit code 3"],
    ["kill -9 $$", "crash", "killed by SIGKILL"],
    ["read line; echo 0; read line; exit 127", "crash", "exit code 127"],
    ["read line; echo 0.0; cat", "nonsense", '"0.0" is not a length'],
    ["yes 0", "flood", "more than one line"],
    ["yes | tr -d '\\n'", "flood", "with no line end"],
    ["while read line; do echo 0; sleep 0.01; echo 0; done", "flood", "more than one line"],
  ])("`%s` is reported as %s", async (command, kind, words) => {
    expect(await failureOf(command)).toMatchObject({ kind, message: expect.stringContaining(words) });
  });

  test.concurrent.for([
    ["cat >/dev/null; echo 0", "buffered", "flush after each answer"],
    ["cat >/dev/null", "hang", "An empty line is a text too"],
    ["read line; printf 0; cat", "hang", '"0" with no line end'],
    ["read line; echo 0; cat >/dev/null", "hang", "raise the timeout"],
  ])("`%s` is reported as %s", async ([command, kind, words], { expect }) => {
    const args = ["fuzz", "--against", command, "--timeout", "1", "--out", "/dev/null", "--json"];
    const [{ failure }] = (await palstream(args)).json();
    expect(failure).toMatchObject({ kind, message: expect.stringContaining(words) });
  });

  test("that dies while its text is shrunk is reported for the wrong answer", async () => {
    const command = "read line; echo 0; read line; echo 5";
    expect(await failureOf(command)).toMatchObject({ kind: "wrong", text: "a", answer: 5 });
  });

  test.each([
    ["crash", "exit 9"],
    ["hang", "wait"],
    ["nonsense", "echo oops"],
  ])("is started again to shrink a %s, and no process is left", async (kind, fault) => {
    const pids = join(scratchFolder(), "pids");
    const answer = `case "$line" in *y*z*) ${fault};; *) echo 0;; esac`;
    const command = `sleep 100 >/dev/null 2>&1 & echo $! >>${pids}; while read line; do ${answer}; done`;
    expect(await failureOf(command, "--additive", "9", "--timeout", "1")).toMatchObject({ kind, text: "yz" });
    const started = readFileSync(pids, "utf8").trim().split("\n").map(Number);
    expect(started.length).toBeGreaterThan(2);
    await vi.waitUntil(() => !started.some(isRunning), 10_000);
  });

  test("that dies of its history is reported unshrunk", async () => {
    const failure = await failureOf("for n in 0 1 2; do read line; echo $n; done; read line");
    expect(failure).toMatchObject({ text: "ab", message: expect.stringContaining("may keep state") });
  });

  test("is held to every prefix, and its failure replays so", async () => {
    const answers = "[...line].map((_, at, all) => longest(all.slice(0, at + 1)))";
    const [right, wrong] = [answers, `${answers}.fill(0, 1, -1)`].map((list) => script(`${list}.join(" ")`));
    const [{ failure, saved, replay }] = (await against(wrong, "--prefixes", "--json")).json();
    expect(failure).toMatchObject({ kind: "wrong", text: "aaa", step: 2, answer: 0, exact: { length: 2 } });
    expect(replay).toMatch(/ --prefixes$/);
    const replayed = (...args) => palstream(["fuzz", "--replay", saved, "--against", ...args]);
    expect((await replayed(wrong, "--prefixes")).stdout).toContain("answered 0 after symbol 2, but");
    expect((await replayed(right)).code).toBe(0);
    expect((await palstream(["fuzz", "--prefixes"])).stderr).toContain("--prefixes needs --against");
  });

  test("may answer with a long line under --prefixes", async () => {
    const command = script('[...line].map((_, at) => at + 1).join(" ")');
    const args = ["--prefixes", "--alphabet", "a", "--runs", "52", "--max-length", "50000"];
    expect((await against(command, ...args)).code).toBe(0);
  });

  test.each([
    ["echo 0 1; cat", [], "give --prefixes"],
    ["echo 0; cat", ["--prefixes"], "the empty text has none"],
    ["echo 0,1; cat", ["--prefixes"], '"0,1" is not a length'],
  ])("`%s` with %j is told what is amiss", async (command, args, words) => {
    expect((await failureOf(command, ...args)).message).toContain(words);
  });

  test("has its last words shown as text", async () => {
    const { stdout } = await against("printf 'one\\n\\033[2Jtwo\\n' >&2");
    expect(stdout).toMatch(/stderr +one\n +\\u001b\[2Jtwo\n/);
  });

  test("that cannot start is bad usage", async () => {
    const result = await against(join(scratchFolder(), "missing"));
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("cannot start the program") });
  });

  test.each(["hang", "signal"])("is stopped with its children after a %s", async (ending) => {
    const on = vi.spyOn(process, "on");
    const file = join(scratchFolder(), "pid");
    const command = `trap '' TERM; sleep 100 & echo $! >${file}.new; mv ${file}.new ${file}; wait`;
    const running = against(command, "--timeout", ending === "hang" ? "0.2" : "100");
    await vi.waitUntil(() => existsSync(file), 60_000);
    const pid = Number(readFileSync(file));
    expect(isRunning(pid)).toBe(true);
    if (ending === "signal") on.mock.calls.find(([name]) => name === "SIGTERM")[1]("SIGTERM");
    const { code, stdout } = await running;
    expect([code, stdout]).toEqual(
      ending === "hang"
        ? [1, expect.stringContaining("hung")]
        : [143, expect.stringContaining("interrupted")],
    );
    await vi.waitUntil(() => !isRunning(pid), 10_000);
  });
});
