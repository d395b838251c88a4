import { expect, test } from "vitest";
import { additive, multiplicative } from "../core/guarantee.js";
import { MODES, partner } from "../core/mode.js";
import { binaryScheme } from "../core/scheme.js";
import { familyText } from "../fuzz/cases/families/index.js";
import { LandmarkCursor } from "../fuzz/checks/invariants/landmarks.js";
import { Tiling } from "../fuzz/checks/invariants/tiling.js";
import { captureState } from "./capture.js";
import { positionsOf } from "./progression.js";

const CASES = MODES.flatMap((mode) => [
  [mode, "nested", 700, multiplicative(0.15)],
  [mode, "run", 333, additive(6)],
  [mode, "broken", 512, multiplicative(1)],
  [mode, "binary", 5, additive(0)],
]);

function aliveByBruteForce(text, mode) {
  const starts = [...text.keys()].filter((start) => mode === "any" || (text.length - start) % 2 === 0);
  const isPalindrome = (suffix) => suffix.every((symbol, at) => suffix.at(-1 - at) === partner(mode, symbol));
  return starts
    .filter((start) => isPalindrome(text.subarray(start)))
    .map((start) => (start + text.length) / 2);
}

function landmarksByDefinition(guarantee, step) {
  const cursor = new LandmarkCursor(binaryScheme(guarantee));
  const landmarks = [];
  for (let at = cursor.first(0, step); at <= step; at = cursor.after(at)) landmarks.push(at);
  return landmarks;
}

test.each(CASES)("the state is true in mode %s on %s at %i", (mode, family, step, guarantee) => {
  const text = familyText(family, step, mode, 3);
  const { segments, levels, suffix } = captureState(text, { mode, guarantee, seed: 1 });

  const unit = mode === "any" ? 0.5 : 1;
  const tiling = new Tiling((left, right) => [left[0], right[1]]);
  for (let at = 0; at < step; at += unit) tiling.add([at, at + unit]);
  expect(segments.map(({ start, end }) => [start, end])).toEqual(tiling.tiles);

  const landmarks = new Set(levels.flatMap((level) => positionsOf(level.landmarks)));
  expect([...landmarks].filter(Number.isInteger).sort((a, b) => a - b)).toEqual(
    landmarksByDefinition(guarantee, step),
  );
  for (const { ghosts, landmarks, gap } of levels) {
    if (ghosts) expect(positionsOf(ghosts).at(-1) + gap).toBe(landmarks.first);
  }

  const alive = segments.flatMap((segment) => segment.alive.flatMap(positionsOf));
  expect(alive).toEqual(aliveByBruteForce(text, mode));
  const ran = segments.flatMap((segment) => segment.ran);
  for (const { centre, mirror, level, succeeded } of ran) {
    expect(succeeded).toBe(alive.includes(centre));
    expect(levels.findIndex(({ landmarks }) => positionsOf(landmarks).includes(mirror))).toBe(level);
  }
  expect(ran.find(({ succeeded }) => succeeded)?.mirror ?? step).toBe(suffix.start);
});
