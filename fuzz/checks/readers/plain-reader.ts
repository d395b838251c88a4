// This file applies the readers' rules to a whole string, with none of their code. It reads only tidy input. For
// anything else it gives nothing, and only the other properties apply.

import type { Reading } from "../../../scan/readers/options.js";
import { type NamedText, SOURCE } from "./outcome.js";

const FASTA_RECORD = />([!-~]+)(?: .*)?\n([a-z \n]*)/giy;
const FASTQ_RECORD = /@([!-~]+)(?: .*)?\n([a-z]*)\n\+.*\n([!-~]*)\n/giy;

function sequence(text: string, { mode }: Reading): string | undefined {
  const letters = text.replace(/[ \n]/g, "");
  if (mode !== "dna") return letters.toUpperCase();
  if (/[^acgtunryswkmbdhvx]/i.test(letters)) return undefined;
  return letters
    .toUpperCase()
    .replaceAll("U", "T")
    .replace(/[^ACGT]/g, "N");
}

function prose(text: string, reading: Reading): string | undefined {
  if (reading.mode === "dna") return sequence(text, reading);
  if (!reading.letters) return /\p{M}{200}/u.test(text) ? undefined : text.normalize("NFC");
  const bare = text.normalize("NFD").replace(/[\u0300-\u0304]/g, "");
  return /^[ -~\n]*$/.test(bare) ? bare.toLowerCase().replace(/[^a-z0-9]/g, "") : undefined;
}

function entries(text: string, reading: Reading): [string, string | undefined][] | undefined {
  if (reading.lines) {
    const lines = text.split("\n").map((line, index) => [`${SOURCE}:${index + 1}`, line]);
    const blank = reading.letters || reading.mode === "dna" ? /^ *$/ : /^$/;
    return lines.filter(([, line]) => !blank.test(line)).map(([name, line]) => [name, prose(line, reading)]);
  }
  if (reading.format === "text") return [[SOURCE, prose(text.replace(/\n+$/, ""), reading)]];
  const isFastq = text.startsWith("@");
  if (reading.format !== undefined && reading.format !== (isFastq ? "fastq" : "fasta")) return undefined;
  const matches = [...text.matchAll(isFastq ? FASTQ_RECORD : FASTA_RECORD)];
  if (matches.map(([whole]) => whole).join("") !== text) return undefined;
  return matches.map(([, name, letters, scores = letters]) => [
    name,
    scores.length === letters.length ? sequence(letters, reading) : undefined,
  ]);
}

/** Returns the records of a text whose line ends are LF. */
export function plainRecords(text: string, reading: Reading): NamedText[] | undefined {
  const found = entries(text, reading);
  if (found === undefined || found.some(([, symbols]) => symbols === undefined)) return undefined;
  return found.length === 0 ? [[SOURCE, ""]] : (found as NamedText[]);
}
