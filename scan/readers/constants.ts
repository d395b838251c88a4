// This file sets the sizes that the readers share with their kernel. This file is compiled both as TypeScript and as
// AssemblyScript.

/** Input is parsed this much at a time, which bounds the memory of a batch. */
export const SLICE_BYTES = 1 << 16;

/** Within a long FASTA record a batch is one piece of bytes, so a larger slice costs little memory and saves time. */
export const LONG_SLICE_BYTES = 1 << 18;

/** Leaves room for a character held back from the slice before, the closing LF, and a vector read that starts on it. */
export const SLICE_SLACK = 32;

/** No byte gives more symbols than this. The most is under --letters: the 3 bytes of U+FDFA give 15. */
export const SYMBOLS_PER_BYTE = 5;

/** Leaves room for what waited from earlier slices, which is line ends, or a character with its marks. */
export const SYMBOL_SLACK = 2048;

/** An alphabet has an entry for each ASCII byte. */
export const ALPHABET_BYTES = 128;
export const MAX_ALPHABETS = 16;

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

/** The checksum of a text is summed in rows of this many symbols, each column with a weight of its own. */
export const CHECKSUM_COLUMNS = 1024;
