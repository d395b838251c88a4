// The constants of sections 4 and 5. The budgets in budget.ts are built from these and nothing else.

/** The most centres in a sparse description. */
export const SPARSE_LIMIT = 4;

/** The most centres in a dense segment's buffer: one more than a sparse description can take. */
export const BUFFER_SIZE = 5;

/** Each level keeps this many times its landmarks as ghosts. */
export const GHOST_FACTOR = 4;

/** The most segments of one size (Lemma 4.1). */
export const SEGMENTS_PER_SIZE = 5;

/** The most levels associated with a segment. Lemma 5.1 allows 4; our partition needs 3. */
export const MAX_LEVELS = 3;

/** How many due centres can lie too close to a run's middle to tell on which side they are. */
export const SLACK = 2;
