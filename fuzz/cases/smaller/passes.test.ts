import fc from "fast-check";
import { expect, test } from "vitest";
import { multiplicative } from "../../../core/guarantee.js";
import { Oracle } from "../../../oracle/manacher.js";
import { shrink } from "../../campaign/shrink.js";
import { referenceAnswers } from "../../checks/reply.js";
import { FAMILY_NAMES, familyText } from "../families/index.js";
import { overPart } from "./passes.js";
import { lowerPositions } from "./positions.js";
import { textPasses } from "./text.js";

/** Returns the input of the smallest case found within 1,000 attempts. */
async function shrunk(fuzzCase, smaller, fails) {
  let attempts = 0;
  const attempt = async (next) => (++attempts && fails(next.input) ? { fuzzCase: next } : undefined);
  return (await shrink({ fuzzCase }, smaller, attempt, () => attempts >= 1000)).fuzzCase.input;
}

// docs/fuzz.md quotes these figures.
test("the passes keep a palindrome whole, where fast-check's own shrinker can get stuck", async () => {
  const isThreeShort = (text) => {
    const oracle = new Oracle(Uint32Array.from(text), "any");
    const answer = referenceAnswers(oracle, text.length, multiplicative(0.25)).at(-1)?.longest;
    return oracle.longestAt(text.length).length - answer > 2;
  };
  const [get, put] = [({ input }) => input, (input) => ({ input })];
  const passes = overPart(textPasses("any"), get, (_, text) => put(text));
  const arrays = fc.array(fc.nat(0x10ffff)).map(put, get);
  const lengths = { passes: [], arrays: [] };
  for (const text of FAMILY_NAMES.map((name) => familyText(name, 300, "any", 1)).filter(isThreeShort)) {
    lengths.passes.push((await shrunk(put(text), passes, isThreeShort)).length);
    lengths.arrays.push((await shrunk(put([...text]), arrays, isThreeShort)).length);
  }
  expect([lengths.passes.join(), lengths.arrays.join()]).toMatchInlineSnapshot(`
    [
      "39,38,39,39,39",
      "39,41,38,38,134",
    ]
  `);
});

test.each([
  { kind: "long", from: 2 ** 39 + 12345 },
  { kind: "folded", from: 2 ** 39 + 12345, to: 2 ** 39 + 12346, folds: Array(20).fill([6, 100]) },
])("fast-check finds the position at which a fault of a $kind case begins", async (input) => {
  const fuzzCase = { mode: "even", input };
  const smallest = await shrunk(fuzzCase, lowerPositions(fuzzCase), ({ from }) => from >= 3e9);
  expect(smallest).toMatchObject({ from: 3e9, ...(input.folds && { to: 3e9 + 1, folds: [] }) });
});

test("fast-check's own integers seldom have a middling number of bits", () => {
  const sizes = fc.sample(fc.nat(2 ** 40), { seed: 1, numRuns: 10_000 });
  expect(sizes.filter((size) => size >= 2 ** 8 && size < 2 ** 32).length).toBeLessThan(100);
});
