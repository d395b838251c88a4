// Holds each step of `optimized` to its budgets, and checks that the worst step does not grow with the scheme.

import type { Mode } from "../../../core/mode.js";
import type { Scheme } from "../../../core/scheme.js";
import { familyText } from "../../cases/families/index.js";
import type { Folds } from "../../cases/far/folded-text.js";
import { meteredBudget, tickBudget } from "./budgets.js";
import { Overrun, type Section } from "./report.js";
import { describeScheme, ofError, ofSize } from "./schemes.js";
import type { CountedStep, Ticking } from "./ticks/count.js";

export function describeStep({ symbols, mode, scheme }: CountedStep): string {
  return `symbol ${symbols} in mode ${mode} at ${describeScheme(scheme)}`;
}

/** Gives the step back if it is within every budget. */
export function judged(step: CountedStep): CountedStep {
  const { ticks, ops, opsBudget, trouble } = step;
  const over = (rule: string, what: string, budget: number): Overrun =>
    new Overrun(rule, `${describeStep(step)} takes ${what}, and may take ${budget}`);
  if (trouble) throw new Overrun("step", `${describeStep(step)}: ${trouble}`);
  const budget = tickBudget(step.mode, step.symbols);
  if (ticks > budget) throw over("step", `${ticks} ticks`, budget);
  if (ticks > meteredBudget(step))
    throw over("meter", `${ticks} ticks for ${ops} counted operations`, meteredBudget(step));
  if (ops > opsBudget) throw over("meter", `${ops} operations`, opsBudget);
  return step;
}

/**
 * A level runs more of a segment's centres as they get closer, up to 7. So the worst step does rise from b = 12
 * to about 100, and the finer schemes are held to the worst of the coarse ones.
 */
const COARSE = [ofSize(12), ofSize(128), ofError(62)];
const FINE = [ofSize(4096), ofSize(2 ** 18), ofError(0)];
/** The steps that open a page, or a list of pages, fall differently on each scheme. */
const mostAfter = (coarse: number): number => Math.floor(1.2 * coarse + 150);

interface Text {
  readonly name: string;
  steps(engine: Ticking, scheme: Scheme): Iterable<CountedStep>;
}

/** Lists grow at powers of two, so each text goes a little past one. */
function fed(family: string, mode: Mode, bits: number): Text {
  return {
    name: `${family}, ${mode}, to 2^${bits}`,
    steps: (engine, scheme) => engine.feed({ mode, scheme }, familyText(family, 2 ** bits + 80, mode, 1)),
  };
}

/** Segments of size 2^r merge just before each odd multiple of it, and from 19 on they can be alive. */
function jumped(name: string, mode: Mode, folds: readonly Folds[], times: number, bits: number): Text {
  const start = times * 2 ** bits - 40;
  return {
    name: `${name}, ${mode}, at ${times}·2^${bits}`,
    steps: (engine, scheme) => engine.leap({ mode, scheme, folds, start, steps: 120 }),
  };
}

const TEXTS = [
  fed("random", "any", 14),
  fed("run", "even", 11),
  fed("broken", "dna", 13),
  fed("nested", "any", 11),
  fed("huge", "even", 12),
  fed("random", "dna", 17),
  jumped("no palindrome", "even", [], 1, 23),
  jumped("run", "dna", [[2, 2 ** 24]], 19, 19),
];

/** Every step of each text on each scheme is judged, and then their worst steps are compared. */
export function checkGrowth(engine: Ticking): Section {
  const schemes = [...COARSE, ...FINE];
  const rows = TEXTS.map((text) => {
    const worst = schemes.map((scheme) => {
      let most = 0;
      for (const step of text.steps(engine, scheme)) most = Math.max(most, judged(step).ticks);
      return most;
    });
    const coarse = Math.max(...worst.slice(0, COARSE.length));
    const grown = worst.findIndex((ticks) => ticks > mostAfter(coarse));
    if (grown < 0) return [text.name, ...worst];
    const where = `${worst[grown]} ticks at ${describeScheme(schemes[grown])}`;
    throw new Overrun("growth", `the worst step (${text.name}) grows from ${coarse} to ${where}`);
  });
  return {
    title: "optimized: ticks in the worst step",
    rows: [["text", ...schemes.map(describeScheme)], ...rows],
  };
}
