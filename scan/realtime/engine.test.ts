import { describe, expect, test } from "vitest";
import { MODES, toSymbols } from "../../core/mode.js";
import { FAMILY_NAMES, familyText } from "../../fuzz/cases/families/index.js";
import { ReferenceEngine } from "../../reference/engine.js";
import { INBOX_SYMBOLS } from "./constants.js";
import { PRIME } from "./engine.js";
import { engineFor, expectDefinition, filterCollision } from "./testing/harness.js";

const bytes = (text) => new TextEncoder().encode(text);

function longestOf(options, ...chunks) {
  const engine = engineFor(options);
  for (const chunk of chunks) engine.pushAll(chunk);
  return engine.longest();
}

test.each([
  ["any", "", 0, 0],
  ["any", "xyabcbaz", 2, 7],
  ["any", "abaxcdc", 0, 3],
  ["even", "abcbaxyyx", 5, 9],
  ["dna", "AAAAAAAACGAATTCGG", 8, 16],
  ["dna", "GANNTC", 0, 0],
  ["any", "x😀a😀y", 1, 4],
  ["any", "\u0161b\u0261", 0, 1],
  ["any", "\u{10061}b\u{20061}", 0, 1],
])("in mode %s, %j has its longest at [%i, %i)", (mode, text, start, end) => {
  expect(longestOf({ mode }, toSymbols(mode, text))).toEqual({ start, end, length: end - start });
});

test.each(MODES)("equals the reference at every step in mode %s", (mode) => {
  const engine = engineFor({ mode });
  const reference = new ReferenceEngine({ mode, scheme: engine.scheme, seed: 2 });
  for (const symbol of familyText("balanced", 400, mode, 1)) {
    engine.push(symbol);
    reference.push(symbol);
    expect(engine.longest()).toEqual(reference.longest());
  }
});

// At ε = 1 the window reaches back 1,536 symbols, and on the sparse schemes 512, so these texts outgrow it.
describe.each([
  { epsilon: 1 },
  { epsilon: 0.1 },
  { epsilon: 1e-300 },
  { epsilon: 2 },
  { epsilon: 16 },
  { epsilon: 1e300 },
  { error: 0 },
  { error: 30 },
  { error: 510 },
  { error: 1022 },
])("on %o", (guarantee) => {
  test.each(MODES)("any chunks give the definition's answers in mode %s", (mode) => {
    const first = MODES.indexOf(mode) + Math.round(Math.log2(guarantee.epsilon ?? guarantee.error + 1));
    for (const [index, longestChunk] of [2, 40, 600, 600, 9000].entries()) {
      const family = FAMILY_NAMES.at((5 * first + index) % FAMILY_NAMES.length);
      const text = familyText(family, longestChunk === 2 ? 2500 : 7000, mode, index);
      expectDefinition(engineFor({ ...guarantee, mode }), text, mode, longestChunk);
    }
  });
});

test.each([INBOX_SYMBOLS - 1, INBOX_SYMBOLS, INBOX_SYMBOLS + 1, 2 * INBOX_SYMBOLS + 7])(
  "takes a chunk of %i symbols whole",
  (length) => {
    const text = new Uint8Array(length).map((_, index) => index % 7).fill(9, -5);
    for (const chunk of [text, new Uint32Array(text)]) {
      expect(longestOf({}, chunk)).toEqual({ start: length - 5, end: length, length: 5 });
    }
  },
);

test("bytes and code points may alternate", () => {
  const chunks = [bytes("xab"), toSymbols("any", "€c"), toSymbols("any", "€"), bytes("bay")];
  expect(longestOf({}, ...chunks)).toEqual({ start: 1, end: 8, length: 7 });
});

test("a first wide symbol may come after the window has wrapped", () => {
  const half = familyText("random", 6000, "any", 1);
  const text = Uint32Array.of(...half, 0x10ffff, ...half.toReversed());
  expectDefinition(engineFor(), text, "any", 600);
});

test.each([2047, 2048, 2049])(
  "a palindrome of twice %i symbols may end at either edge of a brick",
  (radius) => {
    for (const middle of [[], [0x61]]) {
      const half = familyText("random", radius, "any", 1);
      const text = Uint8Array.of(...half, ...middle, ...half.toReversed(), 0x62, 0x63);
      expect(longestOf({}, text)).toEqual({ start: 0, end: text.length - 2, length: text.length - 2 });
    }
  },
);

test.each([104, 40_000])("a span of %i that passes the filter falsely is not taken", (length) => {
  const text = filterCollision(length);
  const [fooled, unfooled] = [text, text.with(0, text[0] + 1)].map((whole) => {
    const engine = engineFor({ epsilon: length > 399 ? 0.05 : 1 });
    engine.pushAll(whole);
    return engine;
  });
  expect(fooled.longest()).toEqual(unfooled.longest());
  expect(fooled.longest().length).toBeLessThan(length - 5);
  // It got a full test, so the filter was indeed fooled.
  expect(fooled.ops()).toBeGreaterThan(unfooled.ops());
});

describe("reset", () => {
  test.each(MODES)("leaves nothing of the last stream in mode %s", (mode) => {
    const engine = engineFor({ mode });
    for (const [seed, family] of ["huge", "run", "zimin", "huge", "random", "periodic"].entries()) {
      expectDefinition(engine, familyText(family, seed % 2 ? 200 : 3000, mode, seed), mode, 300);
      engine.reset();
      expect([engine.symbols, engine.longest().end, engine.failureBound()]).toEqual([0, 0, 0]);
    }
  });

  test("leaves wide symbols apart that share their lowest byte", () => {
    const engine = engineFor();
    for (const _ of [1, 2]) {
      engine.reset();
      engine.pushAll(toSymbols("any", "\u0161b\u0261"));
      expect(engine.longest().length).toBe(1);
    }
  });

  test("keeps the memory, and makes narrow symbols cheap again", () => {
    const engine = engineFor();
    const fresh = engineFor();
    engine.pushAll(new Uint32Array(5000).fill(0x20ac));
    const words = engine.words();
    engine.reset();
    for (const each of [engine, fresh]) each.pushAll(bytes("abc".repeat(100)));
    expect([engine.words(), engine.ops()]).toEqual([words, fresh.ops()]);
  });
});

describe("costs", () => {
  test("a step's operations are counted, against a budget that does not grow with the stream", () => {
    const engine = engineFor({ epsilon: 0.01 });
    expect([engine.ops(), engine.opsBudget()]).toEqual([0, 1760]);
    engine.push(0x61);
    expect(engine.ops()).toBe(5);
    engine.pushAll(new Uint8Array(254).fill(0x61));
    engine.push(0x61);
    engine.pushAll(new Uint8Array());
    expect(engine.ops()).toBe(25);
  });

  test.each([
    [{ epsilon: 1 }, 0, 0x61, 1192, 1264],
    [{ epsilon: 1 }, 256, 0x61, 1192, 1264],
    [{ epsilon: 1 }, 5000, 0xff, 1833, 3141],
    [{ epsilon: 1 }, 5000, 0x100, 2865, 3141],
    [{ error: 0 }, 5000, 0x61, 2401, 4457],
    [{ error: 2000 }, 5000, 0x61, 1833, 3099],
  ])("on %o, %i times symbol %i take %i words of %i", (options, length, symbol, words, budget) => {
    const engine = engineFor(options);
    engine.pushAll(new Uint32Array(length).fill(symbol));
    expect([engine.words(), engine.wordsBudget()]).toEqual([words, budget]);
  });
});

describe("the field", () => {
  test("has a prime of which 2 is no cube", () => {
    for (let divisor = 2; divisor ** 2 <= PRIME; divisor++) if (PRIME % divisor === 0) expect.unreachable();
    let power = 1n;
    for (const bit of ((PRIME - 1) / 3).toString(2)) power = ((power * power) << BigInt(bit)) % BigInt(PRIME);
    expect([PRIME, PRIME % 3, power === 1n]).toEqual([1_073_741_719, 1, false]);
  });

  test.each([
    [undefined, (PRIME - 1) ** 3],
    [1009, 1008],
    [2 ** 31 - 1, PRIME - 1],
  ])("with the prime %s injected has %d points", (prime, points) => {
    const engine = engineFor({ prime, certain: 0 });
    engine.pushAll(bytes("abcdefghij"));
    expect(engine.failureBound()).toBe(225 / points);
  });

  test("once injected, alone decides what is a palindrome", () => {
    // Modulo 3 every point has x² = 1, so the first symbol and the last can cancel.
    const text = new Uint8Array(201).fill(2).fill(1, 100, 101).fill(1, 99, 100).fill(0, 97, 98);
    const lengths = [3, undefined].map((prime) => longestOf({ error: 0, prime, certain: 0 }, text).length);
    expect(lengths).toEqual([201, 100]);
  });
});
