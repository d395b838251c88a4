// This file holds small valid files of every format, from which the fuzzer starts.

import { RESAVES } from "./node-resave.js";
import { READINGS } from "./properties.js";

export const SAMPLES = {
  text: "Was it a cafe\u0301?\n\n😀 Ésope \u1112\u1161\u11ab\n",
  fasta: ">one first\nGAAt\ntcN\n\n>two\nAC GU\n>empty\n",
  fastq: "@one first\nGAATTC\n+\n@III+I\n@two\nacgn\n+two\n+!~@\n",
  genbank:
    "LOCUS       one  12 bp  DNA\nDEFINITION  The\n            ORIGIN of it.\nORIGIN\n        1 gaattcgaat tc\n//\n" +
    "LOCUS       two  2 bp  DNA\nORIGIN      \n        1 at\n//\n",
  embl: "ID   one; SV 1; linear; 12 BP.\nXX\nSQ   Sequence 12 BP;\n     gaattcgaat tc        12\n//\n",
};

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);
const asCase = (choice: number, file: Uint8Array): Uint8Array => Uint8Array.of(choice, choice + 1, ...file);
const FILES = Object.values(SAMPLES);

export const SEEDS: readonly Uint8Array[] = [
  ...FILES.map((text) => asCase(0, utf8(text))),
  ...FILES.map((text) => asCase(0, utf8(`Run 7\n# exported\n${text}--\n${text}`))),
  asCase(0, utf8("@r\nGAATTCGAATTC\n+\n@II\nIII\n+II\nIII\n@s\nAC\n+t\nI I\n")),
  ...READINGS.map((_, choice) => asCase(choice, utf8(choice % 2 ? SAMPLES.text : SAMPLES.fastq))),
  ...Object.values(RESAVES).map((resave, index) => asCase(0, resave(FILES[index % FILES.length]))),
];
