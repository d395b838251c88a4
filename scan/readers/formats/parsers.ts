// This file makes the parser of a format. Only its code is loaded, as start-up counts on a small file.

import type { ReadContext } from "../symbols/speller.js";
import type { Start } from "./detect/sniffer.js";
import type { Parser } from "./parser.js";

async function parserOf(format: Start["format"], context: ReadContext): Promise<Parser> {
  if (format === "text") return (await import("./plain.js")).plainParser(context);
  if (format === "fasta") return new (await import("./fasta.js")).FastaParser(context);
  if (format === "fastq") return new (await import("./fastq.js")).FastqParser(context);
  return new (await import("./flat-file.js")).FlatFileParser(context, format);
}

export async function makeParser({ format, line }: Start, context: ReadContext): Promise<Parser> {
  const parser = await parserOf(format, context);
  parser.firstLine = line;
  return parser;
}
