import fc from "fast-check";
import { expect, test } from "vitest";
import { codePoints } from "../core/code-points.js";
import { createEngine, InputError, OptionError, PalstreamError } from "../index.js";

function answerTo(chunks, options = {}) {
  const engine = createEngine({ seed: 1, ...options });
  for (const chunk of chunks) engine.push(chunk);
  const { start, end, length, atMost } = engine.answer();
  return { symbols: engine.symbols, start, end, length, atMost };
}

test.each(["reference", "optimized", "realtime"])("%s takes strings, code points and arrays", (engine) => {
  const chunks = ["xy", 97, [98], new Uint8Array([98, 97]), "", "z"];
  expect(answerTo(chunks, { engine })).toEqual({ symbols: 7, start: 2, end: 6, length: 4, atMost: 4 });
  expect(answerTo([], { engine })).toEqual({ symbols: 0, start: 0, end: 0, length: 0, atMost: 0 });
});

test("how a string is cut never changes the answer, even inside a surrogate pair", () => {
  const texts = fc.string({ unit: fc.constantFrom("😀", "😁", "a", "Ā", "\0"), maxLength: 30 });
  const property = fc.property(texts, (text) => {
    expect(answerTo(text.split(""))).toEqual(answerTo([text]));
    expect(answerTo([text]).symbols).toBe([...text].length);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("in dna mode, case and U do not matter", () => {
  expect(answerTo(["NgaA", "UUc"], { mode: "dna" })).toMatchObject({ start: 1, length: 6 });
});

test("a chunk with a bad symbol is refused whole, and the engine goes on", () => {
  const engine = createEngine({ mode: "dna" });
  engine.push("GAA");
  expect(() => engine.push("TTX")).toThrow('"X" (U+0058) at position 5 is not a DNA or RNA base');
  engine.push("TTC");
  expect(engine.answer().length).toBe(6);
});

test.each([[-1], [[1.5]], [["a"]], [null], [{}]])("push(%j) is an InputError", (chunk) => {
  expect(() => createEngine().push(chunk)).toThrow(InputError);
});

test("half a surrogate pair cannot be followed by numbers", () => {
  expect(() => answerTo(["a\ud83d", 97])).toThrow(/half a surrogate pair/);
});

test.each([{ engine: "exact" }, { additive: -1 }, { additive: 1, epsilon: 1 }])(
  "%o is an OptionError",
  (options) => {
    expect(() => createEngine(options)).toThrow(OptionError);
    expect(() => createEngine(options)).toThrow(PalstreamError);
  },
);

test("the seed is reported, and the default guarantee is ε = 0.01", () => {
  expect(createEngine({ seed: 7 }).seed).toBe(7);
  const text = `x${"a".repeat(5000)}y`;
  expect(answerTo([text])).toEqual(answerTo([text], { epsilon: 0.01 }));
  expect(answerTo([text])).not.toEqual(answerTo([text], { epsilon: 0.1 }));
});

test.each(["reference", "optimized", "realtime"])("after reset, %s answers as a new one would", (engine) => {
  const finder = createEngine({ engine, epsilon: 0.5 });
  const { token } = finder;
  for (const text of [`😀${"a".repeat(700)}\ud83d`, "\ude00xyabbaz", "", `b${"a".repeat(300)}`]) {
    const fresh = createEngine({ engine, epsilon: 0.5, token });
    finder.reset();
    for (const one of [finder, fresh]) one.push(text);
    const { start, end, atMost } = fresh.answer();
    expect(finder.answer()).toMatchObject({ start, end, atMost });
    expect([finder.symbols, finder.token]).toEqual([fresh.symbols, token]);
  }
});

test.each([10, 100, 5000])("strings of %i letters or so give the symbols that arrays do", (count) => {
  for (const [last, mode] of [
    ["c", "any"],
    ["é", "any"],
    ["ā", "any"],
    ["u", "dna"],
  ]) {
    const text = `g${last}${"aT".repeat(count / 2)}a${last}`;
    expect(answerTo([text], { mode })).toEqual(answerTo([codePoints(text)], { mode }));
  }
  expect(() => answerTo([`${"A".repeat(count)}é`], { mode: "dna" })).toThrow(`at position ${count} is not`);
});

test.each(["\ud83d", "T\ud83d", "\ude00", "😀"])("a dna engine refuses %j, and goes on", (chunk) => {
  const engine = createEngine({ mode: "dna" });
  engine.push("GAA");
  expect(() => engine.push(chunk)).toThrow("is not a DNA or RNA base");
  engine.push([84]);
  engine.push("TC");
  expect(engine.answer()).toMatchObject({ start: 0, end: 6 });
});
