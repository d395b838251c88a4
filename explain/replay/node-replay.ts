// This file opens a saved case. It judges the case again, and watches the optimized engine up to the failing step.

import { OptionError } from "../../core/errors.js";
import type { SavedCase } from "../../fuzz/campaign/saved.js";
import type { Case } from "../../fuzz/cases/case.js";
import { judgeCase } from "../../fuzz/subjects/index.js";
import { highlightOf, located } from "./blame.js";
import { watch } from "./node-watch.js";
import type { ReplayReport } from "./report.js";
import { type Scene, sceneOf, sceneOfText } from "./scene.js";
import { affordableSteps, recordedSteps } from "./steps.js";
import { changeSinceSaving, describeDrawing, describeInput, headlineOf } from "./words.js";

export interface ReplayOptions {
  /** What the report calls the case. */
  readonly name: string;
  /** Whether to keep the steps that lead up to the one that is shown. */
  readonly withHistory?: boolean;
  /** Shows this step in place of the failing one. */
  readonly at?: number;
  /** How long the engine may take for a few hundred symbols before it counts as stuck. */
  readonly seconds?: number;
}

type Verdict = Pick<ReplayReport, "outcome" | "violation">;
type Drawing = Pick<ReplayReport, "violation" | "notes" | "steps" | "text" | "highlight">;

const HANG_SECONDS = 4;
const PATIENCE = 8;
/** A check of every invariant gets through more symbols than this in a second. */
const SYMBOLS_PER_SECOND = 10_000;
/** Where other code is at fault, the optimized engine is run only if that takes seconds. */
const MOST_STAND_IN_SYMBOLS = 2 ** 21;
const KNOWN_SYMBOLS = 5000;

function judgeAgain({ fuzzCase, violation, note }: SavedCase, symbols: number, seconds: number): Verdict {
  if (fuzzCase.input.kind === "line") return { outcome: "not run", violation };
  // The fuzzer's own limit is minutes, which is too long to wait for a hang that is known.
  const didHang = violation ? violation.rule === "hang" : note.includes('"hang"');
  const limit = didHang ? seconds + Math.floor(symbols / SYMBOLS_PER_SECOND) : undefined;
  const now = judgeCase(fuzzCase, { seconds: limit }).violation;
  return now ? { outcome: "fails", violation: now } : { outcome: "passes", violation };
}

/** The steps of a `list` or `exact` case count through its records. This finds the record that a step falls in. */
function recordAt(records: readonly Uint32Array[], step: number): number {
  let end = 0;
  for (const [index, { length }] of records.entries()) {
    end += length;
    if (end > step) return index;
  }
  return records.length - 1;
}

function timeToShow({ from, to }: Scene, wanted: number | undefined, at: number | undefined): number {
  if (at === undefined || at === Math.ceil(wanted ?? to)) return Math.max(from, Math.min(to, wanted ?? to));
  if (from <= at && at <= to) return at;
  throw new OptionError(`--at ${at} is outside the case, which runs from step ${from} to step ${to}`);
}

function noDrawing({ violation }: Verdict, ...notes: string[]): Drawing {
  return { violation, notes, steps: [], text: { start: 0, symbols: [] } };
}

async function drawScene(
  scene: Scene,
  wanted: number | undefined,
  problem: Case,
  verdict: Verdict,
  { at, withHistory, seconds = HANG_SECONDS }: ReplayOptions,
): Promise<Drawing> {
  const time = timeToShow(scene, wanted, at);
  const mayBeOptimized = /^(optimized|an engine)/.test(verdict.violation?.engine ?? "");
  if (!mayBeOptimized && time - scene.from > MOST_STAND_IN_SYMBOLS) {
    return noDrawing(verdict, "The text is too long to run the optimized engine on it, so nothing is drawn.");
  }
  const watched = await watch({
    scene,
    problem,
    time,
    count: withHistory ? affordableSteps(scene) : 1,
    seconds,
  });
  const steps = recordedSteps(watched, scene, problem);
  const violation =
    verdict.outcome === "fails" ? located(verdict.violation, watched, problem.mode) : verdict.violation;
  const last = steps.at(-1);
  if (!last) {
    const cause = watched.breakdown?.found;
    return noDrawing(
      { ...verdict, violation },
      `The optimized engine cannot be brought to this step (${cause}), so nothing is drawn.`,
    );
  }
  const end = Math.ceil(last.state.step);
  const start = Math.max(0, end - KNOWN_SYMBOLS);
  const isFailingStep = at === undefined || at === violation?.step;
  return {
    violation,
    notes: describeDrawing(problem, last, violation),
    steps,
    text: { start, symbols: Array.from(scene.symbols(start, end)) },
    highlight: isFailingStep ? highlightOf(last.state, violation, verdict.outcome) : undefined,
  };
}

async function draw(fuzzCase: Case, scene: Scene | undefined, verdict: Verdict, options: ReplayOptions) {
  const { input, mode } = fuzzCase;
  const { violation } = verdict;
  if (scene) return drawScene(scene, violation?.site?.time ?? violation?.step, fuzzCase, verdict, options);
  if (!("records" in input) || input.records.length === 0) return noDrawing(verdict);
  const index = recordAt(input.records, violation?.step ?? 0);
  const drawing = await drawScene(
    sceneOfText(input.records[index], mode),
    undefined,
    fuzzCase,
    verdict,
    options,
  );
  return { ...drawing, notes: [`The drawing is of record ${index + 1}.`, ...drawing.notes] };
}

export async function replay(saved: SavedCase, options: ReplayOptions): Promise<ReplayReport> {
  const { fuzzCase } = saved;
  const { mode, guarantee, seed } = fuzzCase;
  const scene = sceneOf(fuzzCase);
  const symbols = scene ? scene.to - scene.from : 0;
  const { seconds = HANG_SECONDS } = options;
  let verdict = judgeAgain(saved, symbols, seconds);
  let drawing = await draw(fuzzCase, scene, verdict, options);
  // A short time limit alone may only show that the machine is busy. If the watcher saw no hang, wait longer.
  if (
    verdict.outcome === "fails" &&
    drawing.violation?.rule === "hang" &&
    !drawing.violation.sources?.length
  ) {
    verdict = judgeAgain(saved, symbols, PATIENCE * seconds);
    if (verdict.violation?.rule !== "hang" || verdict.outcome !== "fails")
      drawing = await draw(fuzzCase, scene, verdict, options);
  }
  return {
    ...drawing,
    name: options.name,
    problem: { mode, guarantee, seed },
    outcome: verdict.outcome,
    headline: headlineOf(verdict.outcome, drawing.violation, saved),
    notes: [...changeSinceSaving(verdict.violation, saved), ...describeInput(fuzzCase), ...drawing.notes],
  };
}
