import { expect, test } from "vitest";
import { list, OptionError, scan } from "../../index.js";

async function all(results) {
  const found = [];
  for await (const result of results) found.push(result);
  return found;
}

const FASTA = ">a\nCCCC\n>b\nttGAAT\nTCaaCC\n>b:3-8\nACGT\n>c:1\nCAT\n";

test.each([
  ["b", "b", 12, 0, 10],
  ["b:3-8", "b", 6, 2, 8],
  ["b:4-8", "b", 5, 3, 7],
  ["b:3", "b", 10, 2, 8],
  ["b:3-", "b", 10, 2, 8],
  ["b:-8", "b", 8, 2, 8],
  ["b:0,003-0.008k", "b", 6, 2, 8],
  ["{b:3-8}", "b:3-8", 4, 0, 4],
  ["c:1", "c:1", 3, 1, 3],
  ["c:1:2-3", "c:1", 2, 1, 3],
])(
  "%s is cut out however the input arrives, and keeps the record's positions",
  async (region, record, symbols, start, end) => {
    for (const input of [FASTA, [...FASTA]]) {
      const options = { mode: "dna", region, onWarning: expect.fail };
      expect(await all(scan(input, options))).toMatchObject([{ record, symbols, start, end }]);
      expect(await all(list(input, { ...options, minArm: (end - start) / 2 }))).toMatchObject([
        { record, start, end },
      ]);
    }
  },
);

test("an exact answer and the answers so far keep the record's positions too", async () => {
  const text = `>r\nGGGC${"AT".repeat(1500)}CC`;
  const options = { mode: "dna", region: "r:3" };
  expect(await all(scan(text, { ...options, exact: true }))).toMatchObject([{ start: 4, end: 3004 }]);
  expect((await all(scan(text, { ...options, every: 2 })))[0]).toMatchObject({
    start: 2,
    end: 4,
    complete: false,
  });
});

test("reading stops at the region's end", async () => {
  function* endless() {
    for (yield ">r\n"; ; ) yield "GAATTC";
  }
  expect(await all(scan(endless(), { mode: "dna", region: "r:7-12" }))).toMatchObject([
    { start: 6, end: 12 },
  ]);
});

test.each([
  ["b:3-99", 2],
  ["b:50", 12],
])("%s, which reaches past the record's end, is warned of", async (region, start) => {
  const warnings = [];
  const results = await all(
    scan(FASTA, { mode: "dna", region, onWarning: (warning) => warnings.push(warning) }),
  );
  expect([results, warnings]).toMatchObject([
    [{ start }],
    [expect.stringContaining("b has only 12 symbols")],
  ]);
});

test("a name that no record has is an error that lists some", async () => {
  await expect(all(scan(FASTA, { region: "chrb:1-2" }))).rejects.toThrow(
    'named "chrb"; the input has a, b, b:3-8, c:1',
  );
});

test.each(["", "b:0-5", "b:5-4", "b:1.5-4", 7])("%j is refused at once", (region) => {
  expect(() => scan(FASTA, { region })).toThrow(OptionError);
});
