// Lists faults in the landmarks and in the O(1) simulation of a dense segment (section 5 of the paper).

import { type Fault, faultsIn } from "../fault.js";

export const SECTION_5_FAULTS: Fault[] = [
  ...faultsIn(
    "optimized/associated-level.ts",
    ["every lower level is associated", "if (reach > shortest) levels", "levels"],
    ["the highest associated level is left out", "if (reach > longest)", "if (2 * reach > longest)"],
    ["a level reaches one position too far", "now + 1 - this.reach", "now - this.reach"],
    [
      "a closed run is not simulated",
      "run?.follow(sketch);",
      "run?.follow(sketch); if (run && now > run.right + run.block) return;",
    ],
    ["every due centre is run", "tried < BUFFER_SIZE + SLACK && ", ""],
    ["only 4 due centres are run", "tried < BUFFER_SIZE + SLACK", "tried < 4"],
  ),
  ...faultsIn("optimized/constants.ts", ["no slack around the run's middle", "SLACK = 2", "SLACK = 0"]),
  ...faultsIn("optimized/arithmetic.ts", [
    "the modular inverse loses its sign",
    "mod(factor, modulus)",
    "Math.abs(factor)",
  ]),
  ...faultsIn(
    "optimized/periodic-run.ts",
    ["upkeep compares from the run's left end", "hasPeriod(right - block,", "hasPeriod(this.left,"],
    ["the binary search skips a count", "high = middle - 1", "high = middle - 2"],
    ["the right end moves with no comparison", " && sketch.hasPeriod(right - block, sketch.now, block)", ""],
    ["the left search passes the oldest ghost", "start - sketch.landmarks.ghostHorizon(level, now)", "start"],
  ),
  ...faultsIn(
    "optimized/landmarks.ts",
    ["half the ghosts are overwritten", "this.scheme.size) / 2)", "this.scheme.size) / 2 >> 1)"],
    ["no ghost is ever dropped", "(GHOST_FACTOR * this.scheme.size) / 2", "Infinity"],
  ),
];
