// Lists faults in the partition, the descriptions and their merges (section 4 of the paper).

import { type Fault, faultsIn } from "../fault.js";

export const SECTION_4_FAULTS: Fault[] = [
  ...faultsIn("optimized/schedule.ts", ["merges come early", "now + 4 - 9 *", "now + 4 - 7 *"]),
  ...faultsIn("optimized/partition.ts", [
    "segments of 64 never merge",
    "queue === undefined ||",
    "queue === undefined || rank === 6 ||",
  ]),
  ...faultsIn(
    "optimized/sparse.ts",
    ["a centre whose mirror is 0 is dropped", "if (mirror < 0)", "if (mirror <= 0)"],
    [
      "a centre that succeeds is sometimes dropped",
      "|| sketch.runProcess(centre);",
      "|| (sketch.runProcess(centre) && centre % 16 !== 15);",
    ],
    [
      "a centre that fails stays listed",
      "|| sketch.runProcess(centre);",
      "|| sketch.runProcess(centre) || true;",
    ],
  ),
  ...faultsIn(
    "optimized/constants.ts",
    ["a sparse list takes 5 centres", "SPARSE_LIMIT = 4", "SPARSE_LIMIT = 5"],
    ["a buffer holds 1 centre", "BUFFER_SIZE = 5", "BUFFER_SIZE = 1"],
    ["a buffer holds 4 centres", "BUFFER_SIZE = 5", "BUFFER_SIZE = 4"],
  ),
  ...faultsIn("optimized/buffer.ts", [
    "a buffer holds a centre twice",
    "if (displaced === centre) return;",
    "",
  ]),
  ...faultsIn(
    "optimized/merge.ts",
    ["the period is the distance, not twice it", "2 * Math.abs(centre - first)", "Math.abs(centre - first)"],
    ["the anchor is taken modulo the whole period", "% (period / 2)", "% period"],
    [
      "two short buffers never make a dense segment",
      "witnesses.length <= SPARSE_LIMIT",
      'witnesses.length <= SPARSE_LIMIT || halves.every((half) => half.kind === "dense" && !half.buffer.isFull)',
    ],
  ),
];
