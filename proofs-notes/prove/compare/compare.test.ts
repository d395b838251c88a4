import { expect, test } from "vitest";
import { compare } from "./comparison.js";
import { EXACT_PASSES } from "./exact.js";
import { compareModels } from "./index.js";
import { REALTIME } from "./realtime.js";
import { exactStandIn, realtimeStandIn } from "./testing/stand-in.js";

function prepared(comparison, count, standIn) {
  const inputs = comparison.draw(1, count);
  const lines = inputs.map((input) => JSON.stringify(standIn(input)));
  return { comparison, inputs, lines };
}

const realtime = prepared(REALTIME, 12, realtimeStandIn);
const exact = prepared(EXACT_PASSES, 36, exactStandIn);

const run = ({ comparison, inputs, lines }) => compare(comparison, inputs, () => lines).join("\n");

/** The same comparison, with a change to what the model says of the first case that `change` applies to. */
function withModel({ lines, ...rest }, applies, change) {
  const results = lines.map((line) => JSON.parse(line));
  change(results.find(applies));
  return { ...rest, lines: results.map((result) => JSON.stringify(result)) };
}

const isSearched = ({ intakes }) => intakes.length > 1;

test("code that equals its model passes, with its counts and its planted faults in the report", () => {
  expect(run(realtime)).toMatch(/On 12 fresh cases.*\d+ have an answer that changes if.*each of 5 planted/s);
  expect(run(exact)).toMatch(/On 36 fresh cases.*\d+ have a pass that narrows.*each of 4 planted/s);
});

test.each([
  ["the fingerprint at 256", withModel(realtime, Boolean, (model) => model.checkpoints[1][6]++)],
  ["the longest palindrome", withModel(realtime, Boolean, (model) => model.longest.at(-1)[0]++)],
  ["the bounds of the search", withModel(exact, isSearched, (model) => model.bounds[1]++)],
  ["intake 2", withModel(exact, isSearched, (model) => model.intakes[1].hashes[1]++)],
  ["intake 1", withModel(exact, isSearched, (model) => model.intakes[0].tests++)],
  ["the number of intakes", withModel(exact, isSearched, (model) => model.intakes.push({}))],
  ["the answer", withModel(exact, isSearched, (model) => model.answer[0]++)],
])("a difference in %s fails the comparison", (what, changed) => {
  expect(() => run(changed)).toThrow(`differs from its model in ${what}: the model has`);
});

test("a path that no case reaches fails the comparison", () => {
  const lines = realtime.lines.map((line) => line.replace('"refused":1', '"refused":0'));
  expect(() => run({ ...realtime, lines })).toThrow(/too few cases .* fails the full test: 0 of 12/);
});

test("cases that are too short for fingerprints fail the comparison, even if some are long enough", () => {
  const inputs = realtime.inputs.map((input, index) =>
    index < 4 ? input : { ...input, text: input.text.slice(0, 300), cuts: [300] },
  );
  const lines = inputs.map((input) => JSON.stringify(realtimeStandIn(input)));
  expect(() => run({ ...realtime, inputs, lines })).toThrow(/too few cases .* are spoilt: [1-4] of 12/);
});

test("a planted fault that goes unnoticed fails the comparison", () => {
  const comparison = { ...EXACT_PASSES, faults: { "a fault that does nothing": () => {} } };
  expect(() => run({ ...exact, comparison })).toThrow("accepts a fault that does nothing");
});

test("a model that prints nothing fails the stage", () => {
  expect(() => compareModels({ run: () => "" }, 1, () => {})).toThrow(
    /real-time engine answered 0 of \d+ cases/,
  );
});
