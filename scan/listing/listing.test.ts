import fc from "fast-check";
import { expect, test } from "vitest";
import { toSymbols } from "../../core/mode.js";
import { list } from "../../index.js";
import { hairpins } from "../../oracle/hairpins.js";
import { Listing } from "./listing.js";
import { SortedHits } from "./sorted-hits.js";
import { Sorter } from "./sorter.js";
import { Tape } from "./tape.js";

const fields = ({ start, end, arm, loop, mismatches, isCut }) => ({
  start,
  end,
  arm,
  loop,
  mismatches,
  isCut,
});
const byStart = (one, other) => one.start - other.start || one.end - other.end;

/** On a circle, the hits are those that start in the middle one of three copies and use no symbol twice. */
function expectedHits(text, query, maxArm, isCircular) {
  const { length } = [...text];
  const symbols = toSymbols(query.mode, text.repeat(isCircular ? 3 : 1));
  if (!isCircular) return [...hairpins(symbols, query, maxArm)].sort(byStart);
  return [...hairpins(symbols, { ...query, maxSpan: length }, maxArm)]
    .filter(({ start }) => start >= length && start < 2 * length)
    .map((hit) => ({ ...hit, start: hit.start - length, end: hit.end - length }))
    .sort(byStart);
}

async function* batchesOf(texts, mode, size) {
  for (const text of texts) {
    const symbols = toSymbols(mode, text);
    for (let at = 0; at === 0 || at < symbols.length; at += size) {
      const part = symbols.subarray(at, at + size);
      const last = at + size >= symbols.length;
      yield [
        { record: "r", symbols: part.every((symbol) => symbol < 256) ? Uint8Array.from(part) : part, last },
      ];
    }
  }
}

const word = fc.string({ unit: fc.constantFrom(..."ATATCGN"), maxLength: 12 });
const text = fc
  .tuple(word, word, fc.nat(9), word)
  .map(([head, period, times, tail]) => head + period.repeat(times) + tail);
const query = fc.record({
  mode: fc.constantFrom("any", "even", "dna"),
  minArm: fc.integer({ min: 1, max: 4 }),
  maxLoop: fc.constantFrom(0, 1, 5, 40),
  mismatches: fc.nat(2),
});
const setup = fc.record({
  query,
  maxArm: fc.constantFrom(5, 100),
  size: fc.constantFrom(1, 7, 999),
  isCircular: fc.boolean(),
});

/** The sorter and its tape are tiny, so that they spill. */
const sortsAsDefined = (makeListing) =>
  fc.asyncProperty(
    fc.array(text, { maxLength: 3 }),
    setup,
    async (bases, { query, maxArm, size, isCircular }) => {
      const texts = bases.map((text) => (query.mode === "dna" ? text : text.replaceAll("G", "😀")));
      const listing = makeListing(query, isCircular, { maxArm, intake: 16, shortBits: 2 });
      const [sorted, found] = [new SortedHits(listing, new Sorter(9, new Tape(64, 20))), []];
      for await (const _ of listing.load(batchesOf(texts, query.mode, size)))
        while (sorted.next()) found.push(fields(sorted));
      expect(found).toEqual(texts.flatMap((text) => expectedHits(text, query, maxArm, isCircular)));
    },
  );
const RUNS = { seed: 1, numRuns: 120, endOnFailure: true };

test("the sorted hits of lines and of circles are those of the definition", async () => {
  await fc.assert(
    sortsAsDefined((...args) => new Listing(...args)),
    RUNS,
  );
});

test.each([
  ["a hit is let out too early", (listing) => Object.assign(listing, { settledIn: () => Infinity })],
  ["a circle has too little context", (listing) => Object.assign(listing.circles ?? {}, { rightReach: 2 })],
])("that check fails if %s", async (_, plant) => {
  const faulty = (...args) => {
    const listing = new Listing(...args);
    plant(listing);
    return listing;
  };
  expect((await fc.check(sortsAsDefined(faulty), RUNS)).failed).toBe(true);
});

test("sorted hits come before an endless record ends", async () => {
  function* endless() {
    for (yield ">r\n"; ; ) yield `GAATTC${"N".repeat(1 << 20)}`;
  }
  for await (const hit of list(endless(), { mode: "dna", minArm: 3, sorted: true }))
    return expect(hit.start).toBe(0);
});
