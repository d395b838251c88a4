// This file names the constants of sections 4 and 5 of the paper. The budgets in budget.ts are built from these and
// nothing else.

/** The most centres in a sparse description. */
export const SPARSE_LIMIT = 4;

/** The most centres in a dense segment's buffer: one more than a sparse description can take. */
export const BUFFER_SIZE = 5;

/** Each level keeps this many times as many fingerprints as it has landmarks. The older ones are its ghosts. */
export const GHOST_FACTOR = 4;

/** The most segments of one size (Lemma 4.1). */
export const SEGMENTS_PER_SIZE = 5;

/** The most landmark levels that one segment uses. Lemma 5.1 allows 4, and our partition needs only 3. */
export const MAX_LEVELS = 3;

/**
 * How many due centres can lie so close to a run's middle that its recorded ends do not tell on which side they are.
 */
export const SLACK = 2;
