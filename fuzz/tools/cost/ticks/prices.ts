// Says what each built-in that the engines use costs, besides the tick for its call. Any other fails the step that
// calls it. The price is paid before the call, so that a huge one is never made.

import { growthCost } from "./meter.js";

type Price = (receiver: unknown, args: readonly unknown[]) => number;

const lengthOf = (list: unknown): number => (list as ArrayLike<unknown> | undefined)?.length ?? 0;

const nothing: Price = () => 0;
const wholeList: Price = (list) => lengthOf(list);
/** A view of a buffer has no `length` to go by, and copies nothing. */
const allocation: Price = (_, args) => (typeof args[0] === "number" ? args[0] : lengthOf(args[0]));

export const PRICES: ReadonlyMap<string, Price> = new Map(
  Object.entries<Price>({
    "Number.isInteger": nothing,
    "Array.prototype.pop": nothing,
    "Array.prototype.push": (list, args) => growthCost(lengthOf(list), lengthOf(list) + args.length),
    "Array.prototype.shift": wholeList,
    // Destructuring and for-of come through these two, and pay for one call for each element.
    "Array.prototype.[Symbol.iterator]": nothing,
    "ArrayIterator.prototype.next": nothing,
    Float64Array: allocation,

    // Only `realtime` needs the rest, to feed its kernel and to make its rings grow.
    Array: allocation,
    Uint8Array: allocation,
    Uint32Array: allocation,
    "Array.prototype.map": wholeList,
    "Array.prototype.reduce": wholeList,
    "TypedArray.prototype.subarray": nothing,
    "TypedArray.prototype.set": (_, args) => lengthOf(args[0]),
    "TypedArray.prototype.copyWithin": (list, args) =>
      ((args[2] ?? lengthOf(list)) as number) - (args[1] as number),
    "WeakMap.prototype.get": nothing,
    "WeakMap.prototype.set": nothing,
    "WebAssembly.Module": nothing,
    "WebAssembly.Instance": nothing,
    // Fresh pages are zeroed only when they are touched.
    "WebAssembly.Memory.prototype.grow": nothing,
  }),
);
