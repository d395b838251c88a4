// Lists faults in what `optimized` is fed and in what it reports.

import { type Fault, faultsIn } from "../fault.js";

export const ANSWER_FAULTS: Fault[] = [
  ...faultsIn(
    "optimized/engine.ts",
    ["symbols are cut to 16 bits", "append(symbol, opposite)", "append(symbol & 0xffff, opposite & 0xffff)"],
    ["doubling adds no level", "this.scheme.top + this.copies - 1", "this.scheme.top"],
    ["the suffix starts one symbol early", "suffixStart / this.copies,", "suffixStart / this.copies - 1,"],
    ["the latest wins a tie", "sketch.suffixStart > copies", "sketch.suffixStart >= copies"],
    [
      "the suffix is not halved after doubling",
      "this.sketch.suffixStart / this.copies",
      "this.sketch.suffixStart",
    ],
    [
      "with no top level the longest stays empty",
      "return this.longestSuffix;",
      "return this.scheme.top < Infinity ? this.longestSuffix : span(0, 0);",
    ],
    [
      "a chunk loses its first symbol",
      "let index = 0; index < symbols.length",
      "let index = 1; index < symbols.length",
    ],
    ["the count of operations is never reset", "sketch.meter.ops = 0;", ""],
    ["the failure bound is not a bound", "Math.min(1, this.sketch.risk)", "Math.max(1, this.sketch.risk)"],
  ),
  ...faultsIn("optimized/sketch.ts", [
    "the last success sets the suffix",
    "Math.min(this.suffixStart, start)",
    "start",
  ]),
  ...faultsIn("optimized/ring.ts", [
    "a ring does not wrap when it is read",
    "if (slot < 0) slot += this.filled;",
    "",
  ]),
  ...faultsIn("core/scheme.ts", ["atMost is one gap short", "longest + 2 * gap - 2", "longest + gap - 1"]),
];
