import fc from "fast-check";
import { expect, test } from "vitest";
import { ALPHABET_BYTES, LINE_FEED, MAX_ALPHABETS } from "./constants.js";
import { sharedKernel } from "./kernel.js";
import { KernelTwin } from "./kernel-twin.js";

/** No reader uses the last one. */
const SLOT = MAX_ALPHABETS - 1;
const byte = fc.oneof(
  fc.constantFrom(10, 13, 0x1f, 0x20, 0x21, 0x7e, 0x7f, 0x80),
  fc.constantFrom(...new TextEncoder().encode("ACGTNacgtnU!\x01\n")),
  fc.nat(255),
  fc.integer({ min: 0x21, max: 0x7e }),
);
const runs = fc.array(fc.tuple(byte, fc.constantFrom(1, 1, 1, 2, 15, 16, 17, 40, 70)), { maxLength: 12 });
/** Half of them turn most bases to upper case, for which the kernel has a shorter way. */
const alphabet = fc
  .tuple(fc.uint8Array({ minLength: ALPHABET_BYTES, maxLength: ALPHABET_BYTES, max: 5 }), fc.boolean())
  .map(([table, hasBases]) =>
    table.map((symbol, byte) =>
      hasBases && symbol < 5 && /[acgtn]/i.test(String.fromCharCode(byte)) ? byte & 0xdf : symbol,
    ),
  );

function observe(kernel, bytes, table, from, until) {
  kernel.alphabets.set(table, SLOT * ALPHABET_BYTES);
  kernel.slice.set([...bytes, LINE_FEED]);
  const stop = kernel.translate(from, 3, SLOT, until);
  const crossed = kernel.crossedLines();
  const symbols = [...kernel.symbols.subarray(3, 3 + stop - from - crossed)];
  const ends = [kernel.lineEnd(from), kernel.visibleEnd(from)];
  const unified = [...kernel.slice.subarray(0, kernel.unifyLineEnds(from, bytes.length))];
  for (const [index, value] of bytes.entries())
    kernel.setWeight((until % 9) + index, Math.imul(value + index, 0x9e3779b1));
  kernel.symbols.set(bytes);
  return { stop, crossed, symbols, ends, unified, sum: kernel.weigh(from, bytes.length, until % 9) };
}

const equalsKernel = (twin) =>
  fc.property(runs, alphabet, fc.nat(20), fc.nat(), (parts, table, start, cross) => {
    const bytes = parts.flatMap(([value, count]) => Array(count).fill(value));
    const args = [bytes, table, start % (bytes.length + 1), cross % (bytes.length + 1)];
    expect(observe(sharedKernel(), ...args)).toEqual(observe(twin, ...args));
  });
const RUNS = { seed: 1, numRuns: 500, endOnFailure: true };

test("the kernel equals its twin", () => {
  fc.assert(equalsKernel(new KernelTwin()), RUNS);
});

test.each(["translate", "crossedLines", "lineEnd", "visibleEnd", "unifyLineEnds", "weigh"])(
  "a fault in %s is caught",
  (loop) => {
    const twin = new KernelTwin();
    const sound = twin[loop].bind(twin);
    twin[loop] = (...args) => Math.min(sound(...args), loop === "crossedLines" ? 0 : 32);
    expect(fc.check(equalsKernel(twin), RUNS).failed).toBe(true);
  },
);
