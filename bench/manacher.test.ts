import { expect, test } from "vitest";
import { MODES } from "../core/mode.js";
import { FAMILY_NAMES, familyText } from "../fuzz/cases/families/index.js";
import { Oracle } from "../oracle/manacher.js";
import { manacher } from "./manacher.js";

test.each(MODES)("the rival agrees with the oracle in mode %s, whatever its scratch space holds", (mode) => {
  const radii = new Int32Array(300).fill(7);
  for (const [seed, family] of FAMILY_NAMES.entries()) {
    const text = new Uint8Array(familyText(family, 300, mode, seed));
    const oracle = new Oracle(text, mode);
    const ends = Array.from({ length: 301 }, (_, end) => end);
    expect(ends.map((end) => manacher(text.subarray(0, end), mode, radii))).toEqual(
      ends.map((end) => oracle.longestAt(end).length),
    );
  }
});
