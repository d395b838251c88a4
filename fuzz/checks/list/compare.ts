// Holds a lister to the hits that are expected of one record: the same hits, in the same order, and none late.

import type { Symbols } from "../../../core/mode.js";
import type { Hairpin } from "../../../oracle/hairpins.js";
import { Hits } from "../../../scan/list/hits.js";
import type { Lister } from "../../../scan/list/lister.js";
import type { Violation } from "../violation.js";

export interface Expectation {
  readonly chunks: Iterable<Symbols>;
  /** Uncut. */
  readonly hits: Iterator<Hairpin>;
  readonly maxArm: number;
  readonly symbolAt: (position: number) => number;
}

type Expected = Hairpin & { readonly isCut: boolean };

function nextOf({ hits, maxArm }: Expectation): Expected | undefined {
  const { done, value } = hits.next();
  if (done) return undefined;
  const { start, end, arm, loop } = value;
  const excess = Math.max(0, arm - maxArm);
  return { start: start + excess, end: end - excess, arm: arm - excess, loop, isCut: excess > 0 };
}

function describe(hit: Expected | undefined): string {
  if (!hit) return "no more hits";
  return `[${hit.start}, ${hit.end}) with arm ${hit.arm} and loop ${hit.loop}${hit.isCut ? ", cut" : ""}`;
}

function isSame(one: Expected, other: Expected): boolean {
  const isSameSpan = one.start === other.start && one.end === other.end;
  return isSameSpan && one.arm === other.arm && one.loop === other.loop && one.isCut === other.isCut;
}

/** `endsApart`: the record's end comes in an empty piece of its own. */
function* piecesOf(chunks: Iterable<Symbols>, endsApart: boolean): Generator<[Symbols, last: boolean]> {
  let held: Symbols = new Uint8Array();
  for (const chunk of chunks) {
    yield [held, false];
    held = chunk;
  }
  yield [held, !endsApart];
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
  const violation = (rule: string, found: string): Violation => {
    return { step, engine: "list", rule, expected: describe(wanted), found };
  };
  for (const [symbols, last] of piecesOf(expectation.chunks, endsApart)) {
    step += symbols.length;
    hits.load([{ record: "", symbols, last, origins: undefined }]);
    for (; hits.next(); wanted = nextOf(expectation)) {
      if (!wanted || !isSame(wanted, lister)) return violation("hits", describe(lister));
      for (const at of [lister.start, lister.end - 1]) {
        if (lister.symbolAt(at) !== expectation.symbolAt(at))
          return violation("text", `another symbol at ${at}`);
      }
    }
    if (wanted && (last || wanted.end < step)) return violation("missing", "nothing, though it is settled");
  }
  return undefined;
}
