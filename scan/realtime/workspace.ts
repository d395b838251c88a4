// This file decides in which instance of the kernel an engine's state lives. An instance is slow to make, and a process
// can hold only some thousands, so small engines take turns in a shared one. An engine that outgrows it moves to an
// instance of its own.

import { LimitError } from "../../core/errors.js";
import { MAX_WORDS } from "../../core/limits.js";
import { Kernel } from "./kernel.js";
import type { RingLayout } from "./layout.js";

/** Bounds on the bytes of an engine's rings. Tests lower them, so that short texts reach both. */
export interface Quota {
  /** Up to this many bytes the engine shares a kernel, and its state is copied whenever another engine takes over. */
  readonly shared: number;
  readonly most: number;
}

export const DEFAULT_QUOTA: Quota = { shared: 1 << 16, most: 8 * MAX_WORDS - (1 << 16) };

let sharedKernel: Kernel | undefined;
/** The workspace whose state is in the shared kernel now. */
let tenant: Workspace | undefined;

export class Workspace {
  private ownKernel: Kernel | undefined;
  /** A copy of the state, for the time when another workspace is in the shared kernel. */
  private saved = new Uint8Array();
  private rings: readonly RingLayout[] = [];
  ringBytes = 0;

  constructor(private readonly quota: Quota) {}

  /** A kernel that holds this workspace's state, until another workspace is opened. */
  open(): Kernel {
    if (this.ownKernel) return this.ownKernel;
    sharedKernel ??= new Kernel();
    if (tenant !== this) {
      tenant?.save(sharedKernel);
      this.restore(sharedKernel);
      tenant = this;
    }
    return sharedKernel;
  }

  /** Each ring with a view of its contents, which is valid until another workspace is opened or this one is resized. */
  views(): (RingLayout & { readonly contents: Uint8Array })[] {
    const { memory, ringsAddress } = this.open();
    let end = ringsAddress;
    return this.rings.map((ring) => {
      end += ring.bytes;
      return { ...ring, contents: memory.subarray(end - ring.bytes, end) };
    });
  }

  /** Lays the rings out one after another, with their contents. A ring that shrinks keeps its first bytes. */
  resize(rings: readonly RingLayout[]): void {
    const ringBytes = rings.reduce((sum, ring) => sum + ring.bytes, 0);
    if (ringBytes > this.quota.most) {
      throw new LimitError(
        `the landmarks need more than ${Math.ceil(this.quota.most / 2 ** 20)} MiB; ` +
          "allow a larger error with additive or epsilon",
      );
    }
    if (ringBytes > this.quota.shared && !this.ownKernel) {
      this.save(this.open());
      this.ownKernel = new Kernel();
      this.restore(this.ownKernel);
      tenant = undefined;
    }
    const kernel = this.open();
    const kept = this.pack(kernel, rings);
    let oldEnd = kept.reduce((end, bytes) => end + bytes, kernel.ringsAddress);
    let address = kernel.ringsAddress + ringBytes;
    kernel.reserve(address);
    for (let index = rings.length - 1; index >= 0; index--) {
      const { bytes, mask, shift } = rings[index];
      const oldAddress = oldEnd - (kept[index] ?? 0);
      address -= bytes;
      kernel.memory.copyWithin(address, oldAddress, oldEnd);
      kernel.exports.placeRing(index, address, bytes, mask, shift);
      oldEnd = oldAddress;
    }
    this.rings = rings;
    this.ringBytes = ringBytes;
  }

  /** Cuts each ring down to its new size and closes the gaps, so that all can then move upwards. Gives their sizes. */
  private pack({ memory, ringsAddress }: Kernel, rings: readonly RingLayout[]): number[] {
    let [source, target] = [ringsAddress, ringsAddress];
    return this.rings.map(({ bytes }, index) => {
      const kept = Math.min(bytes, rings[index].bytes);
      memory.copyWithin(target, source, source + kept);
      source += bytes;
      target += kept;
      return kept;
    });
  }

  private save(kernel: Kernel): void {
    const state = kernel.memory.subarray(kernel.stateAddress, kernel.ringsAddress + this.ringBytes);
    // Engines in lockstep change turns at every symbol, so the copy is kept for the next time.
    if (this.saved.length !== state.length) this.saved = new Uint8Array(state.length);
    this.saved.set(state);
  }

  private restore(kernel: Kernel): void {
    kernel.reserve(kernel.ringsAddress + this.ringBytes);
    kernel.memory.set(this.saved, kernel.stateAddress);
    kernel.exports.forget();
  }
}
