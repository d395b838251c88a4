import { expect, test } from "vitest";
import { MODES } from "../../core/mode.js";
import { DEFAULT_READING_WITNESSES, WITNESSES } from "../../proofs-notes/audit/as-printed.js";
import { captureState } from "../capture.js";
import { describedCentres, dueByLevel, levelHolding } from "../due.js";
import { positionsOf } from "../progression.js";
import { MARKUP } from "./bundled.js";
import { LESSONS } from "./examples.js";
import { lane, legend } from "./panels/drawings.js";
import { headingPanel } from "./panels/heading.js";
import { panels, shownSegment } from "./panels/index.js";
import { Recording } from "./recording.js";
import { wordsOf } from "./testing/words.js";
import { eventAt, findEvent } from "./timeline.js";
import { viewOf } from "./view.js";

/** Records no more than `slowSteps` of the printed algorithm and the reference. */
function open(fields, slowSteps = 0) {
  const view = viewOf(fields);
  const recording = new Recording(view.symbols, view.problem);
  for (let left = view.symbols.length + slowSteps; left > 0 && recording.advance(); left--);
  const markup = (step = view.step, centre = undefined, width = 700) =>
    [headingPanel(view), ...Object.values(panels(recording, step, centre, width, view.example))]
      .map(({ source }) => source)
      .join(" ");
  return { view, recording, markup, words: (step, centre) => wordsOf(markup(step, centre)) };
}

test.each(MODES)("a recorded step is the state that the command captures, in mode %s", (mode) => {
  const { view, recording } = open({ family: "nested", length: 300, mode, additive: 2 });
  for (const step of [0, 1, 77, 200, 300]) {
    expect(recording.stateAt(step)).toEqual(captureState(view.symbols.subarray(0, step), view.problem));
  }
});

test.each([
  { family: "broken", mode: "even", additive: 2 },
  { family: "balanced", mode: "any", epsilon: 0.05 },
  { text: `GGCGGC${"AT".repeat(150)}CC${"ACGT".repeat(98)}`, mode: "dna", additive: 0 },
])("the reasons given for skipping a due centre are true: %j", (fields) => {
  const { recording, markup } = open({ ...fields, length: 700 });
  const seen = new Set();
  for (let step = 0; step <= 700; step += 23) {
    const state = recording.stateAt(step);
    expect(markup(step, undefined, step % 2 ? 320 : 700)).not.toMatch(/NaN|undefined|Infinity|false|null/);
    for (const segment of state.segments.filter(({ kind }) => kind === "dense")) {
      const alive = new Set(segment.alive.flatMap(positionsOf));
      const levels = dueByLevel(state, segment);
      const all = (part) => levels.flatMap((level) => (level[part] ? positionsOf(level[part]) : []));
      const isDue = (centre) => levelHolding(state, 2 * centre - step) !== undefined;
      expect(all("due")).toEqual(describedCentres(segment).flatMap(positionsOf).filter(isDue));
      expect(all("ruledOut").length + segment.ran.length + all("needless").length).toBe(all("due").length);
      expect(all("ruledOut").filter((centre) => alive.has(centre))).toEqual([]);
      const leftmost = all("due")
        .filter((centre) => alive.has(centre))
        .slice(0, 5);
      expect(all("needless").filter((centre) => leftmost.includes(centre))).toEqual([]);
      for (const { level, ruledOut, tested } of levels) {
        // What the sentence about the run's middle says must hold of the figures that it quotes.
        const { run, block } = segment.levels.find((associated) => associated.level === level);
        const limit = run ? (run.left + run.right - block) / 2 : -1;
        expect((ruledOut ? positionsOf(ruledOut) : []).filter((centre) => centre > limit)).toEqual([]);
        expect(tested.filter(({ centre }) => centre <= limit)).toEqual([]);
      }
      for (const part of ["ruledOut", "needless"]) if (all(part).length > 0) seen.add(part);
    }
  }
  expect(seen.size).toBe(2);
});

test("the opening example shows centres that are ruled out, tested and skipped", () => {
  const shown = open({}).words();
  expect(shown).toContain("Segment [640, 672) is dense");
  expect(shown).toContain("That rules out 640, 642, …, 652 without a test.");
  expect(shown).toContain("654, 656, …, 666 succeed. It skips 668, 670");
  expect(shown).toContain("was made at step 780, and it merges at step 924.");
  expect(shown).toContain("Reference … still running");
});

test("the other lessons show what their notes say", () => {
  const first = open({ example: "first-dense" });
  expect(findEvent(first.recording, "dense", 0, 1)).toBe(first.view.step);
  expect(first.words()).toContain("A list takes only 4, and the new segment is dense");
  expect(open({ example: "sentence" }).words()).toMatch(/waits, because its mirror, \d+, is not a landmark/);
  const broken = open({ example: "broken-run" });
  expect(broken.words()).toContain("The run has ended, so only a centre at its middle");
  expect(shownSegment(broken.recording.stateAt(600), 300)).toMatchObject({ kind: "sparse", centres: [300] });
});

test.each(LESSONS)(
  "the lesson $name speaks of the step on show, and finds no fault in a correct engine",
  ({ name }) => {
    const { recording, words } = open({ example: name });
    for (let step = 1; step <= recording.lastStep; step += 17) {
      const { segments } = recording.stateAt(step);
      const alive = segments.flatMap((segment) => segment.alive.flatMap(positionsOf)).length;
      const shown = words(step);
      expect(shown).toContain(`At step ${step}, ${alive} centre`);
      expect(shown).not.toMatch(/although|has lost|should have|of them\./);
    }
  },
);

test("a merge whose result is emptied in the same step says why the drawing differs", () => {
  const { recording, words } = open({ family: "binary", length: 60, mode: "even", additive: 30 });
  const steps = Array.from({ length: 60 }, (_, step) => step).filter((step) =>
    recording
      .activityAt(step)
      .merges.some(({ result }) => shownSegment(recording.stateAt(step), result.start).kind === "empty"),
  );
  expect(steps).not.toEqual([]);
  for (const step of steps) expect(words(step)).toContain("so it is drawn as empty");
});

const TERMS =
  `fingerprint landmark level centre mirror alive dead due suffix improvement segment merge sparse dense period
  buffer block ghost engine oracle optimized reference printed guarantee mode`.split(/\s+/);

/** The terms that are used before the page's definition of them, or that it never defines. */
function undefinedTerms(markup) {
  const page = markup.replace(/<(?!dfn>)[^>]*>/g, "").toLowerCase();
  return TERMS.filter((term) => page.search(new RegExp(`\\b${term}`)) !== page.indexOf(`<dfn>${term}`) + 5);
}

test("each term is defined before it is first used", () => {
  expect(undefinedTerms(MARKUP)).toEqual([]);
  expect(undefinedTerms(`<p>A ghost.</p>${MARKUP.replace("<dfn>buffer", "buffer")}`)).toEqual([
    "buffer",
    "ghost",
  ]);
});

test.each([...WITNESSES, ...DEFAULT_READING_WITNESSES])(
  "the witness $name shows the printed answer as wrong, and the engines as right",
  (witness) => {
    const { recording, words } = open({ example: witness.name }, Infinity);
    expect(words()).toContain(
      `As printed ${witness.printed} ✗ wrong: ${witness.right - witness.printed} short`,
    );
    expect(words()).toMatch(
      /breaks the guarantee.*Optimized \d+ \[\d+, \d+\) ✓.*✓ equals optimized.*misses centre/,
    );
    expect(words(1)).toMatch(
      /answers 0, and the true length is 0. That is within the guarantee, but its answer at step/,
    );
    expect(eventAt(recording, "wrong", witness.step)).toBe(1);
    expect(lane(recording, "wrong").source).toContain(`M${witness.step} `);
  },
);

test("the printed algorithm runs a step at a time, after the optimized engine", () => {
  const { recording, words } = open({ text: "a".repeat(200), mode: "even", additive: 2 }, 10);
  expect(recording.pending()).toEqual({ algorithm: "printed", step: 10 });
  expect(words()).toContain("As printed … still running");
});

test("a reference that differs is shown to", () => {
  const { recording, words } = open({ text: "abba" }, Infinity);
  recording.reference[4] = recording.reference[3];
  expect(words()).toContain("✗ differs");
});

test("jumps find improvements, and the merges that a segment's life names", () => {
  const { recording } = open({ text: "xyabbaz" });
  expect([0, 1, 5, 6].map((step) => findEvent(recording, "improvement", step, 1))).toEqual([
    1,
    5,
    6,
    undefined,
  ]);
  expect(findEvent(recording, "improvement", 5, -1)).toBe(1);
  const opening = open({}).recording;
  expect([780, 924].map((step) => eventAt(opening, "merge", step))).toEqual([32, 64]);
});

test("users' text stays text", () => {
  const { markup } = open({ text: '<img src="">""=crs gmi<\u202e', additive: 0, at: 23 });
  expect(markup()).toContain("&lt;img");
  expect(markup() + markup(24) + legend().source).not.toMatch(/<img|\u202e/);
});
