// Lists the errors of the printed algorithm, as edits that put them back into the repaired one.

import { type Fault, faultsIn } from "../fault.js";

export const PAPER_FAULTS: Fault[] = [
  ...faultsIn(
    "optimized/merge.ts",
    [
      "4.6 read strictly: the anchor is the leftmost witness",
      "start + ((first - start) % (period / 2))",
      "Math.min(...witnesses)",
    ],
    [
      "4.6 as printed: no gcd where it is needed",
      "half.buffer.isFull)",
      "half.buffer.isFull && period % half.period !== 0)",
    ],
  ),
  ...faultsIn("optimized/periodic-run.ts", [
    "5.7 as printed: the first process is one too far right",
    "this.left + this.right - this.block",
    "this.left + this.right",
  ]),
  ...faultsIn("optimized/sparse.ts", [
    "4.6 read strictly: a centre with a negative mirror stays",
    "if (mirror < 0) return false;",
    "if (mirror < 0) return true;",
  ]),
  ...faultsIn("optimized/associated-level.ts", [
    "equation (2) as printed: the lcm is with the size, not the gap",
    "this.block = period * this.modulus;",
    "this.block = (period / gcd(period, segment.size, sketch.meter)) * segment.size;",
  ]),
  ...faultsIn("core/scheme.ts", [
    "3.2 read strictly: the error is taken in radius",
    "2 * MAX_SYMBOLS) + 2) - 1;",
    "2 * MAX_SYMBOLS) + 2);",
  ]),
];
