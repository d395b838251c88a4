// Makes and names the landmark schemes on which costs are counted.

import { additive } from "../../../core/guarantee.js";
import { binaryScheme, type Scheme } from "../../../core/scheme.js";

/** Makes the scheme whose levels have `size` landmarks each. */
export function ofSize(size: number): Scheme {
  return { base: 2, size, top: Infinity };
}

export function ofError(error: number): Scheme {
  return binaryScheme(additive(error));
}

export function describeScheme({ size, top }: Scheme): string {
  return top === Infinity ? `b = ${size}` : `E = ${2 ** (top + 1) - 2}`;
}
