// Compares the real-time engine with its Coq model, at the real modulus and on input that comes in chunks. After each
// chunk, the engine's longest palindrome and every residue of every fingerprint that it holds must be the model's.

import type { EngineSettings } from "../../../core/engine.js";
import { MODES } from "../../../core/mode.js";
import { drawPoints } from "../../../core/seed.js";
import { Dice } from "../../../fuzz/cases/families/dice.js";
import { BRICK, FILTER_POINT, FILTER_PRIME } from "../../../scan/realtime/constants.js";
import { PRIME, RealtimeEngine } from "../../../scan/realtime/engine.js";
import { certainLength, nearReach } from "../../../scan/realtime/layout.js";
import { realtimeFromState, realtimeState } from "../../../scan/realtime/state/state.js";
import { CHECKPOINT_RESIDUES, type RealtimeState } from "../../../scan/realtime/state/value.js";
import { type Case, type Choice, schemeOf } from "../cases.js";
import { type Comparison, mismatch } from "./comparison.js";
import { textWithPalindrome } from "./texts.js";

export interface RealtimeCase extends Case {
  /** The position at which each chunk ends. */
  readonly cuts: readonly number[];
  /** Fixes the fingerprints' point. */
  readonly seed: number;
}

export interface RealtimeResult {
  /** The start and the end of the longest palindrome, after each stretch. */
  readonly longest: readonly (readonly number[])[];
  /** The residues of the checkpoint at each multiple of a brick. */
  readonly checkpoints: readonly (readonly number[])[];
  /** How many spans passed the filter, and then failed the test of their fingerprints. */
  readonly refused: number;
}

/** A fault changes the engine's state after each chunk. */
type StateFault = (state: RealtimeState) => RealtimeState;

/** Only from ε = 2 on is the window so short that texts of this size reach the far sieve. */
const CHOICES: readonly ((dice: Dice) => Choice)[] = [
  (dice) => ["epsilon", dice.between(2, 3), 1],
  (dice) => ["epsilon", dice.between(2, 9), 1],
  (dice) => ["epsilon", dice.scale(100), 100],
  (dice) => ["epsilon", 2, dice.between(1, 4)],
  (dice) => ["additive", dice.scale(600) - 1],
];

/** A sieve most easily misses a palindrome that ends with its chunk, so one cut is at `palindromeEnd`. */
function drawCuts(length: number, palindromeEnd: number, dice: Dice): number[] {
  const cuts = new Set([palindromeEnd, length]);
  for (let end = dice.scale(2 * BRICK); end < length; end += dice.scale(2 * BRICK)) cuts.add(end);
  return [...cuts].sort((one, other) => one - other);
}

function drawCase(index: number, dice: Dice): RealtimeCase {
  const mode = MODES[index % MODES.length];
  const choice = CHOICES[index % CHOICES.length](dice);
  const [start, arm] = [dice.pick([0, BRICK, dice.below(BRICK)]), dice.between(320, 640)];
  const text = textWithPalindrome(start, arm, mode, dice);
  // The filter sees only a symbol's lowest byte, so only the full test can find a flaw in a higher one.
  if (mode !== "dna" && index % 2 === 0) text[start + dice.below(arm / 4)] ^= 1 << 8;
  const cuts = drawCuts(text.length, start + 2 * arm, dice);
  return { mode, choice, text, cuts, seed: dice.below(2 ** 32) };
}

/** The engine cuts each chunk at the ends of bricks. */
export function stretchEnds({ text, cuts }: RealtimeCase): number[] {
  return text.map((_, index) => index + 1).filter((end) => end % BRICK === 0 || cuts.includes(end));
}

function request(input: RealtimeCase): string {
  const { mode, choice, text, seed } = input;
  const constants = [certainLength(schemeOf(choice)), BRICK, FILTER_PRIME, FILTER_POINT];
  const drawn = drawPoints({ seed }, BigInt(PRIME), 4);
  const stretches = stretchEnds(input).map((end, index, ends) => end - (ends[index - 1] ?? 0));
  return [["realtime", mode], choice, constants, drawn, stretches, text]
    .map((field) => field.join(" "))
    .join(" | ");
}

/** Feeds the engine the chunks, and yields its state after each. */
export function* statesOf(input: RealtimeCase, fault?: StateFault): Generator<RealtimeState> {
  const { mode, choice, text, cuts, seed } = input;
  const settings: EngineSettings = { mode, scheme: schemeOf(choice), seed };
  let engine = new RealtimeEngine(settings);
  for (const end of cuts) {
    const chunk = text.slice(engine.symbols, end);
    engine.pushAll(chunk.every((symbol) => symbol < 256) ? Uint8Array.from(chunk) : Uint32Array.from(chunk));
    if (fault) engine = realtimeFromState(settings, fault(realtimeState(engine)));
    yield realtimeState(engine);
  }
}

export function residuesAt({ checkpoints }: RealtimeState, index: number): number[] {
  return [...checkpoints.residues.subarray(CHECKPOINT_RESIDUES * index, CHECKPOINT_RESIDUES * (index + 1))];
}

function difference(input: RealtimeCase, model: RealtimeResult, fault?: StateFault): string | undefined {
  const ends = stretchEnds(input);
  for (const state of statesOf(input, fault)) {
    const { symbols, longest, checkpoints } = state;
    const found = [
      mismatch("the longest palindrome", model.longest[ends.indexOf(symbols)], [longest.start, longest.end]),
      ...[...checkpoints.positions].map((position, index) =>
        mismatch(
          `the fingerprint at ${position}`,
          model.checkpoints[position / BRICK],
          residuesAt(state, index),
        ),
      ),
    ].find(Boolean);
    if (found) return `${found}, after ${symbols} symbols`;
  }
  return undefined;
}

/** Flips the lowest bit of one residue of the newest checkpoint. */
function flipping(residue: number): StateFault {
  return (state) => {
    const { residues } = state.checkpoints;
    residues[residues.length - CHECKPOINT_RESIDUES + residue] ^= 1;
    return state;
  };
}

/** Replaces a residue of each checkpoint in the large field. The symbols and the filter are left as they are. */
const spoilFingerprints: StateFault = (state) => {
  const { positions, residues } = state.checkpoints;
  for (const [index, position] of positions.entries()) residues[CHECKPOINT_RESIDUES * index] = position + 1;
  return state;
};

/** A long answer need not come from a fingerprint. It does if the answers change when the fingerprints are spoilt. */
function restsOnFingerprints(input: RealtimeCase): boolean {
  const answers = (fault?: StateFault): number[] =>
    [...statesOf(input, fault)].map(({ longest }) => longest.length);
  return String(answers()) !== String(answers(spoilFingerprints));
}

const ON_FINGERPRINTS = "an answer that changes if the engine's fingerprints are spoilt";
const ACROSS_BRICKS = "a chunk that goes on past the end of a brick";

function reach(input: RealtimeCase, model: RealtimeResult): Record<string, boolean> {
  const { mode, choice, text, cuts } = input;
  const [start, end] = model.longest[model.longest.length - 1];
  return {
    [ON_FINGERPRINTS]: restsOnFingerprints(input),
    [ACROSS_BRICKS]: stretchEnds(input).length > cuts.length,
    "a chunk of one symbol": cuts.some((cut) => cuts.includes(cut + 1)),
    "a span that passes the filter and fails the full test": model.refused > 0,
    "an answer too long for the near sieve": end - start > nearReach(schemeOf(choice)),
    "a symbol above 255": text.some((symbol) => symbol > 255),
    "mode dna": mode === "dna",
  };
}

export const REALTIME: Comparison<RealtimeCase, RealtimeResult, StateFault> = {
  name: "the real-time engine",
  draw(seed, count) {
    const dice = new Dice(seed);
    return Array.from({ length: count }, (_, index) => drawCase(index, dice));
  },
  request,
  difference,
  reach,
  usualPaths: [ON_FINGERPRINTS, ACROSS_BRICKS],
  faults: {
    "a wrong bit in the forward sum": flipping(0),
    "a wrong bit in the backward sum": flipping(5),
    "a wrong bit in the power": flipping(10),
    "a wrong bit in the filter": flipping(3),
    "an engine that forgets its answer between chunks": (state) => ({
      ...state,
      longest: { start: 0, end: 0, length: 0 },
    }),
  },
};
