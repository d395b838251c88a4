import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromCodePoints } from "../../../core/code-points.js";
import { InputError } from "../../../core/errors.js";
import { decodeSaved } from "../../campaign/saved.js";
import { textOfMoves } from "../moves.js";

const stored = (version) =>
  readFileSync(new URL(`../../campaign/testing/version-${version}.json`, import.meta.url), "utf8");
const changed = (fields, input) => {
  const saved = JSON.parse(stored(3));
  return JSON.stringify({ ...saved, ...fields, input: { ...saved.input, ...input } });
};

test.each([2, 3])("the stored file of version %i keeps its meaning", (version) => {
  expect(decodeSaved(stored(version), "f").fuzzCase).toMatchObject({
    mode: "any",
    guarantee: { epsilon: 0.01 },
    input: {
      kind: "folded",
      engine: "optimized",
      folds: [
        [2 ** 34, 1],
        [6, 2 ** 20],
      ],
      from: 2 ** 33 + 2 ** 21,
    },
  });
});

test("stored moves keep their meaning", () => {
  const moves = [
    ["noise", 8, 97, 26, 5],
    ["mirror", 3, 1],
    ["repeat", 4, 3],
    ["spoil", 1],
    ["twist", 0, 8],
  ];
  expect(fromCodePoints(textOfMoves(moves, "any"))).toMatchInlineSnapshot(`"sitarcydycrycaŹ"`);
  expect(fromCodePoints(textOfMoves(moves, "dna"))).toMatchInlineSnapshot(`"GTGAGANANTCNTAN"`);
});

test.each([
  [{ version: 2, target: "command" }, {}, /target must be/],
  [{}, { kind: "run" }, /kind must be/],
  [{}, { engine: "reference" }, /engine must be/],
  [{}, { chunk: 0 }, /chunk must be/],
  [{}, { lazy: 1 }, /lazy must be/],
  [{}, { line: [97, 98] }, /no palindrome/],
  [{}, { line: [] }, /must have letters/],
  [{ mode: "dna" }, { line: [78] }, /with a partner/],
  [{ mode: "even" }, { folds: [[3, 1]] }, /even unless/],
  [{}, { folds: [[2]] }, /\[halves, count\]/],
  [{}, { folds: [[2 ** 40, 2 ** 40]] }, /halves of all folds/],
  [{}, { folds: 7 }, /folds must be a list/],
  [{}, { to: 2 ** 40 }, /to must be/],
  [{}, { kind: "long", moves: [["constructor"]] }, /each of moves must be/],
  [{}, { kind: "long", moves: [["mirror", 1]] }, /operand of mirror/],
  [{}, { kind: "long", moves: Array(2).fill(["repeat", 2 ** 25, 1]) }, /length of the text/],
  [{}, { kind: "calls", calls: [["landmarks", 12, 0, 2 ** 40]] }, /operand of landmarks/],
])("refuses a damaged large case %#", (fields, input, message) => {
  expect(() => decodeSaved(changed(fields, input), "f")).toThrow(message);
  expect(() => decodeSaved(changed(fields, input), "f")).toThrow(InputError);
});
