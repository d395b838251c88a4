// This file has helper threads sieve blocks of the record that lie some way ahead of the main thread.
//
//     main thread                                  offered now
//     -----|=====|#####|=====|#####|#####|=====|?????|------ the end of what has been read
//
// As the main thread moves on, it offers each block that comes into view to a helper that is free (#). It keeps the
// others for itself (=). So the work divides itself by the threads' speeds. The main thread never waits: if it arrives
// before a result does, it sieves the stretch itself. Either way the candidates are the same, and so is the output.

import { BITS_TABLE, CODES_TABLE, FOUND, PARTNERS_TABLE, TEXT } from "../constants.js";
import type { Window } from "../text/window.js";
import type { Helper, Job, SieveCall } from "./job.js";

const CALLS_PER_BLOCK = 8;
const RESULT_WORDS = 1 << 11;
/** A helper has the next job at hand when it finishes one. */
const JOBS_PER_HELPER = 2;
const BLOCKS_AHEAD_PER_THREAD = 3;

/** How far the reading must be ahead of the sieve, so that the helpers have blocks to work on. */
export function lagFor(threads: number, stretch: number): number {
  return threads > 1 ? (BLOCKS_AHEAD_PER_THREAD * threads + 2) * CALLS_PER_BLOCK * stretch : 0;
}

/** The shared memory of one job. It is used again once the helper has finished and its results have been passed. */
class Room {
  readonly text: Uint8Array;
  readonly results: Int32Array[];
  readonly isFinished: Int32Array;
  helper: Helper | undefined;
  unread = 0;

  constructor(textBytes: number) {
    const words = new Int32Array(new SharedArrayBuffer(4 * (1 + CALLS_PER_BLOCK * RESULT_WORDS)));
    this.text = new Uint8Array(new SharedArrayBuffer(textBytes));
    this.isFinished = words.subarray(0, 1);
    this.results = Array.from({ length: CALLS_PER_BLOCK }, (_, index) =>
      words.subarray(1 + index * RESULT_WORDS, 1 + (index + 1) * RESULT_WORDS),
    );
  }

  get isBusy(): boolean {
    return this.helper !== undefined && Atomics.load(this.isFinished, 0) === 0;
  }
}

interface Promised {
  readonly call: SieveCall;
  readonly room: Room;
  readonly result: Int32Array;
}

export interface Sieved {
  readonly call: SieveCall;
  /** They are in order, and valid until the next offer. */
  readonly candidates: Int32Array;
  readonly triedRows: number;
}

export class Lookahead {
  private readonly rooms: Room[] = [];
  private readonly promised: Promised[] = [];
  private readonly tables = new Uint8Array(TEXT);
  /** The blocks before this place have been offered. */
  private offered = 0;

  /** A call reads at most `overlap` symbols besides its own places, of which it has at most `longestStretch`. */
  constructor(
    private readonly window: Window,
    private readonly helpers: readonly Helper[],
    private readonly callFor: (from: number, to: number) => SieveCall,
    private readonly overlap: number,
    private readonly longestStretch: number,
  ) {
    this.tables.set(window.pairing.bits, BITS_TABLE);
    this.tables.set(window.pairing.partners, PARTNERS_TABLE);
    this.tables.set(window.pairing.codes, CODES_TABLE);
  }

  /** The place where the next stretch starts that a helper was given. */
  get nextPromised(): number {
    return this.promised[0]?.call.from ?? Infinity;
  }

  /** Offers the block that has come into view from the place `now`, if it ends by `limit`. */
  offer(now: number, limit: number, stretch: number): void {
    const block = CALLS_PER_BLOCK * stretch;
    const from = now + BLOCKS_AHEAD_PER_THREAD * (this.helpers.length + 1) * block;
    if (from < this.offered) return;
    const start = from - this.offered < block ? this.offered : from;
    if (start + block > limit || !this.window.isNarrow) return;
    this.offered = start + block;
    const isFree = (helper: Helper): boolean =>
      this.rooms.filter((room) => room.helper === helper && room.isBusy).length < JOBS_PER_HELPER;
    const helper = this.helpers.find(isFree);
    if (helper) helper(this.jobFor(helper, start, stretch));
  }

  /** The result for the stretch that starts at the place `now`, if a helper has it ready. */
  take(now: number): Sieved | undefined {
    if (this.nextPromised !== now) return undefined;
    const { call, room, result } = this.promised.shift() as Promised;
    const count = Atomics.load(result, 0) - 1;
    room.unread--;
    return count < 0 ? undefined : { call, candidates: result.subarray(2, 2 + count), triedRows: result[1] };
  }

  forget(): void {
    for (const { room } of this.promised.splice(0)) room.unread--;
    this.offered = 0;
  }

  private jobFor(helper: Helper, start: number, stretch: number): Job {
    const room = this.freeRoom();
    const { text, results, isFinished } = room;
    const calls = results.map((_, index) =>
      this.callFor(start + index * stretch, start + (index + 1) * stretch),
    );
    this.window.copyBytes(calls[0].first, calls[calls.length - 1].last, text);
    for (const [index, result] of results.entries()) {
      result[0] = 0;
      this.promised.push({ call: calls[index], room, result });
    }
    isFinished[0] = 0;
    room.helper = helper;
    room.unread = calls.length;
    const { isDna, unpaired } = this.window.pairing;
    return {
      calls,
      text,
      tables: this.tables,
      pairing: [isDna, 1, unpaired],
      foundAddress: FOUND,
      results,
      isFinished,
    };
  }

  private freeRoom(): Room {
    const free = this.rooms.find((room) => room.unread === 0 && !room.isBusy);
    if (free) return free;
    const room = new Room(CALLS_PER_BLOCK * this.longestStretch + this.overlap);
    this.rooms.push(room);
    return room;
  }
}
