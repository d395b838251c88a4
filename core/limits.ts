// This file states the limits that every engine keeps.

/** The longest stream. Doubled positions, their mirrors and their sums all stay far below 2^53. */
export const MAX_SYMBOLS = 2 ** 40;

/** The most memory that an engine's landmarks may take, in 8-byte words: 1 GiB. */
export const MAX_WORDS = 2 ** 27;
