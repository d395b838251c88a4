// Replays a corpus and nothing else. This is the process that c8 measures.

import { judgeCase } from "../../subjects/index.js";
import { corpusComplaints, readWholeCorpus } from "../corpus.js";

export function replayTool([folder]: string[]): boolean {
  const complaints = corpusComplaints(readWholeCorpus(folder), judgeCase);
  for (const complaint of complaints) console.log(complaint);
  return complaints.length === 0;
}
