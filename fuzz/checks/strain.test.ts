import { afterEach, expect, test, vi } from "vitest";
import { additive } from "../../core/guarantee.js";
import { OptimizedEngine } from "../../optimized/engine.js";
import { RealtimeEngine } from "../../scan/realtime/engine.js";
import { familyText } from "../cases/families/index.js";
import { runCase } from "./case.js";
import { checkReuse, checkTinyField } from "./strain.js";

const CASE = {
  text: familyText("run", 300, "any", 1),
  mode: "any",
  guarantee: additive(0),
  seed: 1,
  cuts: [],
};
const WHOLE = { start: 0, end: 300, length: 300 };

afterEach(() => vi.restoreAllMocks());

test("sound engines bear the strain", () => {
  expect(checkReuse(CASE, WHOLE)).toBeUndefined();
  expect(checkTinyField(CASE, "optimized")).toBeUndefined();
});

test("a reset that keeps the old stream is caught", () => {
  vi.spyOn(RealtimeEngine.prototype, "reset").mockImplementation(() => {});
  expect(runCase(CASE).violation).toMatchObject({
    engine: "realtime",
    rule: "reuse",
    found: "450 at [0, 450)",
  });
});

test("growth that no quota stops is caught", () => {
  vi.spyOn(RealtimeEngine.prototype, "words").mockReturnValueOnce(0).mockReturnValueOnce(1000);
  expect(checkReuse(CASE, WHOLE)).toMatchObject({ rule: "quota" });
});

test("a budget that is passed in a tiny field is caught", () => {
  vi.spyOn(OptimizedEngine.prototype, "ops").mockReturnValue(1e9);
  expect(checkTinyField(CASE, "optimized")).toMatchObject({
    engine: "optimized modulo 3",
    rule: "operations",
  });
});

test.each([1e-6, -1, Number.NaN])("a failure bound of %d is caught", (bound) => {
  vi.spyOn(OptimizedEngine.prototype, "failureBound").mockReturnValue(bound);
  expect(runCase(CASE).violation).toMatchObject({ engine: "optimized", rule: "failure bound" });
});
