// This file holds what the stages have to say about an input: the errors that several of them throw, and the warnings.

import { InputError } from "../../core/errors.js";
import type { Mode } from "../../core/mode.js";

export function undecodable(encoding: string): InputError {
  if (encoding === "big5") {
    return new InputError(
      "the input is not valid BIG5, or has characters of Big5-HKSCS, which Node cannot decode; " +
        'pipe it through "iconv -f BIG5-HKSCS -t UTF-8"',
    );
  }
  return new InputError(
    `the input is not valid ${encoding.toUpperCase()}; ` +
      "name its encoding with --encoding (such as windows-1252), or use --bytes",
  );
}

/** The input is not in its format. As formats are told by content, it may be prose, though not in mode dna. */
export function malformed(problem: string, mode: Mode): InputError {
  return new InputError(
    mode === "dna" ? problem : `${problem} (to read the input as plain text, use --format text)`,
  );
}

/** How many warnings of each kind one input gives. There are several where each tells of another record's name or bases. */
const MOST = {
  title: 1,
  prose: 1,
  comment: 1,
  separator: 1,
  words: 1,
  name: 1,
  bedName: 1,
  circular: 1,
  masking: 1,
  repeatedName: 10,
  unclearName: 10,
  plusLine: 1,
  scoreSpace: 1,
  positions: 1,
  padding: 1,
  declaredLength: 10,
  noSequence: 10,
};

export type WarningKind = keyof typeof MOST;

/** How far reading has got. */
export interface InputPlace {
  readonly line?: number;
  readonly record?: string;
}

const MAX_QUOTED_NAME = 80;

export function quotedName(name: string): string {
  return name.length > MAX_QUOTED_NAME ? `${name.slice(0, MAX_QUOTED_NAME)}…` : name;
}

export function describePlace(source: string, { line, record }: InputPlace): string {
  const place = line === undefined ? source : `${source}, line ${line}`;
  if (record === undefined || record === source || record === `${source}:${line}`) return place;
  return `${place}, record ${quotedName(record)}`;
}

export class Warnings {
  private readonly left = { ...MOST };

  constructor(
    private readonly source: string,
    private readonly listener: ((message: string) => void) | undefined,
  ) {}

  /** Whether it is still worth looking for this kind. */
  wants(kind: WarningKind): boolean {
    return this.listener !== undefined && this.left[kind] > 0;
  }

  add(kind: WarningKind, place: InputPlace, problem: string): void {
    if (!this.wants(kind)) return;
    const isLast = --this.left[kind] === 0 && MOST[kind] > 1;
    const more = isLast ? " (further records like this are not reported)" : "";
    this.listener?.(`${describePlace(this.source, place)}: ${problem}${more}`);
  }
}
