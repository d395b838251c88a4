// This file builds the tables that turn printable ASCII bytes into symbols.

import { ALPHABET_BYTES } from "../constants.js";
import { sharedKernel } from "../kernel.js";

export interface Alphabet {
  /** A byte's symbol, or 0 where the byte needs a closer look. */
  readonly symbols: Uint8Array;
  /** Which of the kernel's tables holds the same. */
  readonly slot: number;
}

let slots = 0;

/** Builds the table on first use. `symbolOf` maps a printable ASCII byte to an ASCII symbol, or to 0. */
export function lazyAlphabet(symbolOf: (byte: number) => number): () => Alphabet {
  const slot = slots++;
  let alphabet: Alphabet | undefined;
  return () => {
    if (alphabet) return alphabet;
    const symbols = new Uint8Array(256);
    for (let byte = 0x20; byte < ALPHABET_BYTES; byte++) symbols[byte] = symbolOf(byte);
    sharedKernel().alphabets.set(symbols.subarray(0, ALPHABET_BYTES), slot * ALPHABET_BYTES);
    alphabet = { symbols, slot };
    return alphabet;
  };
}
