// This file holds a lister to the hits that are expected of one record: the same hits, in the same order, and none
// late.

import type { Symbols } from "../../../core/mode.js";
import type { Hairpin } from "../../../oracle/hairpins.js";
import { Hits } from "../../../scan/list/hits.js";
import type { Lister } from "../../../scan/list/lister.js";
import type { Violation } from "../violation.js";

export interface Expectation {
  readonly chunks: Iterable<Symbols>;
  readonly hits: Iterator<Hairpin>;
  /** With mismatches or threads, a hit need not come as soon as the symbol after it has. */
  readonly mayWait?: boolean;
  readonly symbolAt: (position: number) => number;
}

function nextOf({ hits }: Expectation): Hairpin | undefined {
  return hits.next().value ?? undefined;
}

function describe(hit: Hairpin | undefined): string {
  if (!hit) return "no more hits";
  const { start, end, arm, loop, mismatches, isCut } = hit;
  return `[${start}, ${end}) with arm ${arm}, loop ${loop} and ${mismatches} mismatches${isCut ? ", cut" : ""}`;
}

function isSame(one: Hairpin, other: Hairpin): boolean {
  const isSameSpan = one.start === other.start && one.end === other.end;
  const hasSameArms =
    one.arm === other.arm && one.mismatches === other.mismatches && one.isCut === other.isCut;
  return isSameSpan && hasSameArms && one.loop === other.loop;
}

/** With `endsApart`, the record's end comes in an empty piece of its own. */
function* piecesOf(chunks: Iterable<Symbols>, endsApart: boolean): Generator<[Symbols, last: boolean]> {
  let held: Symbols | undefined;
  for (const chunk of chunks) {
    if (held) yield [held, false];
    held = chunk;
  }
  yield [held ?? new Uint8Array(), !endsApart];
  if (endsApart) yield [new Uint8Array(), true];
}

export function compareRecord(
  lister: Lister,
  expectation: Expectation,
  endsApart = false,
): Violation | undefined {
  const hits = new Hits(lister);
  let wanted = nextOf(expectation);
  let step = 0;
  let settled = 0;
  const offset = endsApart ? 7 : undefined;
  const violation = (rule: string, found: string): Violation => {
    return { step, engine: "list", rule, expected: describe(wanted), found };
  };
  for (const [symbols, last] of piecesOf(expectation.chunks, endsApart)) {
    step += symbols.length;
    hits.load([{ record: "r", symbols, last, origins: undefined, offset }]);
    for (; hits.next(); wanted = nextOf(expectation)) {
      if (!wanted || !isSame(wanted, lister)) return violation("hits", describe(lister));
      if (lister.start < settled) return violation("settled", `that no hit starts before ${settled}`);
      settled = lister.settled;
      for (const at of [lister.start, lister.end - 1]) {
        if (lister.symbolAt(at) !== expectation.symbolAt(at))
          return violation("text", `another symbol at ${at}`);
      }
    }
    const place = [hits.record, hits.regionStart, hits.recordsBegun, hits.isRecordRead].join();
    if (place !== ["r", offset ?? 0, 1, last].join()) return violation("record", place);
    if (wanted && (last || (wanted.end < step && !expectation.mayWait)))
      return violation("missing", "nothing, though it is settled");
  }
  return undefined;
}
