// This file holds the part of a record that `list` may still read, and copies stretches of it into the kernel.
// Each byte of a code point has a plane of its own, and the upper planes are opened only when a symbol needs them.

import type { Symbols } from "../../../core/mode.js";
import type { Pairing } from "../../base/pairing.js";
import { BITS_TABLE, CODES_TABLE, PARTNERS_TABLE, SCRATCH_BYTES, TEXT } from "../constants.js";
import type { ListKernel } from "../kernel.js";
import { Plane } from "./plane.js";

/** A loop of up to this many intakes is held in memory. */
const HELD_INTAKES = 16;
const PAGES_PER_INTAKE = 16;

let latestBorrower: Pairing | undefined;

export class Window {
  /** How many symbols of the record were added. */
  end = 0;
  private readonly planes: Plane[];
  private readonly low: Plane;
  private readonly size: number;
  private readonly pageBytes: number;
  private readonly scratch: Uint8Array;
  private shifted = new Uint8Array(0);

  /** The latest `arms` + `maxLoop` symbols can be read, and as many more as were added last, up to `intake`. */
  constructor(
    private readonly kernel: ListKernel,
    readonly pairing: Pairing,
    private readonly arms: number,
    private readonly maxLoop: number,
    private readonly intake: number,
  ) {
    const heldLoop = Math.min(maxLoop, HELD_INTAKES * intake);
    this.size = arms + heldLoop + intake;
    this.pageBytes = maxLoop > heldLoop ? Math.ceil(intake / PAGES_PER_INTAKE) : 0;
    this.low = new Plane(this.size, this.pageBytes, 0);
    this.planes = [this.low];
    this.scratch = new Uint8Array(kernel.memory.buffer);
  }

  /** The first position that can be read. */
  get oldest(): number {
    return Math.max(0, this.end - this.arms - this.maxLoop - this.intake);
  }

  /** Every symbol so far is a byte. */
  get isNarrow(): boolean {
    return this.planes.length === 1;
  }

  at(position: number): number {
    const { planes } = this;
    let symbol = this.low.at(position);
    for (let plane = 1; plane < planes.length; plane++) symbol |= planes[plane].at(position) << (8 * plane);
    return symbol;
  }

  pairs(one: number, other: number): boolean {
    return this.pairing.pairs(this.at(one), this.at(other));
  }

  /** How many pairs match, up to `most`, going outwards from the symbols at `left` − 1 and `right`. */
  matching(left: number, right: number, most: number): number {
    const { pairing } = this;
    const { bytes } = this.low;
    const before = this.narrowSlotOf(left - most, most);
    const after = this.narrowSlotOf(right, most);
    let done = 0;
    if (before < 0 || after < 0) while (done < most && this.pairs(left - 1 - done, right + done)) done++;
    else while (done < most && pairing.pairs(bytes[before + most - 1 - done], bytes[after + done])) done++;
    return done;
  }

  read(from: number, count: number, target: Int32Array): void {
    const { bytes } = this.low;
    const slot = this.narrowSlotOf(from, count);
    if (slot < 0) for (let at = 0; at < count; at++) target[at] = this.at(from + at);
    else for (let at = 0; at < count; at++) target[at] = bytes[slot + at];
  }

  add(symbols: Symbols): void {
    if (symbols.BYTES_PER_ELEMENT > 1) this.openPlanesFor(symbols);
    this.low.add(symbols);
    for (let plane = 1; plane < this.planes.length; plane++)
      this.planes[plane].add(this.bytesOf(symbols, plane));
    this.end += symbols.length;
  }

  /** Makes the kernel pair symbols as this window does. Another list may have used it since the last call. */
  borrowKernel(): ListKernel {
    const { kernel, pairing, scratch } = this;
    if (pairing !== latestBorrower) {
      scratch.set(pairing.bits, BITS_TABLE);
      scratch.set(pairing.partners, PARTNERS_TABLE);
      scratch.set(pairing.codes, CODES_TABLE);
      latestBorrower = pairing;
    }
    kernel.setPairing(pairing.isDna, this.planes.length, pairing.unpaired);
    return kernel;
  }

  /** Copies the symbols from `from` to `to` into the kernel's text, from its index `at` on. */
  copyToKernel(from: number, to: number, at: number): void {
    for (let plane = 0; plane < this.planes.length; plane++) {
      this.planes[plane].copy(from, to, this.scratch, TEXT + plane * SCRATCH_BYTES + at);
    }
  }

  /** Copies the lowest byte of each symbol from `from` to `to`. */
  copyBytes(from: number, to: number, target: Uint8Array): void {
    this.low.copy(from, to, target, 0);
  }

  /** Forgets the record. */
  clear(): void {
    for (const plane of this.planes) plane.clear();
    this.end = 0;
  }

  /** Nearly always the symbols are bytes that lie side by side, and can be read much faster than by `at`. */
  private narrowSlotOf(from: number, count: number): number {
    return this.isNarrow ? this.low.slotOf(from, count) : -1;
  }

  private openPlanesFor(symbols: Symbols): void {
    let bits = 0;
    for (let at = 0; at < symbols.length; at++) bits |= symbols[at];
    while (bits >> (8 * this.planes.length) !== 0)
      this.planes.push(new Plane(this.size, this.pageBytes, this.end));
  }

  private bytesOf(symbols: Symbols, plane: number): Uint8Array {
    if (this.shifted.length < symbols.length) this.shifted = new Uint8Array(2 * symbols.length);
    const { shifted } = this;
    for (let at = 0; at < symbols.length; at++) shifted[at] = symbols[at] >> (8 * plane);
    return shifted.subarray(0, symbols.length);
  }
}
