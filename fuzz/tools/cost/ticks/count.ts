// Feeds an instrumented engine, and counts the ticks of each step. A tick is one call, one turn of a loop, or one
// element that a built-in touches.

import type { Engine } from "../../../../core/engine.js";
import type { Mode } from "../../../../core/mode.js";
import type { Scheme } from "../../../../core/scheme.js";
import { FoldedText, type Folds, plainLine } from "../../../cases/far/folded-text.js";
import { ToolError } from "../../tool.js";
import type * as Inside from "./inside.js";
import { describeRefusal, loadRealm } from "./realm.js";

/** A step that takes this many is stopped. */
const MOST_TICKS = 1e7;

export interface Setting {
  readonly mode: Mode;
  readonly scheme: Scheme;
}

/** `steps` symbols of a folded text, read by an engine that has jumped to `start`. */
export interface Leap extends Setting {
  readonly folds: readonly Folds[];
  readonly start: number;
  readonly steps: number;
}

export interface CountedStep extends Setting {
  /** How many symbols have been read, this one included. */
  readonly symbols: number;
  readonly ticks: number;
  /** The engine's own count, and its own budget for that. */
  readonly ops: number;
  readonly opsBudget: number;
  /** Why the step did not end, if it did not. It is then the last. */
  readonly trouble?: string;
}

/** A step includes reading its answers, so that no work can be put off until then. */
export function* countSteps(
  engine: Engine,
  meter: typeof Inside.meter,
  { mode, scheme }: Setting,
  text: Iterable<number>,
): Generator<CountedStep> {
  meter.left = MOST_TICKS;
  const chunk = meter.chunkOfOne();
  if (meter.left === MOST_TICKS)
    throw new ToolError("the built-ins of the instrumented build are not charged");
  meter.left = Infinity;
  let { symbols } = engine;
  for (const symbol of text) {
    chunk[0] = symbol;
    let trouble: string | undefined;
    meter.refused = undefined;
    meter.left = MOST_TICKS;
    try {
      engine.pushAll(chunk);
      engine.longest();
      engine.suffix?.();
      engine.failureBound();
    } catch (error) {
      trouble = meter.aside(() => `it threw ${error}`);
    }
    const ticks = MOST_TICKS - meter.left;
    meter.left = Infinity;
    if (ticks > MOST_TICKS) trouble = `it was stopped at over ${MOST_TICKS} ticks`;
    if (meter.refused) trouble = describeRefusal(meter.refused);
    yield {
      mode,
      scheme,
      symbols: ++symbols,
      ticks,
      ops: engine.ops(),
      opsBudget: engine.opsBudget(),
      trouble,
    };
    if (trouble) return;
  }
}

/** The `optimized` engine, with ticks. */
export class Ticking {
  private constructor(private readonly inside: typeof Inside) {}

  /** `edited` replaces sources. */
  static async load(edited: ReadonlyMap<string, string> = new Map()): Promise<Ticking> {
    return new Ticking(await loadRealm("inside.ts", edited));
  }

  feed(setting: Setting, text: Iterable<number>): Iterable<CountedStep> {
    const { OptimizedEngine, meter } = this.inside;
    return countSteps(new OptimizedEngine({ ...setting, seed: 1 }), meter, setting, text);
  }

  /** A fingerprint of the past is worked out only when it is read, so the size of the scheme does not matter. */
  leap({ folds, start, steps, ...setting }: Leap): Iterable<CountedStep> {
    const { jumpOptimized, meter } = this.inside;
    const folded = new FoldedText({ mode: setting.mode, line: plainLine(setting.mode), folds });
    const watcher = { aside: (supply: () => void) => meter.aside(supply) };
    const engine = jumpOptimized(
      { ...setting, seed: 1 },
      folded,
      { from: start, to: start + steps },
      watcher,
    );
    return countSteps(engine, meter, setting, folded.symbols(start, start + steps));
  }
}
