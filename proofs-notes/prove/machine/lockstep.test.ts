import { afterEach, expect, test, vi } from "vitest";
import { binaryScheme } from "../../../core/scheme.js";
import { SuccessBuffer } from "../../../optimized/buffer.js";
import { Fingerprints } from "../../../optimized/fingerprints.js";
import { PeriodicRun } from "../../../optimized/periodic-run.js";
import { collidingCases, denseCases } from "../cases.js";
import { MachineEngine } from "./engine.js";
import { requireCollisions, requireSameStates } from "./lockstep.js";

const oneLetter = { mode: "even", choice: ["additive", 0], text: Array(92).fill(97) };

afterEach(() => vi.restoreAllMocks());

test("the optimized engine has the Coq machine's counts and whole state, at the real modulus", () => {
  expect(requireSameStates(denseCases(1, 18, 700), 1).symbolsWithRun).toBeGreaterThan(2000);
});

test("the two also go wrong in the same way when fingerprints collide", () => {
  const cases = collidingCases(1, 4, 300);
  expect(requireCollisions(cases, 1)).toBeGreaterThan(0);
  requireSameStates(cases, 1);
});

test("the machine is an engine, and holds the segment that Examples/Dense.v computes", () => {
  const machine = new MachineEngine({
    mode: "even",
    scheme: binaryScheme({ kind: "additive", error: 0 }),
    seed: 1,
  });
  machine.pushAll(Uint8Array.from(oneLetter.text));
  expect([machine.suffix().length, machine.longest().length, machine.failureBound()]).toEqual([92, 92, 1]);
  expect(machine.outline().segments.find(({ start }) => start === 48)).toMatchObject({
    size: 8,
    centres: [54, 53, 52, 51, 50],
    anchor: 48,
    period: 2,
    levels: [{ level: 0, run: { left: 0, right: 92 } }],
  });
});

test("a run that is not kept up is found, with its step and its segment", () => {
  vi.spyOn(PeriodicRun.prototype, "follow").mockImplementation(() => {});
  expect(() => requireSameStates([oneLetter], 1)).toThrow(/symbol \d+: the machine has "segment .* run /);
});

test("an engine that leaves one kind of work out of its count is found", () => {
  const { add } = SuccessBuffer.prototype;
  vi.spyOn(SuccessBuffer.prototype, "add").mockImplementation(function (centre) {
    add.call(this, centre, { ops: 0 });
  });
  expect(() => requireSameStates([oneLetter], 1)).toThrow(
    /machine has "\d+ operations of \d+", and the code/,
  );
});

test("a fingerprint with another value is found, even if every comparison comes out the same", () => {
  const { extend } = Fingerprints.prototype;
  vi.spyOn(Fingerprints.prototype, "extend").mockImplementation(function (symbol, partner, copy) {
    extend.call(this, symbol + 1, partner + 1, copy);
  });
  expect(() => requireSameStates([oneLetter], 1)).toThrow("symbol 1: in the fingerprint of position 1");
});

test("a machine with fewer ghosts is found", () => {
  expect(() => requireSameStates(denseCases(1, 12, 700), 1, 3)).toThrow("optimized leaves the Coq machine");
});

test("a comparison that never reaches a periodic run or a collision is refused", () => {
  expect(() => requireSameStates([{ ...oneLetter, text: [97, 98] }], 1)).toThrow("no text reached");
  expect(() => requireCollisions([{ ...oneLetter, prime: 2 }], 1)).toThrow("no fingerprints collided");
});
