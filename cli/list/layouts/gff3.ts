// This file prints the hits of `list` as GFF3, which counts from 1 and includes both ends. A hit is one feature. Its
// arms are given as attributes, because features of their own would break the order by start that tabix needs.

import { fixed } from "../../output/lines.js";
import { printable } from "../../output/terminal.js";
import type { Columns, HitLayout } from "./layout.js";

function percentEncoded(character: string): string {
  return Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&");
}

/** The specification allows only these characters in the first column. */
function sequenceId(record: string): string {
  return record.replace(/[^\w.:^*$@!+?|-]/gu, percentEncoded);
}

function attributeValue(text: string): string {
  return text.replace(/[^ -~]|[%;=&,]/gu, (found) =>
    found > "~" && printable(found) === found ? found : percentEncoded(found),
  );
}

/** `isInverted` says that the arms are reverse complements. The Sequence Ontology has no term for a mirror repeat. */
export function gff3Layout({ show, mismatches }: Columns, isInverted: boolean): HitLayout {
  const TYPE = fixed(`\tpalstream\t${isInverted ? "inverted_repeat" : "repeat_region"}\t`);
  const [TAB, ARM, LOOP, MISMATCHES] = ["\t", "\t.\t.\t.\tarm=", ";loop=", ";mismatches="].map(fixed);
  const [CUT, TEXT, LINE_END] = [";cut=true", ";text=", "\n"].map(fixed);
  let [record, id] = ["", fixed("")];
  let declaredCircle = 0;
  return {
    header: "##gff-version 3\n",
    introduce(lines, hit) {
      if (hit.record !== record) [record, id] = [hit.record, fixed(sequenceId(hit.record))];
      // A feature may end past the end of its sequence only if that is declared to be circular.
      if (hit.crossedCircle === undefined || declaredCircle === hit.recordNumber) return;
      declaredCircle = hit.recordNumber;
      const attributes = `ID=${sequenceId(record)};Is_circular=true`;
      lines.fixed(id).text(`\tpalstream\tregion\t1\t${hit.crossedCircle}\t.\t.\t.\t${attributes}\n`);
    },
    open(lines, hit) {
      lines
        .fixed(id)
        .fixed(TYPE)
        .count(hit.start + 1)
        .fixed(TAB)
        .count(hit.end);
      lines.fixed(ARM).count(hit.arm).fixed(LOOP).count(hit.loop);
      if (mismatches) lines.fixed(MISMATCHES).count(hit.mismatches);
      if (hit.isCut) lines.fixed(CUT);
      if (show) lines.fixed(TEXT);
    },
    addText: (lines, text) => lines.text(attributeValue(text)),
    close: (lines) => lines.fixed(LINE_END),
  };
}
