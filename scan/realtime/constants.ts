// This file names the sizes that the kernel and the TypeScript around it must agree on. Both compilers read this file.
// A saved engine holds checkpoints that were made with `BRICK`, `FILTER_PRIME` and `FILTER_POINT`, so those must not
// change.

/**
 * A brick is 256 symbols. The fingerprint of a prefix is kept only at the end of a brick, and is called a checkpoint.
 */
export const BRICK_BITS = 8;
export const BRICK = 1 << BRICK_BITS;

/** Stands for the top level of a scheme that has none. Its only multiple within the length limit is 0. */
export const MAX_GAP_BITS = 42;

/** The window keeps each byte of a code point in a ring of its own. */
export const PLANES = 3;
/** A plane's first bytes are repeated after its last, so that a vector may be read across the seam. */
export const SEAM_BYTES = 32;

/** A checkpoint takes three field elements, and the 8 symbols that follow its position. */
export const CHECKPOINT_BYTES = 56;

/** The steps that the near sieve may take on a stretch, besides one for every two of its symbols. */
export const SIEVE_ALLOWANCE = 32;

/** Up to this slack, the rule first sweeps a stretch for any candidate that passes the filter. */
export const MOST_SWEPT_SLACK = 128;

/**
 * The modulus of the filter. It is small enough for sums of products to fit 32 bits. It is twice a prime plus 1, so
 * that the powers of no point repeat early. A power of two would be cheaper, but the Thue–Morse word fools every such
 * modulus.
 */
export const FILTER_PRIME = 21767;
export const FILTER_POINT = 12345;
export const FILTER_POINT_INVERSE = 700;
/** 1 / `FILTER_PRIME` modulo 2^32. */
export const FILTER_PRIME_INVERSE = -0x39b2f749;

/** The most symbols that one call hands to the kernel. */
export const INBOX_SYMBOLS = 1 << 14;
