// The subject `exact` holds the further passes of `palstream scan --exact` to the oracle.

import { additive } from "../../core/guarantee.js";
import { MODES } from "../../core/mode.js";
import { drawExactInput, type ExactInput } from "../cases/exact.js";
import { recordPasses } from "../cases/smaller/records.js";
import { checkExactCase } from "../checks/exact/check.js";
import { guarded } from "./guarded.js";
import type { OwnSubject } from "./subject.js";

export const exact: OwnSubject<ExactInput> = {
  name: "exact",
  sources: [
    {
      share: 15,
      draw({ seed, dice, mode = dice.pick(MODES) }) {
        return { mode, guarantee: additive(0), seed, input: drawExactInput(seed, mode) };
      },
    },
  ],
  judge: ({ mode, seed, input }, { seconds } = {}) =>
    guarded({ engine: "exact", step: 0, seconds }, () => checkExactCase({ ...input, mode, seed })),
  passes: ({ fuzzCase }) => recordPasses(fuzzCase),
};
