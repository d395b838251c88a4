// The partition of section 4. Its shape follows from the step (schedule.ts), so only the segments that may
// hold a live centre are stored: on random text that is a handful, however long the stream.

import { powerOfTwo } from "./arithmetic.js";
import { merge, type Segment } from "./merge.js";
import { mergingRank, mergingStart } from "./schedule.js";
import type { Sketch } from "./sketch.js";
import { SparseSegment } from "./sparse.js";

export class Partition {
  /** At each rank, the segments of size 2^rank from left to right: at most 5. */
  private readonly queues: Segment[][] = [];

  constructor(private readonly sketch: Sketch) {}

  /** Adds the newest centre, makes the merge that is due, and runs every segment. */
  step(): void {
    const { now, meter } = this.sketch;
    meter.ops += 2;
    this.add(0, new SparseSegment(now - 1, 1, [now - 1]));
    this.mergePair(mergingRank(now), mergingStart(now));
    for (const queue of this.queues) this.runAll(queue);
  }

  /** The stored segments, from left to right. */
  segments(): Segment[] {
    return this.queues.toReversed().flat();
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
    if (queue === undefined || !startsBefore(queue, 0, start + size)) return;
    const halves = queue.splice(0, startsBefore(queue, 1, start + size) ? 2 : 1);
    const merged = merge(start, size, halves, this.sketch);
    this.sketch.probe?.merged(halves, merged);
    this.add(rank + 1, merged);
  }

  private runAll(queue: Segment[]): void {
    const { sketch } = this;
    sketch.meter.ops++;
    let kept = 0;
    for (let index = 0; index < queue.length; index++) {
      sketch.meter.ops++;
      const segment = queue[index];
      segment.run(sketch);
      if (!segment.isEmpty) queue[kept++] = segment;
    }
    while (queue.length > kept) queue.pop();
  }
}

function startsBefore(queue: readonly Segment[], index: number, position: number): boolean {
  return index < queue.length && queue[index].start < position;
}
