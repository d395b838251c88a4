// This file lists the speed targets of whole commands. Each row is one ratio: our time for a symbol, over a rival's.

import { READ_LENGTH } from "./bases.js";
import {
  BASES,
  FOUR_LETTERS,
  GENOME,
  GZIPPED_GENOME,
  READS,
  randomRecord,
  TEN_GENOMES,
  tandemRepeat,
} from "./inputs.js";
import type { Race } from "./measure.js";
import { list, scan } from "./programs.js";
import { avx2Lister, biostrings, cppManacher, emboss, gzipTest, idleNode, readTool } from "./rivals.js";

/** EMBOSS takes microseconds a base, and far longer on a genome's runs of N. */
const EMBOSS_BASES = randomRecord(({ bases }) => Math.min(bases, 1e6));
const READS_JOINED = randomRecord(({ reads }) => reads * READ_LENGTH);
const SHORT_REPEAT = tandemRepeat("TCTAATTAGA", ({ periodic }) => periodic[0]);

const NEAR_HAIRPINS = list(GENOME, "dna", "--min-arm 20 --max-loop 100 --mismatches 2");

/** These runs are short, so they can afford more rounds against the noise. */
const SHORT_RUN = { rounds: (usual: number) => 3 * usual };

/** A repeat of a palindromic unit has a centre every half unit, with one hit whatever the longest loop. */
function linearOn(unit: string): Race {
  const hitsIn = (symbols: number): number => (symbols - 2 * 8) / (unit.length / 2) + 1;
  const [short, long] = [0, 1].map((index) => tandemRepeat(unit, ({ periodic }) => periodic[index], hitsIn));
  return {
    ours: list(long, "dna", "--min-arm 8 --max-loop 1000"),
    rival: list(short, "dna", "--min-arm 8"),
    atMost: 2,
    clock: "user",
    rounds: () => 1,
  };
}

/** By the name that `--only` takes. */
export const RACES = {
  process: [
    { ours: scan(BASES, "any"), rival: cppManacher(BASES, "any"), atMost: 1 / 3 },
    { ours: scan(BASES, "dna"), rival: cppManacher(BASES, "dna"), atMost: 1 / 3 },
  ],
  rivals: [
    { ours: scan(GENOME, "dna"), rival: avx2Lister(GENOME, 8, 0), atMost: 1.5, ...SHORT_RUN },
    { ours: scan(GZIPPED_GENOME, "dna"), rival: gzipTest(GZIPPED_GENOME), atMost: 1, ...SHORT_RUN },
    { ours: scan(FOUR_LETTERS, "any"), rival: idleNode, atMost: 2, ...SHORT_RUN },
  ],
  list: [
    { ours: list(GENOME, "dna", "--min-arm 8"), rival: avx2Lister(GENOME, 8, 0), atMost: 1.5 },
    {
      ours: list(GENOME, "dna", "--min-arm 15 --max-loop 20"),
      rival: avx2Lister(GENOME, 15, 20),
      atMost: 1.5,
    },
    {
      ours: list(EMBOSS_BASES, "dna", "--min-arm 8 --max-loop 20"),
      rival: emboss(EMBOSS_BASES, 8, 20),
      atMost: 1,
      rounds: () => 1,
    },
  ],
  mismatches: [{ ours: NEAR_HAIRPINS, rival: avx2Lister(GENOME, 20, 100, 2), atMost: 1 }],
  biostrings: [
    { ours: NEAR_HAIRPINS, rival: biostrings(GENOME, 20, 100, 2), atMost: 1 / 20, rounds: () => 1 },
  ],
  "ten-genomes": [
    { ours: scan(TEN_GENOMES, "dna"), rival: avx2Lister(TEN_GENOMES, 8, 0), atMost: 1 },
    { ours: list(TEN_GENOMES, "dna", "--min-arm 8"), rival: avx2Lister(TEN_GENOMES, 8, 0), atMost: 1 },
  ],
  repeats: [
    linearOn("AT"),
    linearOn("ACGT"),
    {
      ours: list(SHORT_REPEAT, "dna", "--min-arm 10 --max-loop 65536"),
      rival: list(SHORT_REPEAT, "dna", "--min-arm 10 --max-loop 10"),
      atMost: 2,
      clock: "user",
    },
  ],
  reads: [
    { ours: scan(READS, "any"), rival: scan(READS_JOINED, "any"), atMost: 4 },
    { ours: scan(READS, "any"), rival: readTool("seqtk seq -A"), atMost: 5 },
    { ours: scan(READS, "any"), rival: readTool("seqkit fx2tab -j 1 -n -l"), atMost: 5 },
  ],
} satisfies Record<string, Race[]>;
