// The landmarks that Theorem 3.1 chooses for an error bound, as printed and as repaired.

import { additiveLevels, type Keeps, keepsOf, uniformLevels } from "../model/landmarks.js";
import type { Scheme } from "./planted.js";

/** The last `size` multiples of each power of `base`, from `firstGap` to the first that covers the text. */
export function lastMultiples(base: number, size: number, firstGap: number, textLength: number): Keeps {
  return (position, now) => {
    for (let gap = firstGap; gap < textLength * base && position % gap === 0; gap *= base) {
      if (now - position < size * gap) return true;
    }
    return false;
  };
}

export function withinFactor(epsilon: number, keeps: Scheme["keeps"]): Scheme {
  return { name: `ε = ${epsilon}`, keeps, allows: (answer, length) => length <= (1 + epsilon) * answer };
}

/** For ε ≥ 1 such that k = log(1 + ε) is whole. */
export function printedMultiplicative(epsilon: number): Scheme {
  return withinFactor(epsilon, (textLength) => lastMultiples(1 + epsilon, 1, 1 + epsilon, textLength));
}

export function repairedMultiplicative(epsilon: number): Scheme {
  return withinFactor(epsilon, (textLength) =>
    epsilon < 2
      ? keepsOf(uniformLevels(Math.ceil(2 + 4 / epsilon)))
      : lastMultiples(2 ** Math.floor(Math.log2(epsilon)), 4, 1, textLength),
  );
}

/** Only the top level is kept: lower ones would add log E words, which O(n/E) has no room for. */
function withinError(error: number, top: number): Scheme {
  return {
    name: `E = ${error}, L = ${top}`,
    keeps: () => keepsOf(additiveLevels(top, 0)),
    allows: (answer, length) => length - answer <= error,
  };
}

export function printedAdditive(error: number): Scheme {
  return withinError(error, Math.log2(error));
}

export function repairedAdditive(error: number): Scheme {
  return withinError(error, Math.floor(Math.log2(error + 2)) - 1);
}
