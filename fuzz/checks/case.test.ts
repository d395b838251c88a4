import fc from "fast-check";
import { expect, test } from "vitest";
import { additive } from "../../core/guarantee.js";
import { toSymbol, toSymbols } from "../../core/mode.js";
import { makeEngine } from "../../scan/engines.js";
import { patternCases } from "../cases/arbitraries.js";
import { decodeCase } from "../cases/short.js";
import { judgeCase } from "../subjects/index.js";
import { runCase } from "./case.js";
import { Lockstep } from "./lockstep.js";

const caseOf = (text, cuts = []) => ({
  text: toSymbols("any", text),
  mode: "any",
  guarantee: additive(2),
  seed: 1,
  cuts,
});

test("generated cases pass the deep check", () => {
  const passes = (fuzzCase) => {
    const { violation, steps } = judgeCase(fuzzCase);
    expect(violation).toBeUndefined();
    expect(steps).toBe(fuzzCase.input.text.length);
  };
  fc.assert(fc.property(patternCases(), passes), { seed: 1, numRuns: 40 });
});

test("any bytes decode into valid symbols and ordered cuts", () => {
  const isValid = (bytes) => {
    const { mode, input } = decodeCase(bytes);
    const { text, cuts } = input;
    const areSymbols = text.every((symbol, at) => toSymbol(mode, symbol, at) === symbol);
    return areSymbols && text.length <= 4096 && cuts.every((cut, at) => cut > (cuts[at - 1] ?? 0));
  };
  fc.assert(fc.property(fc.uint8Array({ maxLength: 60, size: "max" }), isValid), { seed: 1, numRuns: 300 });
});

test("fast-check shrinks a failing case", () => {
  const { counterexample } = fc.check(
    fc.property(patternCases(), ({ input }) => input.text.length < 100),
    { seed: 1 },
  );
  expect(counterexample[0].input.text.length).toBeLessThanOrEqual(128);
});

test("an error thrown in a check is a violation", () => {
  const { violation } = runCase({ ...caseOf("abc"), guarantee: undefined });
  expect(violation).toMatchObject({ rule: "crash", found: expect.stringContaining("TypeError") });
});

/** Checks `realtime` alone, after `spoil` has had each copy of it. */
function checkSpoiled(spoil, plan) {
  const { text, ...problem } = caseOf("xabcdcbay", [2, 2, 5]);
  const make = (name, settings) => spoil(makeEngine(name, settings));
  return new Lockstep(text, { ...problem, engines: ["realtime"], ...plan }, make).advance().violation;
}

test.each([
  ["drops a symbol", (chunk) => chunk.subarray(1), { step: 2, rule: "chunks", found: "1" }],
  [
    "changes the symbols",
    (chunk) => chunk.map(() => 0x61),
    { step: 2, rule: "chunks", found: "2 at [0, 2)" },
  ],
  ["fails on an empty chunk", (chunk) => (chunk.length ? chunk : Uint8Array.of(1)), { step: 2, found: "3" }],
  ["fails on the last chunk", (chunk) => (chunk.length === 4 ? chunk.subarray(1) : chunk), { step: 9 }],
])("the twin catches a pushAll that %s", (_, change, expected) => {
  const spoil = (engine) => {
    const pushAll = engine.pushAll.bind(engine);
    const push = engine.push.bind(engine);
    return Object.assign(engine, { push, pushAll: (chunk) => pushAll(change(chunk)) });
  };
  expect(checkSpoiled(spoil)).toMatchObject(expected);
});

test("without the reference, only the deep check sees an answer that is close but not equal", () => {
  const lazy = (engine) => {
    const longest = engine.longest.bind(engine);
    return Object.assign(engine, {
      longest: () => (engine.symbols === 2 ? { start: 1, end: 2, length: 1 } : longest()),
    });
  };
  expect(checkSpoiled(lazy)).toBeUndefined();
  expect(checkSpoiled(lazy, { deep: true })).toMatchObject({ step: 2, rule: "longest" });
});
