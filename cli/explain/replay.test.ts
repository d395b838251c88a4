import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { plant, textCase } from "../../explain/replay/testing/cases.js";
import { encodeSaved } from "../../fuzz/campaign/saved.js";
import { SuccessBuffer } from "../../optimized/buffer.js";
import { scratchFolder } from "../testing/folder.js";
import { palstream } from "../testing/run.js";

const STORED = "fuzz/campaign/testing";
const replay = (file, ...args) => palstream(["explain", "--replay", file, ...args]);

function saved(fuzzCase, violation) {
  const file = join(scratchFolder(), "case.json");
  writeFileSync(file, encodeSaved({ fuzzCase, note: "", violation }));
  return file;
}

test.each(readdirSync(STORED).filter((name) => name.startsWith("version")))("opens %s", async (name) => {
  const file = join(STORED, name);
  const { mode, seed } = JSON.parse(readFileSync(file, "utf8"));
  const picture = join(scratchFolder(), "case.svg");
  const [shown] = (await replay(file, "--json", "--svg", picture)).json();
  expect(shown).toMatchObject({ record: name, mode, ...(seed !== undefined && { seed }) });
  expect(shown.replay.outcome).toBe(name.includes("command") ? "not run" : "passes");
  expect("segments" in shown).toBe(!name.includes("calls"));
  expect(readFileSync(picture, "utf8")).toContain(shown.replay.headline.slice(0, 30));
});

test("the command that fuzz prints leads to the faulty function", async () => {
  plant(SuccessBuffer, "add", (sound, centre) => centre % 2 === 0 || sound());
  const file = saved(textCase("a".repeat(150), "any"));
  const printed = (await palstream(["fuzz", "--replay", file])).stdout
    .match(/palstream (explain .*)/)[1]
    .split(" ");
  const { code, stdout } = await palstream(printed);
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/Lemma 4.5.*SuccessBuffer.add in optimized\/buffer.ts.*expected.*found/s),
  ]);
  expect(readFileSync(printed.at(-1), "utf8")).toContain("data-replay=");

  const [{ step, time, replay: found }] = (await replay(file, "--json")).json();
  const { start, end } = found.violation.site.segment;
  expect([step, time]).toEqual([found.violation.step, found.violation.site.time]);
  expect((await replay(file)).stdout).toMatch(
    new RegExp(`^\\[${start}, ${end}\\) .* dense.*<- at fault$`, "m"),
  );
  expect((await replay(file, "--at", "9")).stdout).toMatch(/^(?!.*<- at fault).*case.json at step 9:/s);
});

const lineCase = (text) => {
  const { input, ...problem } = textCase(text, "any");
  return {
    ...problem,
    subject: "command",
    input: { kind: "line", text: input.text, prefixes: true, equal: false },
  };
};
const WRONG_ANSWER = { step: 6, engine: "the program", rule: "guarantee", expected: "4", found: "9" };

test("for a user's program it shows what our engine did at that step", async () => {
  const file = saved(lineCase("xyabbazz"), WRONG_ANSWER);
  const { stdout } = await replay(file);
  expect(stdout).toMatch(
    /your program, which was not run again.*Its answer is 4 at \[2, 6\).*at step 6: mode any/s,
  );
  expect((await replay(file, "--svg", "-")).stdout).toMatch(
    /^<svg.*our answer.*centre 4.*landmark 2.*<\/svg>\n$/s,
  );
});

test("what a saved case says stays text", async () => {
  const hostile = "'\"></script><img src=x>\x1b\u202e";
  const file = saved(lineCase(hostile), { ...WRONG_ANSWER, found: hostile, invariant: hostile });
  for (const flags of [[], ["--json"], ["--svg", "-"], ["--html", "-"]]) {
    const { stdout } = await replay(file, ...flags);
    expect([stdout.includes("\x1b"), stdout.includes("\u202e")]).toEqual([false, false]);
    if (flags.length === 2) expect(stdout).not.toContain("<img src=x");
  }
});

test.each([
  { sources: 7 },
  { sources: [null] },
  { invariant: {} },
  { site: { time: "x" } },
  { site: { time: 1, expected: 3 } },
])("a violation whose details are damaged is refused: %j", async (damage) => {
  const result = await replay(saved(lineCase("xyabba"), { ...WRONG_ANSWER, ...damage }));
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("is damaged") });
});

test("it refuses what does not go with a saved case, and never writes over the case", async () => {
  const file = saved(textCase("abba"));
  for (const [args, message] of [
    [["--mode", "dna"], "leave out --mode"],
    [["genome.fa"], "leave out genome.fa"],
    [["--at", "5"], "--at 5 is outside the case, which runs from step 0 to step 4"],
    [["--html", file, "--force"], "which is an input"],
  ]) {
    expect(await replay(file, ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  }
  expect(await replay(STORED)).toMatchObject({ code: 2, stderr: expect.stringContaining("is a folder") });
  expect(await replay("package.json")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("is not a failure"),
  });
});

test.each([[[]], [["--at", "3"]], [["--html", "-"]]])(
  "a saved case given as a text gets a message that names --replay: %j",
  async (args) => {
    const result = await palstream(["explain", saved(textCase("abba")), ...args]);
    expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining("--replay") });
  },
);
