// This file defines what a check reports when something that must hold does not, and lays that out for a person to
// read.

import type { Span } from "../../core/span.js";

/** A function, method or constant of palstream's source, such as `PeriodicRun.follow` in `optimized/periodic-run.ts`. */
export interface SourceName {
  readonly file: string;
  readonly name: string;
}

/** What is at fault inside `optimized`. Positions count the text's symbols, so 10.5 is the middle of symbol 10. */
export interface FaultSite {
  /** How much of the text had been read. In mode `any` a symbol is read in two halves, so this can be `step` − 0.5. */
  readonly time: number;
  readonly segment?: { readonly start: number; readonly end: number };
  readonly centre?: number;
  readonly landmark?: number;
  /** A landmark level, numbered as `explain` numbers them. */
  readonly level?: number;
  /** The positions that `expected` and `found` speak of, such as the centres of a buffer or the ends of a run. */
  readonly expected?: readonly number[];
  readonly found?: readonly number[];
}

/**
 * The first thing that went wrong in a check. Every position in it counts symbols of the text, as `explain` does.
 *
 * @example
 * ```ts
 * import { check, type Violation } from "palstream";
 *
 * const violation: Violation | undefined = check("xyabbaz").violation;
 * console.log(violation ? `${violation.engine} broke ${violation.rule}` : "all held"); // => all held
 * ```
 */
export interface Violation {
  /** How many symbols had been read. */
  readonly step: number;
  readonly engine: string;
  /** A short name for what was broken, such as `guarantee` or `suffix`. */
  readonly rule: string;
  readonly expected: string;
  readonly found: string;
  /** What must hold, as a sentence. */
  readonly invariant?: string;
  /** Where the paper says so, such as `Lemma 4.5`. A rule that is palstream's own has none. */
  readonly statement?: string;
  /** The code that keeps the invariant, with the likeliest place of the fault first. */
  readonly sources?: readonly SourceName[];
  readonly site?: FaultSite;
}

/** A violation, before it is known at which step and in which engine. */
export type Breach = Omit<Violation, "step" | "engine">;

/** Is thrown by a check, so that it can stop an engine in the middle of a step that may never end. */
export class Broken extends Error {
  constructor(readonly breach: Breach) {
    super(breach.rule);
  }
}

/** Reads "optimized/merge.ts merge". */
export function sourceName(fileAndName: string): SourceName {
  const [file, name] = fileAndName.split(" ");
  return { file, name };
}

export function describeSpan({ start, end, length }: Span): string {
  return `${length} at [${start}, ${end})`;
}

function describeSite({ time, segment, centre, landmark, level }: FaultSite): string {
  const parts = [
    segment && `segment [${segment.start}, ${segment.end})`,
    level !== undefined && `level ${level}`,
    centre !== undefined && `centre ${centre}`,
    landmark !== undefined && `landmark ${landmark}`,
    `after ${time} symbols`,
  ];
  return parts.filter(Boolean).join(", ");
}

/** What a violation has as its `engine` when a user's program is at fault. */
export const USERS_PROGRAM = "the program";

/** Labels and texts to print under the line that names the engine, the rule and the step. */
export function violationRows(violation: Violation): [label: string, text: string][] {
  const { invariant, statement, site, expected, found, sources = [] } = violation;
  const rows: [string, string | undefined][] = [
    ["invariant", invariant],
    ["paper", statement],
    ["at", site && describeSite(site)],
    ["expected", expected],
    ["found", found],
    ...sources.map(({ file, name }, index): [string, string] =>
      violation.engine === USERS_PROGRAM
        ? ["compare", `palstream's ${name} in ${file}`]
        : [index ? "or by" : "kept by", `${name} in ${file}`],
    ),
  ];
  return rows.filter((row): row is [string, string] => row[1] !== undefined);
}
