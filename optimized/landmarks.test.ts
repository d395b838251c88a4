import { expect, test } from "vitest";
import { isLandmark } from "../reference/landmarks.js";
import { PREFIX_WORDS, Prefix } from "./fingerprints.js";
import { Landmarks } from "./landmarks.js";

test.each([
  [12, Infinity],
  [21, Infinity],
  [12, 0],
  [12, 2],
])("b = %i, top %d: exactly the landmarks and ghosts are held, each whole", (size, top) => {
  const scheme = { base: 2, size, top };
  const landmarks = new Landmarks(scheme, new Prefix());
  const holds = (position) => {
    const prefix = landmarks.find(position, new Prefix());
    return prefix.field(0) === position && prefix.field(PREFIX_WORDS - 1) === position;
  };
  for (let now = 1; now <= 220; now++) {
    const { words, offset } = landmarks.claim(now, new Prefix());
    words.fill(now, offset, offset + PREFIX_WORDS);
    const positions = [...Array(now + 1).keys()];
    const ghosts = positions.filter((position) => isLandmark({ ...scheme, size: 4 * size }, position, now));
    expect(ghosts.every(holds)).toBe(true);
    expect(landmarks.count()).toBe(ghosts.length);
    expect(positions.every((at) => landmarks.isLandmark(at, now) === isLandmark(scheme, at, now))).toBe(true);
  }
});

test("the ghost horizon is four times a level's reach back, and 0 on the top level", () => {
  const landmarks = new Landmarks({ base: 2, size: 12, top: 3 }, new Prefix());
  expect([0, 1, 2, 3].map((level) => landmarks.ghostHorizon(level, 150))).toEqual([103, 55, 0, 0]);
});
