// This file measures the paper's algorithm: its speed beside the reference and the oracle, and the growth of its worst
// step.

import { Oracle } from "../oracle/manacher.js";
import { type EngineName, makeEngine, settingsFor } from "../scan/engines.js";
import { randomBases } from "./bases.js";
import { type Benchmark, type BenchSetting, crossCheck, type Figure, problemIn } from "./benchmark.js";
import { longestIn } from "./manacher.js";
import { formatPower, formatSize, perSymbol } from "./report.js";
import { race, userClock } from "./timing.js";

/** Each side first runs untimed on this share of the text. */
const WARM_UP = 1 / 25;

function longestBy(name: EngineName | "oracle", text: Uint8Array): number {
  if (name === "oracle") return new Oracle(text, "any").longestAt(text.length).length;
  const engine = makeEngine(name, settingsFor(name, problemIn("any")));
  engine.pushAll(text);
  return engine.longest().length;
}

/** The user time of `optimized`, then its rival's. These allocate as they go, so page faults are left out. */
function duel(rival: EngineName | "oracle", length: number, rounds: number): number[] {
  const sidesOn = (text: Uint8Array): (() => void)[] => {
    const truth = longestIn(text, "any");
    return (["optimized", rival] as const).map(
      (name) => () => crossCheck(name, longestBy(name, text), truth),
    );
  };
  race(sidesOn(randomBases(Math.ceil(length * WARM_UP))), 1);
  return race(sidesOn(randomBases(length)), rounds, userClock);
}

export const optimizedSpeed: Benchmark = async ({ sizes, rounds }) => {
  // The reference takes too long to run twice, so both sides run once.
  const withReference = duel("reference", sizes.reference, 1);
  const withOracle = duel("oracle", sizes.oracle, rounds);
  return [
    {
      name: `Speed of \`optimized\` over \`reference\`, ${formatSize(sizes.reference)} random bases`,
      value: withReference[1] / withReference[0],
      target: { atLeast: 100 },
      unit: "×",
      detail: perSymbol(withReference, sizes.reference),
    },
    {
      name: `Time of \`optimized\` over the oracle's, ${formatSize(sizes.oracle)} random bases`,
      value: withOracle[0] / withOracle[1],
      target: { atMost: 25 },
      unit: "×",
      detail: perSymbol(withOracle, sizes.oracle),
    },
  ];
};

/** Operations are counted, not timed, so these figures are the same on every machine. */
function stepFigures(name: EngineName, { steps }: BenchSetting["sizes"]): Figure[] {
  const engine = makeEngine(name, settingsFor(name, problemIn("any")));
  const worstBy: number[] = [];
  let worst = 0;
  let share = 0;
  for (let exponent = steps.from; exponent <= steps.to; exponent++) {
    while (engine.symbols < 2 ** exponent) {
      engine.push(0x61);
      if (engine.ops() <= worst) continue;
      // Budgets never shrink, so only a new record can take a larger share.
      worst = engine.ops();
      share = Math.max(share, worst / engine.opsBudget());
    }
    worstBy[exponent] = worst;
  }
  crossCheck(`${name} on one letter`, engine.longest().length, engine.symbols);
  const subject = `worst step of \`${name}\` on one letter`;
  const at = (exponent: number): string => `${formatSize(worstBy[exponent])} at ${formatPower(2, exponent)}`;
  const [early, late] = steps.growth;
  return [
    {
      name: `Largest share of its budget: ${subject}`,
      value: share,
      target: { atMost: 1 },
      unit: "",
      detail: `operations: ${at(steps.from)}, ${at(steps.to)}, where ${formatSize(engine.opsBudget())} are allowed`,
    },
    {
      name: `Growth: ${subject}`,
      value: worstBy[late] / worstBy[early],
      target: { atMost: 2.5 },
      unit: "×",
      detail: `operations: ${at(early)}, ${at(late)}`,
    },
  ];
}

export const worstSteps: Benchmark = async ({ sizes }) => [
  ...stepFigures("optimized", sizes),
  ...stepFigures("realtime", sizes),
];
