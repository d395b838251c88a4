// Tables that turn ASCII bytes into symbols, two bytes a look-up. This is the readers' inner loop.

/** In `pairs`, marks two bytes of which at least one has no entry. No ASCII symbol has this bit. */
export const NOT_BOTH = 0x80;

export interface Alphabet {
  /** A byte's symbol, or 0 where the byte needs a closer look. */
  readonly singles: Uint8Array;
  readonly pairs: Uint16Array;
}

/** Builds the tables on first use. `symbolOf` maps an ASCII byte to an ASCII symbol, or to 0. */
export function lazyAlphabet(symbolOf: (byte: number) => number): () => Alphabet {
  let alphabet: Alphabet | undefined;
  return () => {
    alphabet ??= buildAlphabet(symbolOf);
    return alphabet;
  };
}

function buildAlphabet(symbolOf: (byte: number) => number): Alphabet {
  const singles = new Uint8Array(256);
  const known: number[] = [];
  for (let byte = 0; byte < 0x80; byte++) {
    singles[byte] = symbolOf(byte);
    if (singles[byte] !== 0) known.push(byte);
  }
  const pairs = new Uint16Array(1 << 16).fill(NOT_BOTH);
  for (const high of known) {
    for (const low of known) pairs[(high << 8) | low] = (singles[high] << 8) | singles[low];
  }
  return { singles, pairs };
}
