// This file loads the WebAssembly kernels and grows their memories; no other file does. Each kernel is built from a
// folder `assembly/` by build.mjs.

import { LimitError } from "../../../core/errors.js";

export interface KernelMemory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

/** A constant that a kernel exports. */
export interface Address {
  readonly value: number;
}

/** TypeScript declares this global only together with the whole DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: unknown };
};

const PAGE_BYTES = 1 << 16;

const compiled = new WeakMap<Uint8Array, object>();

/** V8 reserves about 10 GiB of addresses for each memory, so `ulimit -v` stops it long before memory is short. */
function orOutOfAddresses<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new LimitError(
      "WebAssembly is out of memory or address space; raise ulimit -v, " +
        "or start Node with --disable-wasm-trap-handler (from Node 20.15)",
    );
  }
}

/** Compiling fails where the runtime or the processor has no SIMD, or where a page's security policy forbids it. */
function compile(bytes: Uint8Array): object {
  if (typeof WebAssembly === "undefined") {
    throw new LimitError("WebAssembly is switched off here; in Node, leave out --jitless");
  }
  try {
    return new WebAssembly.Module(bytes);
  } catch (error) {
    throw new LimitError(
      "palstream needs WebAssembly with SIMD (vector instructions), and this runtime refused it. An x86 processor " +
        `needs SSE4.1, and a web page must allow 'wasm-unsafe-eval'. The runtime said: ${(error as Error).message}`,
    );
  }
}

/** A new instance, with a memory of its own. A process can hold only some thousands. */
export function loadKernel<Exports>(bytes: Uint8Array): Exports & { readonly memory: KernelMemory } {
  const module = compiled.get(bytes) ?? compile(bytes);
  compiled.set(bytes, module);
  return orOutOfAddresses(
    () => new WebAssembly.Instance(module).exports as Exports & { memory: KernelMemory },
  );
}

/** Makes every address below `end` valid. Views that were taken before are then stale. */
export function growMemory(memory: KernelMemory, end: number): void {
  const pages = Math.ceil((end - memory.buffer.byteLength) / PAGE_BYTES);
  if (pages > 0) orOutOfAddresses(() => memory.grow(pages));
}
