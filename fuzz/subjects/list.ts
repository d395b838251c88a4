// The subject `list` holds the hits of `palstream list` to those of a plain search.

import { additive } from "../../core/guarantee.js";
import { MODES } from "../../core/mode.js";
import { MAX_SHORT_LOOP } from "../../scan/list/constants.js";
import type { Case } from "../cases/case.js";
import { drawListInput, type ListInput } from "../cases/list.js";
import { drawNearListInput } from "../cases/near-list.js";
import { smallerNumber } from "../cases/smaller/lists.js";
import { overField, overPart, type Pass } from "../cases/smaller/passes.js";
import { recordPasses } from "../cases/smaller/records.js";
import { checkListCase } from "../checks/list/check.js";
import { guarded } from "./guarded.js";
import type { OwnSubject } from "./subject.js";

/** Very long loops need an arm that is longer than the number of mismatches. */
function smallerOption(name: "maxLoop" | "minArm" | "minLoop" | "mismatches"): Pass<ListInput>[] {
  return overPart(
    [smallerNumber],
    (input: ListInput) => input[name] ?? 0,
    (input, value) => {
      const smaller = { ...input, [name]: value };
      return smaller.maxLoop <= MAX_SHORT_LOOP || smaller.minArm > (smaller.mismatches ?? 0)
        ? smaller
        : undefined;
    },
  );
}

const OPTION_PASSES = overField<Case<ListInput>, "input">(
  "input",
  (["maxLoop", "minArm", "minLoop", "mismatches"] as const).flatMap(smallerOption),
);

export const list: OwnSubject<ListInput> = {
  name: "list",
  sources: [
    {
      share: 15,
      draw({ seed, dice, mode = dice.pick(MODES) }) {
        const drawInput = dice.pick([drawListInput, drawNearListInput]);
        return { mode, guarantee: additive(0), seed, input: drawInput(seed, mode) };
      },
    },
  ],
  judge: (fuzzCase, { seconds } = {}) =>
    guarded({ engine: "list", step: 0, seconds }, () => checkListCase(fuzzCase)),
  passes: ({ fuzzCase }) => [...OPTION_PASSES, ...recordPasses(fuzzCase)],
};
