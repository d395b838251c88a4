// Repeats the erratum's search for the shortest witnesses, which takes about three minutes of CPU time:
// node dist/proofs-notes/audit/search-witnesses.js

import { READINGS, variantOf } from "./printed/readings.js";
import { earliestWitness, SEARCHED } from "./printed/witness-search.js";

for (const fault of ["skipped gcd", "late start"] as const) {
  const variants = READINGS.map((reading) => variantOf(reading, [fault]));
  console.log(fault, earliestWitness(variants, SEARCHED));
}
