// Lists the readings of sections 4 and 5 that we model: every combination of six choices that the text leaves open.

import { ORDERS, REPAIRED, type Variant } from "./algorithm.js";
import type { Version } from "./description.js";
import { alignedRepeat, shiftedRepeat } from "./extension.js";
import { type Guesses, sectionFive } from "./simulation.js";

/** One way to settle all that the text leaves open. */
export type PaperReading = Guesses & Pick<Variant, "anchor" | "leftEnd" | "order">;

/** The options for each open point. The first of each makes `DEFAULT_READING`. */
export const OPEN_POINTS: { readonly [Point in keyof PaperReading]: readonly PaperReading[Point][] } = {
  // Section 4 asks for α ≥ 0, but after equation (1) t may be negative, which does what the repaired anchor does.
  anchor: ["repaired", "printed"],
  // The paper does not say what becomes of a process whose mirror has passed the start of the text.
  leftEnd: ["repaired", "printed"],
  order: ORDERS,
  counted: [[shiftedRepeat], [alignedRepeat], [alignedRepeat, shiftedRepeat]],
  triesNoneLeft: [true, false],
  omitsFirst: [false, true],
};

export const READINGS = Object.entries(OPEN_POINTS).reduce<readonly object[]>(
  (settled, [point, options]) =>
    settled.flatMap((reading) => options.map((option) => ({ ...reading, [point]: option }))),
  [{}],
) as readonly PaperReading[];

/** The reading that is run wherever only one is shown, as on the page of `explain`. */
export const DEFAULT_READING = READINGS[0];

/** The two faults that no reading removes. Each can be repaired without the other. */
export type PrintedFault = "late start" | "skipped gcd";

export const BOTH_FAULTS: readonly PrintedFault[] = ["late start", "skipped gcd"];

/** The algorithm on this reading, with these faults left in and the others repaired. */
export function variantOf(reading: PaperReading, faults: readonly PrintedFault[] = BOTH_FAULTS): Variant {
  const { anchor, leftEnd, order } = reading;
  const versionOf = (fault: PrintedFault): Version => (faults.includes(fault) ? "printed" : "repaired");
  return {
    ...REPAIRED,
    anchor,
    leftEnd,
    order,
    refinement: versionOf("skipped gcd"),
    simulation: sectionFive(versionOf("late start"), reading),
  };
}

/** The printed algorithm with each passage taken on its own and to the letter. */
export const STRICT = variantOf({
  ...DEFAULT_READING,
  anchor: "printed",
  leftEnd: "printed",
  counted: [alignedRepeat],
  triesNoneLeft: false,
});

/** The repairs include the anchor, so the repaired algorithm is run on the readings that allow a negative α. */
export const REPAIRED_VARIANTS: readonly Variant[] = READINGS.filter(
  ({ anchor }) => anchor === "repaired",
).map((reading) => variantOf(reading, []));
