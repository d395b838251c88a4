// `scan` with `exact`, through the readers. fuzz/checks/exact/ tries the search itself.

import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { afterEach, expect, test, vi } from "vitest";
import { fromCodePoints } from "../../core/code-points.js";
import { InputError, OptionError } from "../../core/errors.js";
import { MODES } from "../../core/mode.js";
import { resolveOptions } from "../../core/options.js";
import { rivalsText } from "../../fuzz/cases/exact.js";
import { Dice } from "../../fuzz/cases/families/dice.js";
import { FAMILY_NAMES, familyText } from "../../fuzz/cases/families/index.js";
import { Oracle } from "../../oracle/manacher.js";
import { ENGINE_NAMES } from "../engines.js";
import { readInput } from "../readers/read-input.js";
import { RealtimeEngine } from "../realtime/engine.js";
import { scan } from "../scan.js";
import { Scanner } from "../scanner.js";

afterEach(() => vi.restoreAllMocks());

async function all(results) {
  const found = [];
  for await (const result of results) found.push(result);
  return found.flat();
}

const exact = (input, options) => all(scan(input, { exact: true, ...options }));
const truthOf = (text, mode) => {
  const longest = new Oracle(text, mode).longestAt(text.length);
  return { ...longest, atMost: longest.length, symbols: text.length, complete: true };
};

/** The first pass trims the run to a landmark. */
const LONG = `x${"a".repeat(3000)}yz`;
const SEARCH_BOUND = (2 * 3003 ** 2) / (2 ** 24 - 4) ** 4;
const FOUND = { start: 1, length: 3000, atMost: 3000 };

test.each(MODES)(
  "every family and guarantee in mode %s, in a small ring, by at most four further reads",
  async (mode) => {
    const dice = new Dice(mode.length);
    const texts = FAMILY_NAMES.map((family, seed) => familyText(family, dice.scale(3000), "dna", seed));
    texts.push(rivalsText(9000, 300, "dna", dice));
    const fasta = texts.map((text) => `>same\n${fromCodePoints(text)}\n`).join("");
    const expected = texts.map((text) => truthOf(text, mode));
    for (const guarantee of [{ epsilon: 0.01 }, { epsilon: 1 }, { epsilon: 50 }, { additive: 200 }]) {
      const reopen = vi.fn(() => readInput(fasta, {}, mode));
      const sizes = { ring: 64, intake: 16, step: 256, filterMask: -1 };
      const scanner = new Scanner(
        "realtime",
        resolveOptions({ mode, seed: 1, ...guarantee }),
        Infinity,
        sizes,
      );
      expect(await all(scanner.scan(reopen(), { reopen, reopenQuietly: reopen }))).toMatchObject(expected);
      expect(reopen.mock.calls.length).toBeLessThanOrEqual(5);
    }
  },
);

test.each(ENGINE_NAMES)("an equal palindrome further left is found after %s", async (engine) => {
  const text = `xyz${"a".repeat(61)}${"bcd".repeat(21)}z${"e".repeat(61)}`;
  const [first] = await all(scan(text, { engine, epsilon: 1 }));
  const [second] = await exact(text, { engine, epsilon: 1 });
  expect([first.start, first.length, second.start, second.length]).toEqual([128, 61, 3, 61]);
});

test.each([
  ["a string", LONG],
  ["bytes", Buffer.from(LONG)],
  ["gzip", gzipSync(LONG)],
  ["a Blob", new Blob([LONG])],
  ["an array", [LONG.slice(0, 9), Buffer.from(LONG.slice(9))]],
  ["a function", () => Readable.from([LONG])],
  ["an async function", async () => new Blob([LONG]).stream()],
])("%s can be read again", async (_, input) => {
  expect(await exact(input)).toMatchObject([FOUND]);
});

test("wide symbols, letters and lines", async () => {
  const text = `abc\n${LONG.replaceAll("a", "😀")}\n${LONG.replaceAll("aa", "Ж, ж")}`;
  expect(await exact(text, { lines: true })).toMatchObject([{ length: 1 }, FOUND, { length: 1 }]);
  expect(await exact(text, { lines: true, letters: true })).toMatchObject([
    { length: 1 },
    { length: 1 },
    FOUND,
  ]);
});

test("the input is opened again only for an answer that is not exact, and closed", async () => {
  const streams = [];
  const opener = (text) => () => streams[streams.push(Readable.from([text, "\n", "abba"])) - 1];
  await exact(opener("a".repeat(3000)), { lines: true });
  expect(streams).toHaveLength(1);
  expect(await exact(opener(`${LONG}\n`.repeat(200)), { lines: true })).toHaveLength(201);
  expect(streams.map(({ destroyed }) => destroyed)).toEqual([true, true, true]);
});

test("a warning is given once", async () => {
  const onWarning = vi.fn();
  const input = `>a\n${LONG}\n>b\nAC*-GT\n`;
  await all(scan(`title\n${input}`, { onWarning, format: "fasta" }));
  const once = onWarning.mock.calls.length;
  await exact(`title\n${input}`, { onWarning, format: "fasta" });
  expect([once > 0, onWarning.mock.calls.length]).toEqual([true, 2 * once]);
});

test("the bound adds the search's to the first pass's, and states no chance under a seed or token", async () => {
  const [[first], [drawn]] = [await all(scan(LONG)), await exact(LONG)];
  expect(drawn).toMatchObject({
    boundBasis: "random",
    failureBound: first.failureBound + SEARCH_BOUND,
  });
  for (const fixed of [{ seed: 1 }, { token: drawn.token }])
    expect(await exact(LONG, fixed)).toMatchObject([{ ...FOUND, boundBasis: "fixed", failureBound: 1 }]);
  expect(await exact("abba")).toMatchObject([{ boundBasis: "certain", failureBound: 0 }]);
});

test("a narrowing pass adds its bound too", async () => {
  const reopen = () => readInput(LONG, {}, "any");
  const sizes = { ring: 16, intake: 4, step: 256, filterMask: -1 };
  const scanner = new Scanner("realtime", resolveOptions({ epsilon: 1 }), Infinity, sizes);
  const [[first], [found]] = [
    await all(scan(LONG)),
    await all(scanner.scan(reopen(), { reopen, reopenQuietly: reopen })),
  ];
  expect(found).toMatchObject({ ...FOUND, failureBound: 2 * first.failureBound + SEARCH_BOUND });
});

test("a false first answer is an error", async () => {
  vi.spyOn(RealtimeEngine.prototype, "longest").mockReturnValue({ start: 0, end: 3002, length: 3002 });
  await expect(exact(LONG)).rejects.toThrow("input: fingerprints collided");
});

test("what can be read only once is refused with the remedy", async () => {
  for (const stream of [Readable.from([LONG]), new Blob([LONG]).stream(), [LONG].values()]) {
    expect(() => scan(stream, { exact: true })).toThrow(OptionError);
    expect(() => scan(stream, { exact: true })).toThrow("a function that opens the input anew");
  }
  const stream = Readable.from([LONG]);
  await expect(exact(() => stream)).rejects.toThrow("the same stream twice");
  expect(() => scan(LONG, { exact: true, every: 5 })).toThrow("give either exact or every");
});

test.each([
  ["one symbol", `>a\nAC\n>b\n${LONG.replace("z", "w")}`],
  ["an earlier record", `>a\nAG\n>b\n${LONG}`],
  ["a name", `>a\nAC\n>c\n${LONG}`],
  ["more", `>a\nAC\n>b\n${LONG}A`],
  ["less", `>a\nAC\n>b\n${LONG.slice(0, -1)}`],
  ["nothing", ""],
  ["no sequence", ">a\nAC\n>b\n\u0001"],
])("a change is an error: %s", async (_, later) => {
  const contents = [`>a\nAC\n>b\n${LONG}`, later];
  const error = await exact(() => contents.shift()).catch((error) => error);
  expect([error instanceof InputError, error.message]).toEqual([
    true,
    expect.stringMatching(/^b: the input changed/),
  ]);
});

test("a change is an error for a lazy engine's replay too", async () => {
  const arm = familyText("random", 60_000, "any", 1);
  const text = Buffer.from([...arm, ...arm.toReversed()]);
  expect(await exact(text, { bytes: true })).toMatchObject([{ start: 0, length: 120_000 }]);
  const contents = [Buffer.from(text).fill(1, 5, 6), text];
  await expect(exact(() => contents.shift(), { bytes: true })).rejects.toThrow("the input changed");
});
