// All that the algorithm remembers of the text, and the two questions that it may ask about it, in O(1) each.

import type { EngineSettings } from "../core/engine.js";
import { Fingerprints, Prefix } from "./fingerprints.js";
import { Landmarks } from "./landmarks.js";
import { Meter } from "./meter.js";

export interface SketchProbe {
  /** The fingerprint stored for `position` was read. */
  read(position: number): void;
  /** The process of `centre` was run. */
  ran(centre: number, succeeded: boolean): void;
  /** [start, end) was tested for a period. */
  testedPeriod?(start: number, end: number, period: number, holds: boolean): void;
}

export class Sketch {
  /** How many symbols were appended: the paper's h. */
  now = 0;
  /** Where the longest palindrome found in this step starts. */
  suffixStart = 0;
  /** The sum of the chances of a false match, over all comparisons. */
  risk = 0;
  readonly meter = new Meter();
  readonly landmarks: Landmarks;
  private readonly fingerprints: Fingerprints;
  private readonly slots: Prefix[] = [new Prefix(), new Prefix(), new Prefix(), new Prefix()];

  constructor(
    settings: EngineSettings,
    private readonly probe?: SketchProbe,
  ) {
    this.fingerprints = new Fingerprints(settings, settings.prime);
    this.landmarks = new Landmarks(settings.scheme, this.fingerprints.origin);
  }

  append(symbol: number, partner: number): void {
    this.meter.ops += 2;
    this.now++;
    this.suffixStart = this.now;
    this.fingerprints.extend(symbol, partner, this.landmarks.claim(this.now, this.slots[0]));
  }

  /** Where a palindrome around `centre` must start in order to end now. */
  mirror(centre: number): number {
    return 2 * centre - this.now;
  }

  /** Runs the process of `centre` (section 3), whose mirror must be a landmark. True if it succeeds. */
  runProcess(centre: number): boolean {
    const start = this.mirror(centre);
    this.countComparison(this.now - start);
    const succeeded = this.fingerprints.isPalindrome(this.read(start, 0));
    if (succeeded) this.suffixStart = Math.min(this.suffixStart, start);
    this.probe?.ran(centre, succeeded);
    return succeeded;
  }

  /** Whether [start, end) has the period. Both ends, and both moved inwards by the period, must be held. */
  hasPeriod(start: number, end: number, period: number): boolean {
    this.countComparison(end - start - period);
    const holds = this.fingerprints.areEqual(
      this.read(start, 0),
      this.read(end - period, 1),
      this.read(start + period, 2),
      this.read(end, 3),
    );
    this.probe?.testedPeriod?.(start, end, period, holds);
    return holds;
  }

  private countComparison(length: number): void {
    this.meter.ops++;
    this.risk += this.fingerprints.falseMatchChance(length);
  }

  private read(position: number, slot: number): Prefix {
    this.probe?.read(position);
    return this.landmarks.find(position, this.slots[slot]);
  }
}
