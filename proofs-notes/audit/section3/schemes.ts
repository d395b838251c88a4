// The landmarks that Theorem 3.1 chooses for an error bound, as printed and as repaired.

import { additiveLevels, keepsOf, repairedSparse } from "../printed/landmarks.js";
import type { Scheme } from "./planted.js";

export function withinFactor(epsilon: number, keeps: Scheme["keeps"]): Scheme {
  return { name: `ε = ${epsilon}`, keeps, allows: (answer, length) => length <= (1 + epsilon) * answer };
}

export function repairedMultiplicative(epsilon: number): Scheme {
  return withinFactor(epsilon, () => repairedSparse(epsilon));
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
