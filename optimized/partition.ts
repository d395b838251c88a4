// This file keeps the segments into which section 4 cuts the centres, and gives each its turn in every step.
//
// Where the segments lie follows from the step alone (schedule.ts). So only those that may hold a live centre are
// stored. On random text that is a handful, however long the stream is.

import { powerOfTwo } from "./arithmetic.js";
import { merge, type Segment } from "./merge.js";
import type { Probe } from "./probe.js";
import { mergingRank, mergingStart } from "./schedule.js";
import { removeAt } from "./short-list.js";
import type { Sketch } from "./sketch.js";
import { SparseSegment } from "./sparse.js";

export class Partition {
  /** For each rank, the stored segments of size 2^rank from left to right. There are at most 5. */
  private readonly queues: Segment[][] = [];

  constructor(
    private readonly sketch: Sketch,
    private readonly probe?: Probe,
  ) {}

  /** Adds the newest centre, makes the merge that is due, and runs every segment. */
  step(): void {
    const { now, meter } = this.sketch;
    meter.ops += 2;
    this.add(0, new SparseSegment(now - 1, 1, [now - 1]));
    this.mergePair(mergingRank(now), mergingStart(now));
    meter.ops += this.queues.length;
    for (let rank = 0; rank < this.queues.length; rank++) this.runAll(this.queues[rank]);
  }

  /** The stored segments, from left to right. */
  segments(): Segment[] {
    const segments: Segment[] = [];
    for (let rank = this.queues.length - 1; rank >= 0; rank--) {
      for (const segment of this.queues[rank]) segments.push(segment);
    }
    return segments;
  }

  words(): number {
    return this.queues.length + this.total((segment) => segment.words);
  }

  total(measure: (segment: Segment) => number): number {
    let sum = 0;
    for (const queue of this.queues) {
      for (const segment of queue) sum += measure(segment);
    }
    return sum;
  }

  private add(rank: number, segment: Segment): void {
    this.queues[rank] ??= [];
    this.queues[rank].push(segment);
  }

  private mergePair(rank: number, start: number): void {
    const queue = this.queues[rank];
    const size = powerOfTwo(rank + 1);
    // Before the first merge of a rank, `start` is so negative that no segment begins before the pair's end.
    if (queue === undefined || !startsBefore(queue, start + size)) return;
    const halves = [queue.shift() as Segment];
    if (startsBefore(queue, start + size)) halves.push(queue.shift() as Segment);
    const merged = merge(start, size, halves, this.sketch);
    this.probe?.merged(halves, merged);
    this.add(rank + 1, merged);
  }

  private runAll(queue: Segment[]): void {
    const { sketch } = this;
    // Going from the right, a removal moves only segments that have already had their turn.
    for (let index = queue.length - 1; index >= 0; index--) {
      sketch.meter.ops++;
      const segment = queue[index];
      this.probe?.entered?.(segment);
      segment.run(sketch);
      if (segment.isEmpty) removeAt(queue, index);
    }
  }
}

function startsBefore(queue: readonly Segment[], position: number): boolean {
  return queue.length > 0 && queue[0].start < position;
}
