// This file holds all that the algorithm remembers of the text, and answers two questions about it in O(1) time each:
// whether it ends in a certain palindrome, and whether a part of it has a certain period.

import type { EngineSettings } from "../core/engine.js";
import { Fingerprints, Prefix } from "./fingerprints.js";
import { Landmarks } from "./landmarks.js";
import { Meter } from "./meter.js";

export interface SketchProbe {
  /** The fingerprint stored for `position` was read. */
  read(position: number): void;
  /** `centre` was tested. The paper calls such a test a process. */
  ran(centre: number, succeeded: boolean): void;
  /** [start, end) was tested for a period. */
  testedPeriod?(start: number, end: number, period: number, holds: boolean): void;
}

export class Sketch {
  /** How many symbols of the even stream were appended. The paper calls this h. */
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

  /**
   * Tests whether the palindrome around `centre` reaches the newest symbol (section 3). Its mirror must be a
   * landmark.
   */
  runProcess(centre: number): boolean {
    const start = this.mirror(centre);
    this.countComparison(this.now - start);
    const succeeded = this.fingerprints.isPalindrome(this.read(start, 0));
    if (succeeded) this.suffixStart = Math.min(this.suffixStart, start);
    this.probe?.ran(centre, succeeded);
    return succeeded;
  }

  /**
   * Whether [start, end) has the period. Both ends must be landmarks or ghosts, also when moved inwards by the
   * period.
   */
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
