// The cases of `palstream fuzz`. Short texts get the deep check: mostly random programs (program.ts), and now
// and then a longer family text. The rest are large cases (fuzz/scale/).

import type { Guarantee } from "../../core/guarantee.js";
import type { Mode } from "../../core/mode.js";
import { binaryScheme } from "../../core/scheme.js";
import { seedOfRun } from "../campaign/plan.js";
import { type FuzzCase, REFERENCE_SHARE, runCase } from "../checks/case.js";
import { drawCuts } from "../checks/chunked.js";
import type { Mark } from "../checks/invariants/marks.js";
import { runLargeCase } from "../checks/large/check.js";
import type { Greatest, LargeMark } from "../checks/large/marks.js";
import type { Violation } from "../checks/violation.js";
import { Dice } from "./families/dice.js";
import { FAMILY_NAMES, familyText } from "./families/index.js";
import { drawLargeCase, LARGE_KINDS } from "./large/draw/index.js";
import type { LargeCase, Program } from "./large/program.js";
import { decodeCase, HEADER_BYTES, MOVE_BYTES } from "./short.js";

/** A mode or a guarantee that is given holds for every case. */
export interface CaseSetup {
  readonly seed: number;
  readonly mode?: Mode;
  readonly guarantee?: Guarantee;
}

export interface CampaignCase extends FuzzCase {
  readonly withReference: boolean;
  /** A large case has this instead of a text and cuts, which are then empty. */
  readonly program?: Program;
}

export interface CaseOutcome {
  readonly violation?: Violation;
  readonly steps: number;
  readonly marks: readonly (Mark | LargeMark)[];
  readonly greatest?: Greatest;
}

/** A campaign opens with short texts, so that a plain fault is reported on one. */
const OPENING_RUNS = 16;
/** Texts that are really fed grow by this much with each run, so that cheap cases come first. */
const ALLOWANCE_PER_RUN = 2 ** 14;
const MOST_MOVES = 8;
const LONG_SHARE = 64;
const LONG_SYMBOLS = 2 ** 14;
/** A step's check can take time in proportion to the landmarks, so texts that have many stay short. */
const MOST_LANDMARKS = 2 ** 11;
const REFERENCE_SYMBOLS = 2 ** 10;

function drawProgram(dice: Dice, mode?: Mode): FuzzCase {
  const length = HEADER_BYTES + dice.between(1, MOST_MOVES) * MOVE_BYTES;
  for (;;) {
    const program = decodeCase(Array.from({ length }, () => dice.below(256)));
    if (mode === undefined || program.mode === mode) return program;
  }
}

function longestAffordable(guarantee: Guarantee): number {
  const { size, top } = binaryScheme(guarantee);
  return size > MOST_LANDMARKS ? MOST_LANDMARKS : Math.min(LONG_SYMBOLS, MOST_LANDMARKS * 2 ** top);
}

function shortCase(dice: Dice, seed: number, setup: CaseSetup, mayBeLong: boolean): CampaignCase {
  const program = drawProgram(dice, setup.mode);
  const { mode, text } = program;
  const guarantee = setup.guarantee ?? program.guarantee;
  if (!mayBeLong || dice.below(LONG_SHARE) > 0) {
    const withReference = text.length <= REFERENCE_SYMBOLS && dice.below(REFERENCE_SHARE) === 0;
    return { ...program, guarantee, seed, withReference };
  }
  const most = longestAffordable(guarantee);
  const length = dice.between(most / 8, most);
  return {
    text: familyText(dice.pick(FAMILY_NAMES), length, mode, seed),
    mode,
    guarantee,
    seed,
    cuts: drawCuts(length, most, seed),
    withReference: false,
  };
}

export function withProgram(largeCase: LargeCase): CampaignCase {
  return { ...largeCase, text: new Uint32Array(), cuts: [], withReference: false };
}

export function caseOfRun(run: number, setup: CaseSetup): CampaignCase {
  const seed = seedOfRun(setup.seed, run);
  const dice = new Dice(seed);
  let lot = dice.below(2 ** 30) * (1000 / 2 ** 30);
  for (const kind of run < OPENING_RUNS ? [] : LARGE_KINDS) {
    lot -= kind.share;
    if (lot < 0) return withProgram(drawLargeCase(dice, kind, { ...setup, seed }, run * ALLOWANCE_PER_RUN));
  }
  return shortCase(dice, seed, setup, run >= OPENING_RUNS);
}

export function runAnyCase({ program, withReference, ...fuzzCase }: CampaignCase): CaseOutcome {
  return program ? runLargeCase({ ...fuzzCase, program }) : runCase(fuzzCase, withReference);
}
