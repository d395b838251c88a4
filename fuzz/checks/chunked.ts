// This file feeds a second copy of an engine in chunks, because its fast paths are reached only through `pushAll`. At
// the end of each chunk it must stand exactly where the copy that is fed symbol by symbol stands.

import type { Engine } from "../../core/engine.js";
import type { Symbols } from "../../core/mode.js";
import { Dice } from "../cases/families/dice.js";
import { type Contender, disagreement, overBudget } from "./contender.js";
import type { Breach } from "./violation.js";

/** Where chunks end, in order, when their lengths are of every order of magnitude up to `longest`. */
export function drawCuts(length: number, longest: number, seed: number): number[] {
  const dice = new Dice(seed);
  const cuts: number[] = [];
  for (let cut = dice.scale(longest); cut < length; cut += dice.scale(longest)) cuts.push(cut);
  return cuts;
}

export class ChunkedCopy {
  private nextCut = 0;
  private fed = 0;

  constructor(
    readonly original: Contender,
    private readonly engine: Engine,
    private readonly text: Symbols,
    private readonly cuts: readonly number[],
  ) {}

  /** Call it after each symbol of the original. A cut that is there twice makes an empty chunk. */
  follow(step: number): Breach | undefined {
    const { cuts } = this;
    while (this.nextCut < cuts.length && cuts[this.nextCut] <= step) {
      this.nextCut++;
      const breach = this.feed(step);
      if (breach) return breach;
    }
    return step === this.text.length ? this.feed(step) : undefined;
  }

  private feed(step: number): Breach | undefined {
    const { engine } = this;
    const chunk = this.text.subarray(this.fed, step);
    // Engines may treat bytes apart, so chunks come as bytes when they can, but for every fourth.
    const asBytes = this.nextCut % 4 !== 2 && chunk.every((symbol) => symbol < 256);
    engine.pushAll(asBytes ? new Uint8Array(chunk) : new Uint32Array(chunk));
    this.fed = step;

    const single = this.original.engine;
    const how = "the engine fed symbol by symbol";
    if (engine.symbols !== step)
      return { rule: "chunks", expected: `${step} symbols`, found: `${engine.symbols}` };
    if (engine.words() > engine.wordsBudget())
      return overBudget("memory", engine.wordsBudget(), engine.words());
    return (
      disagreement("chunks", how, single.suffix?.(), engine.suffix?.()) ??
      disagreement("chunks", how, single.longest(), engine.longest())
    );
  }
}
