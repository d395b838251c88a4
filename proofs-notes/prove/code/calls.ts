// This file makes calls on the real code and records their results, for compare.ts to repeat on the translation.
// Values are written as coq/Compare/code_driver.ml reads and prints them.

import { createHash } from "node:crypto";
import { additive, multiplicative } from "../../../core/guarantee.js";
import { atMost, binaryScheme, leanestScheme } from "../../../core/scheme.js";
import { drawPoints } from "../../../core/seed.js";
import { Dice } from "../../../fuzz/cases/families/dice.js";
import { mod, mulAdd, trailingZeros } from "../../../optimized/arithmetic.js";
import { PRIME } from "../../../optimized/fingerprints.js";
import { ReferenceEngine } from "../../../reference/engine.js";
import { isLandmark } from "../../../reference/landmarks.js";
import { type Case, schemeOf } from "../cases.js";
import { exactFraction } from "../translate/expressions.js";
import { SAMPLES } from "./samples.js";

export interface Call {
  readonly line: string;
  readonly expected: string;
  /** The call starts from an empty heap. */
  readonly isFirst: boolean;
}

/** Every field of an object is shown, so two values that read the same hold the same. */
function show(value: unknown): string {
  if (typeof value === "number" && Number.isFinite(value)) return `#${exactFraction(value).join("/")}`;
  if (typeof value === "bigint") return `n${value}`;
  if (typeof value === "string") return `'${value}`;
  if (Array.isArray(value) || value instanceof Uint32Array)
    return ["[", ...Array.from(value, show), "]"].join(" ");
  if (typeof value !== "object" || value === null) return String(value);
  const fields = Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1));
  return ["{", ...fields.map(([name, field]) => `${name} ${show(field)}`), "}"].join(" ");
}

const digestOf = (state: object): string => createHash("md5").update(show(state)).digest("hex");

function callOf<Given extends unknown[]>(code: (...given: Given) => unknown, ...given: Given): Call {
  return { line: [code.name, ...given.map(show)].join(" "), expected: show(code(...given)), isFirst: true };
}

const READERS = ["suffix", "longest", "failureBound", "ops", "opsBudget", "words", "wordsBudget"] as const;
const LAST_CHUNK = 5;

/** Each call is followed by a digest of the engine's whole state. */
export function referenceCalls({ mode, choice, text, prime }: Case, seed: number): Call[] {
  const settings = { mode, scheme: schemeOf(choice), seed, prime };
  const engine = new ReferenceEngine(settings);
  const method = (name: string, result: unknown, ...given: unknown[]): Call => ({
    line: [`ReferenceEngine.${name} @0`, ...given.map(show)].join(" "),
    expected: `${show(result)} ${digestOf(engine)}`,
    isFirst: false,
  });
  const chunk = Uint32Array.from(text.slice(-LAST_CHUNK));
  return [
    {
      line: `ReferenceEngine ${show(settings)}`,
      expected: `${show(engine)} ${digestOf(engine)}`,
      isFirst: true,
    },
    ...text.slice(0, -LAST_CHUNK).map((symbol) => method("push", engine.push(symbol), symbol)),
    method("pushAll", engine.pushAll(chunk), chunk),
    ...READERS.map((name) => method(name, engine[name]())),
  ];
}

const EDGES = [
  0,
  1,
  -1,
  0.5,
  -2.5,
  31,
  32,
  2 ** 31,
  -(2 ** 31) - 1,
  2 ** 32 + 3,
  2 ** 53,
  2 ** 53 - 1,
  1e-310,
  1 / 3,
  1e100,
];

function sampleCalls(a: number, b: number): Call[] {
  // A quotient by the smallest of the edges overflows, which the translation does not allow.
  const fitting = Object.values(SAMPLES).filter((sample) => sample !== SAMPLES.quotient || b !== 1e-310);
  return fitting.map((sample) => callOf(sample, a, b));
}

/** Calls with large numbers, which no short text reaches, and calls of the samples. */
export function functionCalls(seed: number, rounds: number): Call[] {
  const dice = new Dice(seed);
  const below = (bits: number): number => (dice.below(2 ** 26) * 2 ** 27 + dice.below(2 ** 27)) % 2 ** bits;
  const signed = (bits: number): number => below(bits + 1) - 2 ** bits;
  const drawn = Array.from({ length: rounds }, () => {
    const guarantee = dice.pick([
      additive(below(dice.between(1, 45))),
      multiplicative(below(30) / 2 ** dice.between(0, 50)),
    ]);
    const [scheme, symbols, gap] = [leanestScheme(guarantee), below(40), 2 ** dice.between(0, 40)];
    return [
      callOf(leanestScheme, guarantee),
      callOf(binaryScheme, guarantee),
      callOf(atMost, scheme, Math.floor(symbols / gap), symbols),
      callOf(isLandmark, scheme, symbols - (symbols % gap), symbols),
      callOf(
        drawPoints,
        dice.pick([{ seed: below(53) }, { seed: 0, bits: BigInt(below(48)) ** 4n }]),
        BigInt(PRIME),
        3,
      ),
      callOf(mulAdd, signed(49), signed(49), signed(50), PRIME),
      callOf(mod, signed(51), 1 + below(dice.between(1, 50))),
      callOf(trailingZeros, below(12) * gap),
      ...sampleCalls(signed(52) / 2 ** dice.between(0, 60), signed(dice.between(1, 52)) / dice.between(1, 3)),
    ];
  });
  const edges = EDGES.flatMap((a) => EDGES.flatMap((b) => sampleCalls(a, b)));
  const errors = [0, 1, 2, 3, 4, 5, 6].map((a) => ({
    line: `forbidden ${show(a)} ${show(1)}`,
    expected: "error",
    isFirst: true,
  }));
  return [...drawn.flat(), ...edges, ...errors];
}
