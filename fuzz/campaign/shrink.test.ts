import { afterEach, expect, test, vi } from "vitest";
import { additive } from "../../core/guarantee.js";
import { toSymbols } from "../../core/mode.js";
import { Refiner } from "../../scan/exact/refiner.js";
import { Lister } from "../../scan/list/lister.js";
import { drawCase, judgeCase, shrinkFailure, subjectNamed } from "../subjects/index.js";
import { lockstep } from "../subjects/lockstep.js";
import { shrinkSameRule } from "./shrink.js";

afterEach(() => vi.restoreAllMocks());

const caseOf = (text, cuts = []) => ({
  subject: "lockstep",
  mode: "any",
  guarantee: additive(2),
  seed: 1,
  input: { kind: "text", text: toSymbols("any", text), cuts, withReference: false },
});

const shrunkBy = (judge, fuzzCase) =>
  shrinkSameRule({ ...lockstep, judge }, { fuzzCase, ...judge(fuzzCase) }, {});

test("a failure shrinks to the symbols that matter, and keeps its rule", async () => {
  const judge = ({ input }) => {
    const found = /x.*?y/.exec(String.fromCodePoint(...input.text));
    return {
      violation: found ? { rule: "x, then y", step: found.index + found[0].length } : { rule: "another" },
    };
  };
  expect(await shrunkBy(judge, caseOf("aaaaaxbbbbbbbbbyccccc", [3, 9]))).toEqual({
    fuzzCase: caseOf("xy"),
    violation: { rule: "x, then y", step: 2 },
  });
});

test("a cut that matters stays at its symbol", async () => {
  const judge = ({ input: { text, cuts } }) => ({
    violation: cuts.some((cut) => text[cut - 1] === 0x78 && text[cut] === 0x79) ? { rule: "cut" } : undefined,
  });
  expect((await shrunkBy(judge, caseOf("mnopqrxystuv", [7]))).fuzzCase).toEqual(caseOf("xy", [1]));
});

test("an error of the fuzzer's own is not taken for a failure", async () => {
  const first = { fuzzCase: caseOf("abc"), violation: { rule: "any" } };
  const judge = () => JSON.parse("");
  await expect(shrinkSameRule({ ...lockstep, judge }, first, {})).rejects.toThrow(SyntaxError);
});

function missLongArms() {
  const { next } = Lister.prototype;
  vi.spyOn(Lister.prototype, "next").mockImplementation(function () {
    const isFound = next.call(this);
    if (this.arm >= 5) this.arm--;
    return isFound;
  });
}

function shiftLongAnswers() {
  const { refine } = Refiner.prototype;
  vi.spyOn(Refiner.prototype, "refine").mockImplementation(function* (...args) {
    const answer = yield* refine.apply(this, args);
    return { ...answer, start: answer.start + Number(answer.length >= 10) };
  });
}

test.each([
  ["list", missLongArms],
  ["exact", shiftLongAnswers],
])("a failure of %s has that name, and shrinks to one short record", async (name, plant) => {
  plant();
  const drawn = Array.from({ length: 20 }, (_, run) => drawCase([subjectNamed(name)], run, { seed: 1 }));
  const fuzzCase = drawn.find((each) => each.input.records.length > 1 && judgeCase(each).violation);
  const smallest = await shrinkFailure({ fuzzCase, ...judgeCase(fuzzCase) });
  expect(smallest).toMatchObject({ fuzzCase: { subject: name }, violation: { engine: name } });
  expect(smallest.fuzzCase.input.records).toEqual([expect.toSatisfy(({ length }) => length <= 16)]);
  expect(judgeCase(smallest.fuzzCase).violation).toEqual(smallest.violation);
});
