// Runs the printed algorithm as a program that `palstream fuzz --against` can test, with --prefixes --mode even --additive 2.

import { createInterface } from "node:readline";
import { additive } from "../core/guarantee.js";
import { printedAnswers } from "./audit/as-printed.js";

for await (const line of createInterface({ input: process.stdin })) {
  console.log(printedAnswers(line, additive(2)).join(" "));
}
