// This file offers `palstream list` as a function of the library.

import type { OptionNames } from "../../core/misspelt.js";
import type { Mode } from "../../core/mode.js";
import { givenOptions } from "../../core/options.js";
import { Listing } from "../listing/listing.js";
import { SortedHits } from "../listing/sorted-hits.js";
import { oneByOne, watchOf } from "../readers/abort.js";
import type { ByteInput } from "../readers/bytes/chunks.js";
import { READ_OPTIONS, type ReadOptions } from "../readers/options.js";
import { readInput } from "../readers/read-input.js";
import type { Piece } from "../readers/symbols/piece.js";
import { type Query, resolveSearch } from "./options.js";

/**
 * The options of `list`.
 *
 * @example
 * ```ts
 * import { type ListOptions, list } from "palstream";
 *
 * const options: ListOptions = { minArm: 2, maxLoop: 1 };
 * for await (const { start, end } of list("a level", options)) console.log(start, end); // => 2 7
 * ```
 */
export interface ListOptions extends ReadOptions {
  /** The fewest symbols in each arm, from 1 to 2^23. */
  readonly minArm: number;
  /**
   * The most symbols between the arms. An odd palindrome has a loop of 1. Default 0.
   * Above 65,536 it needs a `minArm` of at least 16·(`mismatches` + 1).
   */
  readonly maxLoop?: number;
  /** Two symbols are a pair only if at least so many lie between them. Default 0. */
  readonly minLoop?: number;
  /** The most pairs of a hit that may fail to match, up to 64. If it is given, each hit says how many it has. */
  readonly mismatches?: number;
  /** In mode `dna`, lets G pair with T and U too. */
  readonly wobble?: boolean;
  /**
   * The most threads that search, up to 64. The hits are the same for any number, but with more than one they come
   * some 250,000 symbols later for each thread. A browser always uses one. Default 1.
   */
  readonly threads?: number;
  /** `any` (the default): the arms mirror each other. `even`: and the loop is even. `dna`: reverse complements. */
  readonly mode?: Mode;
  /**
   * Finds mirror repeats in DNA, whose arms have the same bases in opposite order. The input is read as in mode
   * `dna`, and N pairs with nothing.
   */
  readonly mirror?: boolean;
  /** Gives each record's hits in order of `start`, and then of `end`. In Node, those that must wait may go to a temporary file. */
  readonly sorted?: boolean;
  /** Names the input in errors, and the records of plain text. Default `input`. */
  readonly name?: string;
}

/**
 * Two arms around a loop. Its span is 0-based and half-open, and has 2·`arm` + `loop` symbols.
 *
 * @example
 * ```ts
 * import { type Hit, list } from "palstream";
 *
 * const hits: Hit[] = [];
 * for await (const hit of list("GGACtttGTCC", { mode: "dna", minArm: 4, maxLoop: 3 })) hits.push(hit);
 * console.log(hits[0].arm, hits[0].loop); // => 4 3
 * ```
 */
export interface Hit {
  /** The first word of a sequence's header; for plain text, the input's name. */
  readonly record: string;
  readonly start: number;
  readonly end: number;
  readonly arm: number;
  readonly loop: number;
  /** How many of the `arm` pairs do not match. It is there only if the option `mismatches` was given. */
  readonly mismatches?: number;
  /** Only where the arms go on past 2^23 symbols. The span and `arm` then cover the inner 2^23 of each. */
  readonly cut?: true;
}

const OPTIONS: OptionNames<ListOptions> = {
  ...READ_OPTIONS,
  minArm: true,
  maxLoop: true,
  minLoop: true,
  mismatches: true,
  wobble: true,
  threads: true,
  mirror: true,
  sorted: true,
  mode: true,
  name: true,
};

/**
 * Lists every palindrome in `input` with arms of at least `minArm` around a loop of at most `maxLoop`. A hit begins
 * and ends with a pair that matches, has at most `mismatches` that do not, and can grow neither outwards nor inwards.
 * The list is exact. Hits come in order of where the right arm starts, and then the longest loop first.
 * It reads the input once, in time that is linear in input plus output. Loops of more than 2^20 on a record of more
 * than 2^24 symbols keep the record's start in a temporary file, or in a browser in memory.
 *
 * `input` is read as by `scan`. A bad option throws an `OptionError` at once. Bad input throws an `InputError` or a
 * `LimitError` from the loop, after the hits that were settled before it. Leaving the loop closes the input.
 *
 * @example
 * ```js
 * import { list } from "palstream";
 *
 * const fasta = ">site\nccGAATTCaGGACtttGTCC\n";
 * for await (const hit of list(fasta, { mode: "dna", minArm: 3, maxLoop: 3 })) {
 *   console.log(hit.start, hit.end, hit.arm, hit.loop);
 * }
 * // => 2 8 3 0
 * // => 9 20 4 3
 * ```
 */
export function list(input: ByteInput, options: ListOptions): AsyncGenerator<Hit, void, undefined> {
  const given = givenOptions("list", options, OPTIONS);
  const { query, readAs } = resolveSearch(given);
  const watch = watchOf(given.signal);
  // As under `scan`'s `every`, results are awaited from a stream that may fall silent.
  const batches = readInput(input, { ...given, every: 1 }, readAs, watch);
  return oneByOne(hitsIn(batches, query, given), watch);
}

/** The hits of each batch must be taken before the next batch is asked for. */
async function* hitsIn(
  batches: AsyncIterable<Piece[]>,
  query: Query,
  { circular, sorted }: ListOptions,
): AsyncIterable<Iterable<Hit>> {
  const listing = new Listing(query, Boolean(circular));
  const sortedHits = sorted ? new SortedHits(listing) : undefined;
  try {
    for await (const _ of listing.load(batches)) yield settledHits(sortedHits ?? listing, query);
  } finally {
    sortedHits?.close();
  }
}

function* settledHits(cursor: Listing | SortedHits, query: Query): Iterable<Hit> {
  while (cursor.next()) {
    const { record, start, end, arm, loop, mismatches, isCut } = cursor;
    const exact = { record, start, end, arm, loop };
    const hit = query.mismatches === undefined ? exact : { ...exact, mismatches };
    yield isCut ? { ...hit, cut: true } : hit;
  }
}
