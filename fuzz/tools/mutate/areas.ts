// Divides all that ships into areas for Stryker. The mutants of an area meet only that area's own tests, which keeps
// each of them quick to judge.

import { readdirSync, readFileSync } from "node:fs";
import { digestOf } from "../tool.js";

/** A file belongs to the longest of these folders that it lies in. */
export const AREAS = [
  ...["core", "oracle", "reference", "optimized", "scan/realtime"],
  ...["scan", "scan/exact", "scan/list", "scan/longest", "scan/readers"],
  ...["cli", "explain", "fuzz", "proofs-notes/audit"],
];

/** Some files of these areas have their tests in another. */
const BORROWED_TESTS: Readonly<Record<string, RegExp>> = {
  core: /^(scan\/(scan|engine-state|limits)|reference\/engine)\.test/,
  reference: /^scan\/engine-state\.test/,
  optimized: /^scan\/engine-state\.test/,
  "scan/realtime": /^scan\/engine-state\.test/,
};

/** Stryker cannot run kernels or the page's scripts, and the rest of these do not ship. */
const LEFT_OUT = /\/(assembly|browser|testing|tools)\/|kernel-bytes/;

function areaOf(file: string): string | undefined {
  return AREAS.toSorted().findLast((area) => file.startsWith(`${area}/`));
}

function allFiles(): string[] {
  const paths = AREAS.flatMap((area) =>
    readdirSync(area, { recursive: true, encoding: "utf8" }).map(
      (name) => `${area}/${name.replaceAll("\\", "/")}`,
    ),
  );
  return [...new Set(paths)].filter((path) => path.endsWith(".ts") && !LEFT_OUT.test(path)).sort();
}

export function testsOf(area: string): string[] {
  return allFiles().filter(
    (file) => file.endsWith(".test.ts") && (areaOf(file) === area || BORROWED_TESTS[area]?.test(file)),
  );
}

/** Gives the area's sources as Stryker names them. A sample takes one line in `oneIn`, chosen by its text and the seed. */
export function sourcesOf(area: string, oneIn: number, seed: number): string[] {
  const sources = allFiles().filter((file) => !file.endsWith(".test.ts") && areaOf(file) === area);
  if (oneIn === 1) return sources;
  const isChosen = (line: string): boolean =>
    Number.parseInt(digestOf([seed, line]).slice(0, 8), 16) % oneIn === 0;
  return sources.flatMap((file) =>
    readFileSync(file, "utf8")
      .split("\n")
      .flatMap((line, index) => (isChosen(file + line) ? `${file}:${index + 1}-${index + 1}` : [])),
  );
}
