// Defines the landmarks that Theorem 3.1 chooses for an error bound, as printed and as repaired.

import { additiveLevels, keepsOf, repairedSparse } from "../printed/landmarks.js";
import type { LandmarkChoice } from "./planted.js";

export function withinFactor(epsilon: number, keeps: LandmarkChoice["keeps"]): LandmarkChoice {
  return { name: `ε = ${epsilon}`, keeps, allows: (answer, length) => length <= (1 + epsilon) * answer };
}

export function repairedMultiplicative(epsilon: number): LandmarkChoice {
  return withinFactor(epsilon, () => repairedSparse(epsilon));
}

/** Only the top level is kept: lower ones would add log E words, which O(n/E) has no room for. */
function withinError(error: number, top: number): LandmarkChoice {
  return {
    name: `E = ${error}, L = ${top}`,
    keeps: () => keepsOf(additiveLevels(top, 0)),
    allows: (answer, length) => length - answer <= error,
  };
}

export function printedAdditive(error: number): LandmarkChoice {
  return withinError(error, Math.log2(error));
}

export function repairedAdditive(error: number): LandmarkChoice {
  return withinError(error, Math.floor(Math.log2(error + 2)) - 1);
}
