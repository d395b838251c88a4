// The deep check: watches `optimized` through its probe, and holds its whole state to the oracle and to the
// slow model after every step of the even stream. Positions in its messages are those of that stream.

import type { DenseSegment } from "../../../optimized/dense.js";
import type { Segment } from "../../../optimized/merge.js";
import type { Probe } from "../../../optimized/probe.js";
import type { Breach } from "../violation.js";
import { checkDense, oldestGhost } from "./dense-rules.js";
import type { EvenText } from "./even-text.js";
import { type Entry, Ledger } from "./ledger.js";
import { type Mark, markBirth, markMerge } from "./marks.js";
import { SlowModel } from "./model.js";
import { breach, describeSegment } from "./rules.js";
import { checkAgainstModel, checkLeftmostFive, checkLifespan, checkSparse, NONE } from "./segment-rules.js";

export class Inspector implements Probe {
  /** The first invariant that was broken. */
  breach: Breach | undefined;
  readonly marks = new Set<Mark>();
  /** The step that the engine is taking. */
  private now = 1;
  private successes = 0;
  private suffixStart = 1;
  private readonly ledger: Ledger;
  private readonly model: SlowModel;

  constructor(
    private readonly text: EvenText,
    private readonly storedSegments: () => readonly Segment[],
  ) {
    this.ledger = new Ledger(text);
    this.model = new SlowModel(text);
  }

  read(position: number): void {
    const { now } = this;
    const highestLevel = 31 - Math.clz32(position & -position);
    const oldest = position === 0 ? 0 : oldestGhost(this.text.scheme, highestLevel, now);
    if (Number.isInteger(position) && oldest <= position && position <= now) return;
    this.breach ??= breach("read", "a landmark or a ghost", `position ${position}`);
  }

  ran(centre: number, succeeded: boolean): void {
    const { now, ledger } = this;
    const mirror = 2 * centre - now;
    const { size, top } = this.text.scheme;
    const gap = mirror & -mirror;
    const isLandmark = mirror === 0 || 31 - Math.clz32(gap) >= top || now - mirror < size * gap;
    // The ledger has no slot for a centre that is fractional or out of range.
    if (!(mirror >= 0 && mirror < now && isLandmark && ledger.ranAt[centre] < now)) {
      this.breach ??= breach("process", "at most one run of a centre, when it is due", `a run of ${centre}`);
      return;
    }
    if (succeeded !== this.text.isAlive(centre, now)) {
      this.breach ??= breach(
        "process",
        `centre ${centre} to ${succeeded ? "fail" : "succeed"}`,
        "the opposite",
      );
    }
    ledger.ran(centre);
    if (!succeeded) return;
    ledger.turn[centre] = ++this.successes;
    this.suffixStart = Math.min(this.suffixStart, mirror);
  }

  merged(halves: readonly Segment[], result: Segment): void {
    this.breach ??= checkLifespan(result, this.now);
    markMerge(halves, result, this.marks);
  }

  stepped(): void {
    this.ledger.step();
    this.model.step();
    this.breach ??= this.checkSegments() ?? this.checkSuffix();
    this.suffixStart = ++this.now;
  }

  private checkSegments(): Breach | undefined {
    const { ledger } = this;
    const { entries } = ledger;
    const { descriptions } = this.model;
    const stored = this.storedSegments();
    let next = 0;
    // Further left nothing is alive, and neither the engine nor the model has a description.
    const first = ledger.firstOfNote(Math.min(this.model.emptyBefore, stored[0]?.start ?? Infinity));
    for (let at = first; at < entries.length; at++) {
      const entry = entries[at];
      const segment =
        next < stored.length && stored[next].start < entry.start + entry.size ? stored[next++] : undefined;
      if (segment && (segment.start !== entry.start || segment.size !== entry.size)) {
        return breach("partition", describeSegment(entry), describeSegment(segment));
      }
      const flaw =
        (segment?.kind === "dense"
          ? this.checkDense(segment, entry)
          : checkSparse(segment?.centres ?? NONE, entry, ledger)) ??
        checkLeftmostFive(entry) ??
        checkAgainstModel(segment, descriptions[at]);
      if (flaw) return flaw;
    }
    if (next === stored.length) return undefined;
    return breach("partition", `no segment past ${this.now}`, describeSegment(stored[next]));
  }

  private checkDense(segment: DenseSegment, entry: Entry): Breach | undefined {
    const { now, ledger } = this;
    const flaw = checkDense(segment, entry, ledger);
    if (flaw || !entry.verified) return flaw;
    if (entry.born === now) markBirth(segment, this.text, now, this.marks);
    const { centres } = segment;
    if (now > entry.verified.run.end && centres.length > 0 && ledger.succeededAt[centres[0]] === now) {
      if (segment.levels.some(({ run }) => run)) this.marks.add("middle centre outlives its run");
    }
    return undefined;
  }

  private checkSuffix(): Breach | undefined {
    const expected = this.model.suffixStart;
    if (expected === this.suffixStart) return undefined;
    return breach("slow model", `a suffix from ${expected}`, `one from ${this.suffixStart}`);
  }
}
