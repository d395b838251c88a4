import { expect, test } from "vitest";
import { toSymbols } from "../../core/mode.js";
import { Pairing } from "./pairing.js";

const BASES = [...toSymbols("dna", "ACGTN")];
const ALL_PAIRS = BASES.flatMap((one) => BASES.map((other) => [one, other]));

test.each([
  [new Pairing("dna"), "AT CG GC TA"],
  [new Pairing("dna", true), "AT CG GC GT TA TG"],
  [new Pairing("any"), "AA CC GG TT NN"],
  [new Pairing("any", false, "N".charCodeAt(0)), "AA CC GG TT"],
])("the table, the codes and the letters of pairing %# agree", (pairing, expected) => {
  const pairs = ALL_PAIRS.filter(([one, other]) => pairing.pairs(one, other));
  expect(pairs.map((pair) => String.fromCharCode(...pair)).join(" ")).toBe(expected);
  for (const [one, other] of pairs) {
    expect(pairing.leftLetter(one)).toBe(pairing.rightLetter(other));
    expect(pairing.codes[one & 15] ^ pairing.codes[other & 15]).toBe(pairing.isDna ? 3 : 0);
  }
  const sameLetters = ALL_PAIRS.filter(
    ([one, other]) => pairing.leftLetter(one) === pairing.rightLetter(other),
  );
  if (!pairing.wobble) expect(sameLetters).toEqual(pairs);
});
