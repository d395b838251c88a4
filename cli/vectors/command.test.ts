import { expect, test } from "vitest";
import { toSymbols } from "../../core/mode.js";
import { loadSuite } from "../../fuzz/vectors/node-suite.js";
import { vectorOf } from "../../fuzz/vectors/vector.js";
import { longestPalindrome } from "../../index.js";
import { ReferenceEngine } from "../../reference/engine.js";
import { palstream } from "../testing/run.js";

const suite = await loadSuite();
const named = (name) => vectorOf(suite.find((suiteCase) => suiteCase.name === name));

test("it prints one line for each case of a mode, and a second reading gives the same", async () => {
  const { json, code } = await palstream(["vectors", "--mode", "dna"]);
  const printed = json();
  expect([code, printed.length]).toEqual([0, suite.filter(({ mode }) => mode === "dna").length]);
  for (const vector of printed.filter((_, index) => index % 8 === 0))
    expect(named(vector.name)).toEqual(vector);
  expect(printed.flatMap(({ marks }) => marks)).toContain("full + full");
  expect((await palstream(["vectors", "--mode", "odd"])).code).toBe(2);
});

test("version 1 of the format stays as it is", () => {
  expect(JSON.stringify(named("trap/dna/9"))).toBe(
    '{"format":"palstream-vector","version":1,"name":"trap/dna/9","mode":"dna","guarantee":{"additive":0},' +
      '"scheme":{"base":2,"size":12,"top":0},"marks":[],"text":"GAAttc",' +
      '"longest":[0,0,0,2,4,6],"reference":[0,0,0,2,4,6],"suffix":[0,0,0,2,4,6]}',
  );
});

test("names are unique, and every part of the suite is there", () => {
  const names = suite.map(({ name }) => name);
  expect(new Set(names).size).toBe(names.length);
  expect(new Set(names.map((name) => name.split("/")[0]))).toEqual(
    new Set(["trap", "edge", "family", "corpus"]),
  );
});

test("the answers are those of the reference engine itself, and of another exact search", () => {
  for (const suiteCase of suite.filter(({ text }, index) => text.length <= 200 && index % 3 === 0)) {
    const { name, text, mode, scheme, longest, reference, suffix } = vectorOf(suiteCase);
    const engine = new ReferenceEngine({ mode, scheme: { ...scheme, top: scheme.top ?? Infinity }, seed: 1 });
    const steps = Array.from(toSymbols(mode, text), (symbol) => {
      engine.push(symbol);
      return [engine.longest().length, engine.suffix().length];
    });
    expect(
      reference.map((length, at) => [length, suffix[at]]),
      name,
    ).toEqual(steps);
    expect(longest.at(-1) ?? 0, name).toBe(longestPalindrome(text, { mode }).length);
  }
});

test.each(["any/additive-14", "any/epsilon-0.1", "even/epsilon-4", "dna/additive-6"])(
  "under %s, an edge case's start is just kept or just dropped",
  (settings) => {
    const shortfall = ({ longest, reference }) => longest.at(-1) - reference.at(-1);
    expect(shortfall(named(`edge/${settings}/level-1-kept`))).toBe(0);
    expect(shortfall(named(`edge/${settings}/level-1-dropped`))).toBeGreaterThan(0);
  },
);
