// This file checks that `failureBound` has the moduli, points and tests of the Coq theorem `failure_bound`.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { additive } from "../../core/guarantee.js";
import { drawPoints } from "../../core/seed.js";
import { makeEngine, settingsFor } from "../../scan/engines.js";

const read = (file) => readFileSync(new URL(`../coq/${file}`, import.meta.url), "utf8");
const figures = read("Examples/Risks.v");

function primeOf(engine) {
  const [, bits, less] = read("Model/Chance.v").match(`${engine}_prime := 2 \\^ (\\d+) - (\\d+)\\.`);
  return 2n ** BigInt(bits) - BigInt(less);
}

/** The engine's bound on runs of two letters, times the number of its points in the model. */
function numerator(name, mode, error, runs) {
  const engine = makeEngine(name, settingsFor(name, { mode, guarantee: additive(error), seed: 1 }));
  engine.pushAll(Uint8Array.from(runs.flatMap((length, index) => Array(length).fill(index % 2))));
  return engine.failureBound() * Number((primeOf(name) - 1n) ** (name === "reference" ? 1n : 3n));
}

test("reference and optimized add up the tests that the model makes", () => {
  const cases = [...figures.matchAll(/: (\w+)_risk mode_(\w+) (\d+) \[(.*)\] = (\d+)%Z/g)];
  expect(cases.length).toBe(4);
  for (const [line, name, mode, error, runs, risk] of cases) {
    expect(numerator(name, mode, Number(error), runs.split(";").map(Number)), line).toBeCloseTo(+risk, 3);
  }
});

test("realtime counts five tests a step, once its answer is long", () => {
  expect(numerator("realtime", "any", 0, [1000])).toBeCloseTo((5 * 1000 * 999) / 2, 3);
});

test("points are the digits that the model takes", () => {
  const [, points] = figures.match(/digits realtime_prime 4 \(3 \^ 121\) = \[(.*)\]/);
  expect(drawPoints({ seed: 0, bits: 3n ** 121n }, primeOf("realtime"), 4).join("; ")).toBe(points);
});
