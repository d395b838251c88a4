// This file watches the search in one record. Each time the search has taken in symbols, its answer must equal the
// plain twin's, and its work must keep to a linear budget.

import type { Problem } from "../../../core/options.js";
import type { Span } from "../../../core/span.js";
import type { Oracle } from "../../../oracle/manacher.js";
import type { Search } from "../../../scan/exact/search.js";
import { applyExactRule, type Bounds } from "../../../scan/exact/twin.js";
import type { ExactInput } from "../../cases/exact.js";
import { describeSpan } from "../violation.js";

/** The seed draws the fingerprint points, the first answers and the cuts. */
export type ExactCase = Omit<ExactInput, "kind"> & Pick<Problem, "mode" | "seed">;

export type Expect = (rule: string, expected: string, found: string) => void;

const describe = (found: Span | undefined): string => (found ? describeSpan(found) : "none");

export class Watcher {
  now = 0;
  private longest: Span | undefined;
  private improvements = 0;

  constructor(
    private readonly exactCase: ExactCase,
    private readonly oracle: Oracle,
    private readonly expect: Expect,
  ) {}

  see(search: Search, bounds: Bounds): void {
    const isPalindrome = (start: number, end: number): boolean => this.oracle.isPalindrome(start, end);
    while (this.now < search.now) {
      const before = this.longest;
      this.longest = applyExactRule(this.exactCase.mode, bounds, before, ++this.now, isPalindrome);
      if (this.longest !== before) this.improvements++;
    }
    this.expect("twin", describe(this.longest), describe(search.longest));
    this.checkWork(search.judge);
  }

  private checkWork({ tests, hashed }: Search["judge"]): void {
    const { now, improvements } = this;
    // The filter may pass once on what lies before position 0. Thue–Morse fools it, but only at aligned places.
    const mostTests = this.exactCase.sizes.filterMask === -1 ? improvements + 1 + now / 4 : 2 * now;
    const [leastHashed, mostHashed] = [this.longest?.length ?? 0, 2 * (now + tests)];
    if (improvements <= tests && tests <= mostTests && leastHashed <= hashed && hashed <= mostHashed) return;
    this.expect("work", `at most ${mostTests} tests and ${mostHashed} hashed`, `${tests} and ${hashed}`);
  }
}
