import { afterEach, expect, test, vi } from "vitest";
import { MODES, toSymbols } from "../../../core/mode.js";
import { Judge } from "../../../scan/exact/judge.js";
import { Refiner } from "../../../scan/exact/refiner.js";
import { Rereader } from "../../../scan/readers/again/rereader.js";
import { drawExactInput, isLongCase } from "../../cases/exact.js";
import { checkExactCase } from "./check.js";

afterEach(() => vi.restoreAllMocks());

const CASES = [...Array(120).keys()]
  .filter((seed) => !isLongCase(seed))
  .map((seed) => ({ ...drawExactInput(seed, MODES[seed % 3]), mode: MODES[seed % 3], seed }));

function firstViolation() {
  for (const exactCase of CASES) {
    const { violation } = checkExactCase(exactCase);
    if (violation) return { seed: exactCase.seed, ...violation };
  }
}

test("exact answers equal the oracle's, and the search its twin", () => {
  expect(firstViolation()).toBeUndefined();
});

test.each([
  ["any", "ab", 10],
  ["even", "ab", 10],
  ["dna", "ATN", 6],
])("every short text in mode %s, in the smallest ring", (mode, letters, length) => {
  const texts = [""];
  for (const text of texts) if (text.length < length) texts.push(...[...letters].map((last) => text + last));
  const records = texts.map((text) => toSymbols(mode, text));
  const sizes = { ring: 16, intake: 3, step: 2, filterMask: -1 };
  const { steps, violation } = checkExactCase({ mode, sizes, records, seed: 1 });
  expect([violation, steps > texts.length]).toEqual([undefined, true]);
});

function* refinedWith(change, refining) {
  const answer = yield* refining;
  return { ...answer, ...change(answer) };
}

const { refine } = Refiner.prototype;
const { keepUp } = Judge.prototype;
const changing = (change) =>
  function (...args) {
    return refinedWith(change, refine.apply(this, args));
  };

function keepUpTwice(start, end) {
  keepUp.call(this, start, end);
  this.hashed *= 2;
}

test.each([
  ["twin", Judge, "isPalindrome", () => true],
  ["crash", Judge, "keepUp", () => JSON.parse("")],
  ["work", Judge, "keepUp", keepUpTwice],
  [
    "reads",
    Refiner,
    "roomFor",
    function (symbols) {
      return 2 * symbols + this.sizes.intake;
    },
  ],
  ["change", Rereader, "verify", () => {}],
  ["longest", Refiner, "refine", changing(({ start }) => ({ start: start + 1 }))],
  ["atMost", Refiner, "refine", changing(({ length }) => ({ atMost: length + 1 }))],
])("the rule %s catches its fault", (rule, owner, method, faulty) => {
  vi.spyOn(owner.prototype, method).mockImplementation(faulty);
  expect(CASES.some((exactCase) => checkExactCase(exactCase).violation?.rule === rule)).toBe(true);
});
