import { afterEach, expect, test, vi } from "vitest";
import { multiplicative } from "../../../core/guarantee.js";
import { span } from "../../../core/span.js";
import { Landmarks } from "../../../optimized/landmarks.js";
import { PeriodicRun } from "../../../optimized/periodic-run.js";
import { Sketch } from "../../../optimized/sketch.js";
import { RealtimeEngine } from "../../../scan/realtime/engine.js";
import { Kernel } from "../../../scan/realtime/kernel.js";
import { shrinkFailure } from "../../subjects/index.js";
import { runLargeCase } from "./check.js";

const problem = { mode: "even", guarantee: multiplicative(0.1), seed: 1 };
const run = (input, isDeep) => runLargeCase({ ...problem, input }, isDeep);
const feeding = { chunk: 1, lazy: false };
const from = 2 ** 33 + 2 ** 17 - 8;
const folds = [
  [2 ** 34, 1],
  [10, 2],
  [4, 2 ** 17],
];
const folded = (engine) => ({
  kind: "folded",
  engine,
  line: [5, 6, 7],
  folds,
  from,
  to: from + 16,
  ...feeding,
});
const moves = [
  ["noise", 70_000, 97, 4, 1],
  ["mirror", 300, 0],
  ["noise", 100, 97, 4, 2],
];
const long = (engine) => ({ kind: "long", engine, from: 0, moves, ...feeding, chunk: 1000 });
const calls = {
  kind: "calls",
  calls: [
    ["gcd", 89, 55],
    ["levels", 3],
    ["landmarks", 12, 64, 70_000],
  ],
};

/** Passes the results of a method through `change`. */
function plant(owner, method, change) {
  const original = owner.prototype[method];
  const faulty = function (...operands) {
    return change.call(this, original.apply(this, operands));
  };
  owner.prototype[method] = faulty;
  undo.push(() => Object.assign(owner.prototype, { [method]: original }));
}
const undo = [];
afterEach(() => {
  for (const restore of undo.splice(0)) restore();
  vi.restoreAllMocks();
});

const cutStart = (bits) => () =>
  plant(RealtimeEngine, "longest", ({ start, end }) => span(start % 2 ** bits, end));
function spoilInbox(isWide) {
  this.byteInbox[0] += 8;
  return isWide;
}
const cutMirror = () => plant(Sketch, "mirror", (mirror) => mirror % 2 ** 32);

test.each([
  ["longest", folded("realtime"), cutStart(32)],
  ["longest", long("realtime"), cutStart(16)],
  ["longest", { ...long("realtime"), from: 2 ** 32 - 9 }, cutStart(32)],
  ["process", folded("optimized"), cutMirror],
  [
    "run ends",
    folded("optimized"),
    () => vi.spyOn(PeriodicRun.prototype, "follow").mockImplementation(() => {}),
  ],
  [
    "read",
    folded("optimized"),
    () => plant(Landmarks, "reach", (reach) => reach + 2 * reach * Number(reach > 2 ** 12)),
  ],
  ["process", folded("optimized"), () => plant(Landmarks, "isLandmark", () => true)],
  ["levels", calls, () => plant(Landmarks, "reach", (reach) => reach + 1)],
  ["crash", calls, () => plant(Landmarks, "highestLevel", (level) => level % 12)],
  ["rings", { ...folded("realtime"), folds: [] }, () => plant(Kernel, "splitWords", spoilInbox)],
  ["lazy", { ...folded("realtime"), folds: [] }, () => plant(RealtimeEngine, "hasLostTrack", () => true)],
])("a case passes, and breaks the rule %j once a fault is planted %#", (rule, input, fault) => {
  expect(run(input).violation).toBeUndefined();
  fault();
  expect(run(input).violation?.rule).toBe(rule);
});

test("it reports how far it got", () => {
  expect(run(folded("optimized"))).toMatchObject({
    steps: 16,
    marks: ["position past 2^32"],
    greatest: { position: from + 16, period: 4, level: expect.toSatisfy((level) => level > 10) },
  });
});

test("with no look inside, a fault shows in an answer", () => {
  expect(run(folded("optimized"), false).violation).toBeUndefined();
  cutMirror();
  expect(run(folded("optimized"), false).violation.rule).toMatch(/suffix|longest|crash/);
});

test("a large case shrinks to the threshold of its fault", async () => {
  cutStart(32)();
  const input = folded("realtime");
  const judge = (next) => run(next).violation;
  const fuzzCase = { subject: "engine", ...problem, input: input };
  const shrunk = (await shrinkFailure({ fuzzCase, violation: judge(input) })).fuzzCase.input;
  expect(shrunk.folds).toHaveLength(1);
  expect(shrunk.to - shrunk.from).toBeLessThan(2);
  expect(shrunk.to).toBeLessThan(from);
  expect(judge(shrunk).rule).toBe("longest");
});
