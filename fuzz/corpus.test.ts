import { expect, test } from "vitest";
import { CORPUS_FOLDER, corpusComplaints, readCorpus } from "./tools/corpus.js";

test("the corpus passes the deep check and hits every mark", () => {
  expect(corpusComplaints(readCorpus(CORPUS_FOLDER))).toEqual([]);
});
