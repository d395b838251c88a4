// Each invariant is shown a state that breaks it and nothing before it.

import { expect, test } from "vitest";
import { multiplicative } from "../../../core/guarantee.js";
import { toSymbols } from "../../../core/mode.js";
import { OptimizedEngine } from "../../../optimized/engine.js";
import { Lockstep } from "../lockstep.js";
import { INVARIANTS } from "./rules.js";

const STEP = 300;
const PLAN = { mode: "even", guarantee: multiplicative(0.1), seed: 1, engines: ["optimized"], deep: true };

/** Lets `tamper` change what the inspector is shown at each step from `from` on. */
function firstViolation(tamper, { from = STEP, text = "a".repeat(STEP + 9), hides = () => false } = {}) {
  const make = (_, settings, probe) => {
    let now = 1;
    let shown = [];
    const engine = new OptimizedEngine(settings, {
      read: (position) => probe.read(position),
      ran: (centre, succeeded) => (now >= from && hides(centre)) || probe.ran(centre, succeeded),
      merged: (halves, result) => probe.merged(halves, result),
      stepped() {
        shown = [...OptimizedEngine.prototype.segments.call(engine)];
        const dense = shown.find(({ kind, start }) => kind === "dense" && start >= STEP / 2);
        const sparse = shown.find(({ kind, start }) => kind === "sparse" && start >= STEP / 2);
        // The inspector checks the fixed parts of a segment again when it is shown another object.
        const replace = (old, changes) => {
          const { start, size, kind, centres, period, anchor, levels } = old;
          shown[shown.indexOf(old)] = { start, size, kind, centres, period, anchor, levels, ...changes };
        };
        if (now++ >= from) tamper({ probe, shown, dense, sparse, replace });
        probe.stepped();
      },
    });
    engine.segments = () => shown;
    return engine;
  };
  return new Lockstep(toSymbols("even", text), PLAN, make).advance().violation;
}

const withLevel = ({ dense, replace }, change) => {
  const { level, block, run } = dense.levels[0];
  replace(dense, { levels: [{ level, block, run, ...change(run, block) }] });
};

const TAMPERINGS = [
  ["partition", ({ sparse, replace }) => replace(sparse, { size: 2 * sparse.size })],
  ["partition", ({ shown }) => shown.push(shown.at(-1))],
  ["lifespan", ({ probe }) => probe.merged([{ kind: "sparse" }], { kind: "sparse", start: 280, size: 8 })],
  ["lifespan", ({ probe }) => probe.merged([{ kind: "sparse" }], { kind: "sparse", start: 256, size: 8 })],
  ["live centre", ({ shown }) => shown.pop()],
  ["live centre", ({ dense, replace }) => replace(dense, { anchor: dense.start + dense.size - 1 })],
  ["live centre", ({ dense, replace }) => replace(dense, { period: 4 })],
  ["sparse list", ({ sparse, replace }) => replace(sparse, { centres: [...sparse.centres, sparse.start] })],
  ["sparse list", ({ shown, replace }) => replace(shown.at(-1), { centres: [STEP - 1, 200] })],
  ["period", ({ dense, replace }) => replace(dense, { period: dense.size })],
  ["period", ({ dense, replace }) => replace(dense, { period: 3 })],
  ["period", ({ dense, replace }) => replace(dense, { period: 2 }), { text: "abba".repeat(STEP) }],
  [
    "period",
    ({ dense, replace }) => replace(dense, { anchor: dense.anchor + 1 }),
    { text: "abba".repeat(STEP) },
  ],
  ["buffer", ({ dense }) => dense.buffer.centres.pop()],
  ["buffer", ({ dense }) => dense.buffer.centres.reverse()],
  ["buffer", ({ dense }) => dense.buffer.centres.fill(STEP - 1, 0, 1)],
  ["run ends", (view) => withLevel(view, (run, block) => ({ run: { ...run, left: run.left + block } }))],
  ["run ends", (view) => withLevel(view, (run, block) => ({ run: { ...run, left: run.left - block } }))],
  ["run ends", (view) => withLevel(view, (run, block) => ({ run: { ...run, right: run.right + block } }))],
  ["run ends", (view) => withLevel(view, (run, block) => ({ run: { ...run, right: run.right - block } }))],
  ["levels", ({ dense, replace }) => replace(dense, { levels: Array(5).fill(dense.levels[0]) })],
  ["levels", (view) => withLevel(view, () => ({ run: undefined }))],
  ["levels", (view) => withLevel(view, (_, block) => ({ block: block / 2 }))],
  ["read", ({ probe }) => probe.read(STEP - 169)],
  ["read", ({ probe }) => probe.read(STEP + 1)],
  ["read", ({ probe }) => probe.read(-64)],
  ["process", ({ probe }) => probe.ran(STEP - 1, true)],
  ["process", ({ probe }) => probe.ran(STEP - 49, true)],
  ["process", ({ probe }) => probe.ran(STEP - 2, false), { hides: (centre) => centre === STEP - 2 }],
  ["leftmost five", () => {}, { hides: (centre) => centre === STEP - 2 }],
  ["few processes", ({ dense, replace }) => replace(dense, { levels: [] })],
  ["slow model", ({ shown, replace }) => replace(shown.at(-1), { centres: [STEP - 1, STEP - 1] })],
];

test("nothing is reported when nothing is changed, or when the oldest ghost is read", () => {
  expect(
    firstViolation(({ dense, replace }) => replace(dense, {}), { text: "a".repeat(STEP) }),
  ).toBeUndefined();
  expect(firstViolation(({ probe }) => probe.read(STEP - 167), { text: "a".repeat(STEP) })).toBeUndefined();
});

test.each(TAMPERINGS.map(([rule, tamper, options]) => ({ rule, tamper, options })))(
  "$rule catches tampering %#",
  ({ rule, tamper, options }) => {
    expect(firstViolation(tamper, options)).toMatchObject({ step: STEP, engine: "optimized", rule });
  },
);

test("every invariant is tampered with", () => {
  expect(new Set(TAMPERINGS.map(([rule]) => rule))).toEqual(new Set(INVARIANTS));
});
