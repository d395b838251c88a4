// This file writes the result of `palstream fuzz` as JUnit XML, which most CI systems read.

import type { CaseResult } from "../../fuzz/campaign/campaign.js";
import type { FileKind } from "../output/guard.js";
import { formatTable } from "../output/table.js";
import { printable } from "../output/terminal.js";
import { failureRows, headline } from "./failure.js";
import { type FuzzReport, nextSteps } from "./report.js";

export const JUNIT_REPORT: FileKind = {
  name: "JUnit report",
  start: /^<\?xml [^>]*>\n<testsuites name="palstream"/,
};

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML cannot hold control characters, lone surrogates, U+FFFE or U+FFFF at all, so they are spelt as in JSON. */
function escapeLine(text: string): string {
  const allowed = printable(text).replace(
    /[\ufffe\uffff]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16)}`,
  );
  return allowed.replace(/[&<>"]/g, (found) => ENTITIES[found]);
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escapeLine(String(value))}"`)
    .join(" ");
}

export function formatJunit(report: FuzzReport, results: readonly CaseResult[]): string {
  const { job, result, skipped } = report;
  const suiteName = `palstream.${job.title}`;
  const testCase = (name: string, seconds: number, inside?: string): string => {
    const start = `    <testcase ${attributes({ name, classname: suiteName, time: seconds.toFixed(3) })}`;
    return inside === undefined ? `${start}/>` : `${start}>\n      ${inside}\n    </testcase>`;
  };
  let failures = 0;
  const ran = results.map(({ name, seconds, failure }) => {
    if (!failure) return testCase(name, seconds);
    const table = formatTable([...failureRows(failure), ...Object.entries(nextSteps(report, failures++))]);
    const summary = attributes({ type: failure.violation.rule, message: headline(failure) });
    return testCase(
      name,
      seconds,
      `<failure ${summary}>${table.split("\n").map(escapeLine).join("\n")}</failure>`,
    );
  });
  const totals = {
    tests: results.length + skipped.length,
    failures: result.failures.length,
    errors: 0,
    time: results.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3),
  };
  const seed =
    job.seed === undefined
      ? []
      : [`    <properties><property name="seed" value="${job.seed}"/></properties>`];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${attributes({ name: "palstream", ...totals })}>`,
    `  <testsuite ${attributes({ name: suiteName, ...totals, skipped: skipped.length })}>`,
    ...seed,
    ...ran,
    ...skipped.map(({ name, reason }) =>
      testCase(name, 0, `<skipped ${attributes({ message: `It ${reason}.` })}/>`),
    ),
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}
