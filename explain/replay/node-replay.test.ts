import { expect, test } from "vitest";
import { additive, multiplicative } from "../../core/guarantee.js";
import { MODES } from "../../core/mode.js";
import { FoldedText, plainLine } from "../../fuzz/cases/far/folded-text.js";
import { SuccessBuffer } from "../../optimized/buffer.js";
import { DenseSegment } from "../../optimized/dense.js";
import { Partition } from "../../optimized/partition.js";
import { PeriodicRun } from "../../optimized/periodic-run.js";
import { Sketch } from "../../optimized/sketch.js";
import { SparseSegment } from "../../optimized/sparse.js";
import { captureState } from "../capture.js";
import { drawReplay } from "../drawing/picture.js";
import { findingsPanel } from "../page/panels/findings.js";
import { panels } from "../page/panels/index.js";
import { ReplayedCase } from "../page/replayed.js";
import { wordsOf } from "../page/testing/words.js";
import { positionsOf } from "../progression.js";
import { oracleTruth } from "../truth.js";
import { replay } from "./node-replay.js";
import { reportFromJson, reportToJson } from "./report.js";
import { farTruth } from "./scene.js";
import { plant, sleep, textCase } from "./testing/cases.js";

const RUN = "a".repeat(150);

/** Also draws the report as the page and the picture do, from the JSON that the page would hold. */
async function open(fuzzCase, { violation, ...options } = {}) {
  const found = await replay(
    { fuzzCase, note: "", violation },
    { name: "case.json", withHistory: true, ...options },
  );
  const report = reportFromJson(reportToJson(found));
  const timeline = new ReplayedCase(report);
  const markupAt = (step) =>
    [findingsPanel(report), ...Object.values(panels(timeline, step, report.highlight?.segment?.start, 700))]
      .map(({ source }) => source)
      .join(" ");
  const [markup, svg] = [markupAt(timeline.lastStep), drawReplay(report, "case")];
  expect(markup + markupAt(timeline.firstStep) + svg).not.toMatch(/undefined|="[^"]*(NaN|Infinity)/);
  return { ...report, state: report.steps.at(-1).state, markup, words: wordsOf(markup), svg };
}

const plantLostSuccess = () => plant(SuccessBuffer, "add", (sound, centre) => centre % 2 === 0 || sound());

test.each(["even", "any"])(
  "in mode %s, a broken buffer is shown at the moment that the violation names",
  async (mode) => {
    plantLostSuccess();
    const { outcome, violation, state, words, markup, svg } = await open(textCase(RUN, mode));
    expect([outcome, violation.rule, state.step]).toEqual(["fails", "buffer", violation.site.time]);
    const segment = state.segments.find(({ start }) => start === violation.site.segment.start);
    expect(segment).toMatchObject({ ...violation.site.segment, buffer: violation.site.found });
    expect(words).toContain(`expected ${violation.expected} found ${violation.found}`);
    for (const drawn of [markup, svg]) {
      expect(drawn).toMatch(/Lemma 4.5.*optimized\/buffer.ts/s);
      expect(drawn).toMatch(/class="blamed".*>at fault<.*>expected<.*>found</s);
    }
  },
);

test("a fault in the first half of a symbol is shown before the second half can hide it", async () => {
  plant(Sketch, "runProcess", function (sound, centre) {
    return sound() && !(this.now === 11 && centre === 10);
  });
  const { state, violation, words } = await open(textCase("xyzwaab", "any"));
  expect([violation.step, state.step]).toEqual([6, 5.5]);
  expect(words).toContain("reads the first half of a");
});

test("a mended fault is said to be mended, and its place is still marked", async () => {
  const mend = plantLostSuccess();
  const { violation } = await open(textCase(RUN));
  mend();
  const { outcome, state, words, svg } = await open(textCase(RUN), { violation });
  expect([outcome, state.step]).toEqual(["passes", violation.step]);
  expect(words).toMatch(/passes now, so its fault has been mended.*found then/);
  expect(svg).toContain(">was at fault<");
});

test("a crash is shown with the segment that was being tested, and with the steps before it", async () => {
  plant(PeriodicRun, "follow", (sound, { now }) => (now === 100 ? null.block : sound()));
  const { violation, steps, words } = await open(textCase(RUN));
  expect(violation).toMatchObject({ rule: "crash", engine: "optimized", step: 100, site: { segment: {} } });
  expect(violation.sources[0].file).toBe("optimized/associated-level.ts");
  expect(steps.map(({ state }) => state.step)).toEqual(Array.from({ length: 100 }, (_, step) => step + 1));
  expect(steps.at(-2).state).toEqual(captureState(textCase(RUN).input.text.subarray(0, 99), textCase(RUN)));
  expect(words).toMatch(/threw an error in this step.*Segment \[\d+, \d+\) is dense/);
});

test("a crash in a merge marks the segment that was being made", async () => {
  plant(Sketch, "hasPeriod", () => null.block);
  const { violation, state } = await open(textCase(RUN, "even", additive(0)));
  expect(violation.site.segment).toEqual({ start: 32, end: 40 });
  expect(state.step).toBe(64);
});

test("an engine whose state cannot even be read gets its violation without a drawing", async () => {
  plant(Partition, "segments", () => null.length);
  const report = await replay({ fuzzCase: textCase("abba"), note: "" }, { name: "case.json" });
  expect(report).toMatchObject({ outcome: "fails", violation: { rule: "crash" }, steps: [] });
  expect(drawReplay(report, "case")).toContain("nothing is drawn");
});

test("a case that once hung and is now only slow is not called a hang", async () => {
  const delays = [1600];
  plant(DenseSegment, "run", (sound) => {
    if (delays.length > 0) sleep(delays.pop());
    sound();
  });
  const saved = { step: 150, engine: "an engine", rule: "hang", expected: "a result", found: "none" };
  expect(await open(textCase(RUN), { violation: saved, seconds: 1.5 })).toMatchObject({ outcome: "passes" });
});

test.each([Number.NaN, 0, -2, 2 ** 60])("a state with the period %d can still be drawn", async (period) => {
  plant(DenseSegment, "run", function (sound) {
    sound();
    this.period = period;
  });
  const { state, violation } = await open(textCase(RUN));
  expect(state.segments.find(({ start }) => start === violation.site.segment.start).period).toBe(period);
});

test("the page says so when the engine has lost a live centre", async () => {
  plant(SparseSegment, "run", function (sound) {
    sound();
    if (this.size === 4) this.centres.length = 0;
  });
  expect((await open(textCase(RUN))).words).toMatch(/It has lost centre \d+, which is alive/);
});

test("a fault near position 2^40 is drawn, with the billions of centres that are alive there", async () => {
  plant(DenseSegment, "run", function (sound, { now }) {
    if (now < 2 ** 40 - 20 || this.size < 2 ** 35) sound();
  });
  const range = { from: 2 ** 40 - 40, to: 2 ** 40 };
  const input = {
    kind: "folded",
    engine: "optimized",
    line: [97, 98, 99],
    folds: [[4, 2 ** 39]],
    ...range,
    chunk: 1,
    lazy: false,
  };
  const { violation, state, words } = await open({
    subject: "engine",
    mode: "even",
    guarantee: multiplicative(1),
    seed: 3,
    input,
  });
  expect(violation).toMatchObject({ site: { segment: {} }, step: state.step });
  expect(state.step).toBeGreaterThanOrEqual(2 ** 40 - 20);
  expect(words).toMatch(/In truth, 274,877,906,9\d\d centres are alive/);
});

test.each(MODES)("the truth about a far text is that of the oracle, in mode %s", (mode) => {
  const folds =
    mode === "any"
      ? [
          [7, 1],
          [2, 9],
          [3, 6],
          [2, 9],
          [10, 2],
          [2, 8],
        ]
      : [
          [8, 1],
          [2, 9],
          [4, 6],
          [2, 9],
          [10, 2],
        ];
  const folded = new FoldedText({ mode, line: plainLine(mode), folds });
  const [far, oracle] = [farTruth(folded), oracleTruth(folded.symbols(0, 70), mode)];
  for (let step = 0; step <= 70; step++) {
    const alive = (truth) =>
      truth
        .aliveIn(0, step, step)
        .flatMap(positionsOf)
        .sort((a, b) => a - b);
    expect([alive(far), far.longestAt(step)], `step ${step}`).toEqual([
      alive(oracle),
      oracle.longestAt(step),
    ]);
  }
});
