import { expect, test } from "vitest";
import { additive, multiplicative } from "../../core/guarantee.js";
import { SUBJECTS } from "../subjects/index.js";
import { generatedCases, runCampaign } from "./campaign.js";
import { drawCase } from "./draw.js";
import { parseShard, resolveLimits, shareOf } from "./limits.js";

/** A subject that the campaign has never heard of. Its case is a number, and it fails on those that `fails` picks. */
const counting = (fails = () => false, more = {}) => ({
  name: "counting",
  sources: [{ share: 1, draw: ({ run }) => ({ input: { number: run } }) }],
  judge: ({ input }) => ({
    steps: 10,
    ...(fails(input.number) && { violation: { rule: "small" }, ...more }),
  }),
  passes: () => [
    (fuzzCase) => (fuzzCase.input.number > 0 ? [() => ({ ...fuzzCase, input: { number: 0 } })] : []),
  ],
});

async function campaign(subject, bounds, { shard, ...options } = {}) {
  const limits = resolveLimits(bounds, {}, parseShard(shard));
  const made = [];
  const onResult = ({ name }) => made.push(Number(name.split(" ")[1]));
  const cases = generatedCases([subject], { seed: 1 }, limits);
  const { failures } = await runCampaign([subject], cases, { limits, onResult, ...options });
  return { made, share: shareOf(limits), failed: failures.map(({ fuzzCase }) => fuzzCase.input.number) };
}

test("shards split the runs, with none left out and none made twice", async () => {
  const shards = await Promise.all(
    ["1/3", "2/3", "3/3"].map((shard) => campaign(counting(), { runs: 8 }, { shard })),
  );
  expect(shards.map(({ made }) => made.join())).toEqual(["1,4,7", "2,5,8", "3,6"]);
  expect(shards.map(({ share }) => share.runs)).toEqual([3, 3, 2]);
});

test("a shard stops once it has its share of the steps", async () => {
  expect((await campaign(counting(), { steps: 61 }, { shard: "2/2" })).made).toEqual([2, 4, 6, 8]);
});

test.each([
  ["stops at the first failure, and shrinks it", {}, {}, [0]],
  ["may keep going, and then shrinks only the first", { keepGoing: true }, {}, [0, 5, 7]],
  ["may leave a failure as it is", { asGiven: true }, {}, [3]],
  ["never goes on after a fatal failure", { keepGoing: true }, { isFatal: true }, [0]],
])("a campaign %s", async (_, options, more, failed) => {
  const subject = counting((number) => number === 0 || (number > 2 && number % 2 === 1), more);
  expect(await campaign(subject, { runs: 8 }, { shard: "2/2", ...options })).toMatchObject({ failed });
});

const cases = (setup) => Array.from({ length: 300 }, (_, run) => drawCase(SUBJECTS, run, setup));

test("cases vary in subject, mode, guarantee and length, and neighbouring seeds share none", () => {
  const all = [...cases({ seed: 1 }), ...cases({ seed: 2 })];
  expect(new Set(all.map(({ seed }) => seed)).size).toBe(600);
  expect(new Set(all.map(({ mode }) => mode)).size).toBe(3);
  expect(new Set(all.map(({ guarantee }) => JSON.stringify(guarantee))).size).toBeGreaterThan(15);
  expect(new Set(all.map(({ subject, input }) => `${subject} ${input.kind}`))).toEqual(
    new Set(["lockstep text", "engine folded", "engine long", "engine calls", "list list", "exact exact"]),
  );
  expect(all.some(({ input }) => input.to > 2 ** 39)).toBe(true);
});

test.each([additive(0), multiplicative(1e-6)])(
  "a given mode and guarantee hold for every case",
  (guarantee) => {
    for (const fuzzCase of cases({ seed: 1, mode: "dna", guarantee })) {
      const { text = [], records } = fuzzCase.input;
      expect([fuzzCase.mode, fuzzCase.guarantee]).toEqual(["dna", records ? additive(0) : guarantee]);
      expect(text.length).toBeLessThanOrEqual(4096);
      expect(String.fromCodePoint(...text)).toMatch(/^[ACGTN]*$/);
    }
  },
);
