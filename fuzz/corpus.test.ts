import { expect, test } from "vitest";
import { judgeCase } from "./subjects/index.js";
import { CORPUS_FOLDER, readWholeCorpus } from "./tools/corpus.js";

const lengthOf = ({ fuzzCase }) => fuzzCase.input.text?.length ?? 0;
const SHORTEST_FIRST = readWholeCorpus(CORPUS_FOLDER).sort((a, b) => lengthOf(a) - lengthOf(b));

test.each(SHORTEST_FIRST)("corpus entry %#, $note, passes the deep check", ({ fuzzCase }) => {
  const { violation, steps } = judgeCase(fuzzCase);
  expect(violation).toBeUndefined();
  if (fuzzCase.input.kind === "text") expect(steps).toBe(fuzzCase.input.text.length);
});
