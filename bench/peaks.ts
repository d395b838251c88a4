// This file lists the memory targets of whole commands. Each run must stay within 128 MiB. Where a row has two runs, on
// a short input and a long one, their peaks must also be close.

import {
  EMPTY_RECORDS,
  GENOME,
  HUGE_PALINDROME,
  PIPED_HITS,
  pipedRecord,
  SMALL_FILES,
  TEN_GENOMES,
  TERMINAL_REPEAT,
  WIDE_HITS,
} from "./inputs.js";
import { list, type Program, scan } from "./programs.js";

const STREAMS = [0, 1].map((index) => pipedRecord(({ memory }) => memory[index]));
const SHORT_STREAMS = [10, 1].map((share) => pipedRecord(({ oracle }) => oracle / share));

/** By the name that `--only` takes. */
export const PEAKS = {
  memory: [
    STREAMS.map((stream) => scan(stream, "any")),
    SHORT_STREAMS.map((stream) => scan(stream, "any", "--engine optimized")),
    [scan(HUGE_PALINDROME, "any", "--exact")],
  ],
  "list-memory": [
    [list(PIPED_HITS, "dna", "--min-arm 40")],
    [list(PIPED_HITS, "dna", "--min-arm 40 --circular --sorted")],
    [list(TEN_GENOMES, "dna", "--min-arm 20 --max-loop 100 --mismatches 2")],
    [list(WIDE_HITS, "any", "--min-arm 8 --max-loop 2 --lines --show")],
  ],
  "long-loops": [
    [list(GENOME, "dna", "--min-arm 100 --max-loop 1e6")],
    [list(GENOME, "dna", "--min-arm 100 --max-loop 1e6 --mismatches 3")],
    [list(TERMINAL_REPEAT, "dna", "--min-arm 1000 --max-loop 1e9")],
    [list(TERMINAL_REPEAT, "dna", "--min-arm 1000 --max-loop 1e9 --mismatches 3")],
  ],
  "many-inputs": [
    [scan(SMALL_FILES, "dna", "--exact")],
    [list(SMALL_FILES, "dna", "--min-arm 3")],
    [scan(EMPTY_RECORDS, "dna")],
    [list(EMPTY_RECORDS, "dna", "--min-arm 3")],
  ],
} satisfies Record<string, Program[][]>;
