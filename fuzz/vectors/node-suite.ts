// This file loads the regression suite, part of which is the corpus that ships with the package.

import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../../core/errors.js";
import { loadFailure, savedFilesAt } from "../campaign/node-files.js";
import { buildSuite } from "./suite.js";
import type { SuiteCase } from "./suite-case.js";

/** The tests run this file from its source, and the package runs it from dist/. */
const CORPUS = import.meta.url.endsWith(".ts") ? "../corpus" : "../../../fuzz/corpus";

export async function loadSuite(): Promise<SuiteCase[]> {
  const folder = fileURLToPath(new URL(CORPUS, import.meta.url));
  const corpus = [];
  for (const file of await savedFilesAt(folder)) {
    corpus.push({ name: basename(file, ".json"), fuzzCase: (await loadFailure(file)).fuzzCase });
  }
  if (corpus.length === 0) throw new InputError(`${folder} is empty; install palstream again`);
  return buildSuite(corpus);
}
