// This file sets the limits of `list`, and lays out its kernel's memory. This file is both TypeScript and
// AssemblyScript.

/** A longer arm is cut. So every hit of up to 2^24 symbols is whole. */
export const MAX_ARM = 1 << 23;
export const MAX_MISMATCHES = 64;
export const MAX_THREADS = 64;
/** Loops up to this long go with any arm. Longer ones need `LEAST_EXACT_RUN` pairs for each mismatch, and one more. */
export const MAX_SHORT_LOOP = 1 << 16;
export const LEAST_EXACT_RUN = 16;

/** The window takes this many new symbols at a time. */
export const INTAKE = 1 << 16;

export const LANES = 16;
/** Each byte of a code point is kept in a plane of its own. */
export const PLANES = 3;

/** The sieve compares keys, which hold the two-bit codes of up to this many symbols in one byte. */
export const KEY_SYMBOLS = 4;
/** The sieve looks at this many pairs if no mismatch is allowed, and at more if some are. It counts them in bytes. */
export const SIEVED_PAIRS = 16;
export const MAX_SIEVED_PAIRS = 240;
/** From this many pairs on, the sieve for exact arms needs to look at only one place in four. */
export const SAMPLED_PAIRS = 11;
/** The kernel takes this many places or pairs in one call, so that its scratch space stays in the first-level cache. */
export const STRETCH = 1 << 13;

/** The sieve writes a candidate as (right − from)·2^LOOP_BITS + maxLoop − loop, which sorts in the order of hits. */
export const LOOP_BITS = 17;
/** This is room for all the loops of one place. */
export const MOST_FOUND = 1 << LOOP_BITS;

/** Vectors are read this far before and after the symbols that matter. */
export const MARGIN = MAX_SIEVED_PAIRS + 5 * LANES;
export const SCRATCH_BYTES = MAX_SHORT_LOOP + 2 * STRETCH + 4 * MARGIN;

/** The three tables of a `Pairing`. */
export const BITS_TABLE = 0;
export const PARTNERS_TABLE = BITS_TABLE + LANES;
export const CODES_TABLE = PARTNERS_TABLE + LANES;
/** The symbols that the host has copied in, plane after plane. */
export const TEXT = 4 * LANES;
export const RIGHT_KEYS = TEXT + PLANES * SCRATCH_BYTES;
export const LEFT_KEYS = RIGHT_KEYS + SCRATCH_BYTES;
export const FOUND = LEFT_KEYS + SCRATCH_BYTES;
/** The arguments and counts of the current call of `sieve`. */
export const JOB = FOUND + 4 * MOST_FOUND;
export const MEMORY_BYTES = JOB + 4 * LANES;
