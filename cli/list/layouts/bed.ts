// This file prints the hits of `list` as BED: either just the span, or all twelve columns with the two arms as blocks.

import { type BedChecks, bedField } from "../../output/bed.js";
import { fixed } from "../../output/lines.js";
import type { Columns, HitLayout } from "./layout.js";

const [TAB, COMMA, LINE_END] = ["\t", ",", "\n"].map(fixed);

/** Every row of a BED file must have the same columns, so only a warning tells that a hit is cut. */
export function bedLayout({ show }: Pick<Columns, "show">, checks: BedChecks): HitLayout {
  return {
    open(lines, { record, start, end }) {
      lines.untrusted(record, bedField).fixed(TAB).count(start).fixed(TAB).count(end);
      if (!show) return;
      checks.checkShown(record, start, end - start);
      lines.fixed(TAB);
    },
    addText: (lines, text) => lines.untrusted(text, bedField),
    close: (lines) => lines.fixed(LINE_END),
  };
}

export function bed12Layout({ show, mismatches }: Columns, checks: BedChecks): HitLayout {
  const [ARM, LOOP, MISMATCHES, CUT] = ["\tarm", "_loop", "_mismatches", "_cut"].map(fixed);
  // A hit has no score and no colour. It reads the same on both strands, so it has no strand either.
  const [SCORE_AND_STRAND, COLOUR_AND_BLOCKS, FIRST_BLOCK_START] = ["\t0\t.\t", "\t0\t2\t", "\t0,"].map(
    fixed,
  );
  return {
    ...bedLayout({ show }, checks),
    close(lines, hit) {
      const { start, end, arm, loop } = hit;
      if (!show) {
        lines.fixed(ARM).count(arm).fixed(LOOP).count(loop);
        if (mismatches) lines.fixed(MISMATCHES).count(hit.mismatches);
        if (hit.isCut) lines.fixed(CUT);
      }
      lines.fixed(SCORE_AND_STRAND).count(start).fixed(TAB).count(end);
      lines.fixed(COLOUR_AND_BLOCKS).count(arm).fixed(COMMA).count(arm);
      lines
        .fixed(FIRST_BLOCK_START)
        .count(arm + loop)
        .fixed(LINE_END);
    },
  };
}
