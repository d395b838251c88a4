// This file lists the TypeScript that the theorems of coq/CodeTheorems.v are about. Whatever the listed code
// calls is translated with it.

import type { Roots } from "../translate/translate.js";

const REFERENCE_METHODS = [
  "push",
  "pushAll",
  "suffix",
  "longest",
  "failureBound",
  "ops",
  "opsBudget",
  "words",
  "wordsBudget",
];

export const PROVED: Roots = {
  "core/scheme.ts": ["binaryScheme", "leanestScheme", "atMost"],
  "reference/engine.ts": [
    "ReferenceEngine",
    ...REFERENCE_METHODS.map((method) => `ReferenceEngine.${method}`),
  ],
  "reference/fingerprint.ts": ["Fingerprints.eraseSuffix"],
  "optimized/arithmetic.ts": ["powerOfTwo", "trailingZeros", "mod", "mulAdd", "gcd", "inverseMod"],
  "optimized/fingerprints.ts": [
    "PRIME",
    "Fingerprints.extend",
    "Fingerprints.isPalindrome",
    "Fingerprints.areEqual",
  ],
  "optimized/buffer.ts": ["SuccessBuffer.add"],
  "optimized/short-list.ts": ["removeAt"],
  "optimized/landmarks.ts": ["Landmarks.isLandmark"],
  "optimized/schedule.ts": ["mergingRank", "mergingStart", "testedLengths"],
};
