// Stops a step of an optimized engine that will not end. Every loop of unfixed length counts operations, so a meter
// that throws is inside the guilty loop when it does, and the error's stack names the function.
// biome-ignore-all lint/complexity/useLiteralKeys: brackets reach the private fields, and keep them type-checked.

import type { OptimizedEngine } from "../engine.js";
import type { Meter } from "../meter.js";

export class TooManyOperations extends Error {}

class LimitedMeter implements Meter {
  private count = 0;

  constructor(private readonly most: number) {}

  get ops(): number {
    return this.count;
  }

  set ops(count: number) {
    if (count > this.most) throw new TooManyOperations(`one symbol took more than ${this.most} operations`);
    this.count = count;
  }
}

/** This slows the engine, so it is only for checks. */
export function limitOperations(engine: OptimizedEngine, most: number): void {
  Object.assign(engine["sketch"], { meter: new LimitedMeter(most) });
}
