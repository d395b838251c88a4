import { expect, test } from "vitest";
import { landmarkBound } from "../core/scheme.js";
import { isLandmark } from "./landmarks.js";

const landmarks = (scheme, symbols) =>
  [...Array(symbols + 1).keys()].filter((position) => isLandmark(scheme, position, symbols));

test("each level keeps its last multiples", () => {
  expect(landmarks({ base: 2, size: 3, top: Infinity }, 21)).toEqual([0, 8, 12, 16, 18, 19, 20, 21]);
  expect(landmarks({ base: 4, size: 4, top: Infinity }, 37)).toEqual([0, 16, 24, 28, 32, 34, 35, 36, 37]);
});

test("the top level keeps every multiple", () => {
  expect(landmarks({ base: 2, size: 3, top: 2 }, 21)).toEqual([0, 4, 8, 12, 16, 18, 19, 20, 21]);
});

test.each([0, 2, Infinity])("with top level %d, landmarkBound bounds their number", (top) => {
  const scheme = { base: 2, size: 12, top };
  for (let symbols = 0; symbols < 300; symbols++) {
    expect(landmarks(scheme, symbols).length).toBeLessThanOrEqual(landmarkBound(scheme, symbols));
  }
});
