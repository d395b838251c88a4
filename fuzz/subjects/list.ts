// The subject `list` holds the hits of `palstream list` to those of a plain search.

import { additive } from "../../core/guarantee.js";
import { MODES } from "../../core/mode.js";
import type { Case } from "../cases/case.js";
import { drawListInput, type ListInput } from "../cases/list.js";
import { smallerNumber } from "../cases/smaller/lists.js";
import { overField } from "../cases/smaller/passes.js";
import { recordPasses } from "../cases/smaller/records.js";
import { checkListCase } from "../checks/list/check.js";
import { guarded } from "./guarded.js";
import type { OwnSubject } from "./subject.js";

const OPTION_PASSES = overField<Case<ListInput>, "input">("input", [
  ...overField<ListInput, "maxLoop">("maxLoop", [smallerNumber]),
  ...overField<ListInput, "minArm">("minArm", [smallerNumber]),
]);

export const list: OwnSubject<ListInput> = {
  name: "list",
  sources: [
    {
      share: 15,
      draw({ seed, dice, mode = dice.pick(MODES) }) {
        return { mode, guarantee: additive(0), seed, input: drawListInput(seed, mode) };
      },
    },
  ],
  judge: (fuzzCase, { seconds } = {}) =>
    guarded({ engine: "list", step: 0, seconds }, () => checkListCase(fuzzCase)),
  passes: ({ fuzzCase }) => [...OPTION_PASSES, ...recordPasses(fuzzCase)],
};
