// These passes make the records of a `list` or `exact` case smaller.

import type { Case } from "../case.js";
import type { ExactInput } from "../exact.js";
import type { ListInput } from "../list.js";
import { eachItem, fewerItems } from "./lists.js";
import { overPart, type Pass } from "./passes.js";
import { textPasses } from "./text.js";

const SEEDS_TRIED = 16;

export function recordPasses<Kind extends ListInput | ExactInput>({ mode }: Case<Kind>): Pass<Case<Kind>>[] {
  const withRecords = (fuzzCase: Case<Kind>, records: readonly Uint32Array[]): Case<Kind> | undefined =>
    records.length === 0 ? undefined : { ...fuzzCase, input: { ...fuzzCase.input, records } };
  // The seed cuts one record after another, so a record that is left alone is cut differently and may pass.
  const oneRecord: Pass<Case<Kind>> = function* (fuzzCase) {
    const { records } = fuzzCase.input;
    for (const record of records.length > 1 ? records : []) {
      for (let seed = 0; seed < SEEDS_TRIED; seed++) yield () => withRecords({ ...fuzzCase, seed }, [record]);
    }
  };
  const [fewer, ...shorter] = overPart(
    [fewerItems, ...textPasses(mode).map(eachItem)],
    ({ input }: Case<Kind>) => input.records,
    withRecords,
  );
  return [fewer, oneRecord, ...shorter];
}
