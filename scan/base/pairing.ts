// This file says which symbols pair with which. For DNA this is a small table, which the vector kernels look up too.

import { MAX_CODE_POINT, type Mode, partner } from "../../core/mode.js";

/** Tables have 16 entries, one for each value of a symbol's low four bits. These tell A, C, G, T and N apart. */
export const TABLE_ENTRIES = 16;

/** The partner of a symbol. Inner loops call this, because a flag is faster to test than the name of a mode. */
export function opposite(isDna: boolean, symbol: number): number {
  return isDna ? partner("dna", symbol) : symbol;
}

function tableOf(entries: Record<string, number>): Uint8Array {
  const table = new Uint8Array(TABLE_ENTRIES);
  for (const [base, entry] of Object.entries(entries)) table[base.charCodeAt(0) % TABLE_ENTRIES] = entry;
  return table;
}

const [A, C, G, T] = [1, 2, 4, 8];
const BASE_BITS = tableOf({ A, C, G, T });
const PARTNERS = tableOf({ A: T, C: G, G: C, T: A });
const WOBBLE_PARTNERS = tableOf({ A: T, C: G, G: C | T, T: A | G });

/** The codes of two bases that pair add up to 3. Other symbols are spread evenly over the four codes. */
const CODES = Uint8Array.of(2, 0, 3, 1, 3, 2, 0, 2, 1, 3, 0, 1, 2, 3, 0, 1);
/** Every pair, G with T included, joins a purine (A or G) to a pyrimidine (C or T). */
const WOBBLE_CODES = tableOf({ C: 3, T: 3 });

/** Stands for a symbol that pairs with nothing. */
const NO_SYMBOL = MAX_CODE_POINT + 1;

export class Pairing {
  readonly isDna: boolean;
  /** Two bases pair if the `bits` of one meet the `partners` of the other. */
  readonly bits = BASE_BITS;
  readonly partners: Uint8Array;
  /** A summary of each symbol in two bits, for filters. Symbols that pair have codes that fit, and so do some others. */
  readonly codes: Uint8Array;

  /** With `wobble`, G also pairs with T. Outside mode `dna`, the symbol `unpaired` does not even pair with itself. */
  constructor(
    mode: Mode,
    readonly wobble = false,
    readonly unpaired = NO_SYMBOL,
  ) {
    this.isDna = mode === "dna";
    this.partners = wobble ? WOBBLE_PARTNERS : PARTNERS;
    this.codes = wobble ? WOBBLE_CODES : CODES;
  }

  pairs(one: number, other: number): boolean {
    if (this.isDna) return (this.bits[one & 15] & this.partners[other & 15]) !== 0;
    return one === other && one !== this.unpaired;
  }

  /** If two symbols pair, the left letter of one is the right letter of the other. Without wobble, only then. */
  leftLetter(symbol: number): number {
    if (this.wobble) return 3 - this.codes[symbol & 15];
    return symbol === this.unpaired ? NO_SYMBOL : opposite(this.isDna, symbol);
  }

  rightLetter(symbol: number): number {
    return this.wobble ? this.codes[symbol & 15] : symbol;
  }
}
