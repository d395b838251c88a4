// This file recognises binary files by their first bytes and refuses them by name, since scanning them as prose would
// mean nothing.

import { InputError } from "../../../core/errors.js";
import type { Chunks } from "./chunks.js";
import type { Head } from "./peek.js";

type Signature = readonly [what: string, advice: string, ...prefixes: string[]];

const unpack = (command: string): string => `pipe it through "${command}"`;
const TO_TEXT = "save it as plain text";
const TO_FASTA = "convert it to FASTA";
const RAW = "use --bytes to scan its raw bytes";

const BINARY: readonly Signature[] = [
  [
    "compressed with bzip2",
    unpack("bzip2 -dc"),
    ...[..."123456789"].flatMap((size) => [`BZh${size}1AY&SY`, `BZh${size}\x17rE8P`]),
  ],
  ["compressed with xz", unpack("xz -dc"), "\xfd7zXZ\0"],
  ["compressed with lzma", unpack("xz -dc"), "]\0\0\x80\0"],
  ["compressed with zstd", unpack("zstd -dc"), "(\xb5/\xfd", "P*M\x18"],
  ["compressed with lz4", unpack("lz4 -dc"), '\x04"M\x18'],
  ["compressed with lzip", unpack("lzip -dc"), "LZIP\x01"],
  ["compressed with compress", unpack("gzip -dc"), "\x1f\x9d"],
  ["a zip archive or an office document", `${unpack("unzip -p")}, or ${TO_TEXT}`, "PK\x03\x04", "PK\x05\x06"],
  ["a 7z archive", "unpack it", "7z\xbc\xaf\x27\x1c"],
  ["a RAR archive", "unpack it", "Rar!\x1a\x07"],
  ["a BAM file", unpack("samtools fasta"), "BAM\x01"],
  ["a CRAM file", unpack("samtools fasta"), "CRAM\x02", "CRAM\x03"],
  ["a 2bit file", `${TO_FASTA} with twoBitToFa`, "C'A\x1a", "\x1aA'C"],
  ["an ABI trace", TO_FASTA, "ABIF\0"],
  ["a SnapGene file", TO_FASTA, "\t\0\0\0\x0eSnapGene"],
  ["an HDF5 file", RAW, "\x89HDF"],
  ["a Word or Excel document", TO_TEXT, "\xd0\xcf\x11\xe0"],
  ["a PNG image", RAW, "\x89PNG"],
  ["a JPEG image", RAW, "\xff\xd8\xff"],
  ["an ELF program", RAW, "\x7fELF"],
];

export function binaryRefusal(head: Head): InputError | undefined {
  const found = BINARY.find(([, , ...prefixes]) => prefixes.some((prefix) => head.has(prefix)));
  return found && new InputError(`the input is ${found[0]}; ${found[1]}`);
}

/** A tar header up to its mark. The name in front is padded with NUL. */
const TAR_BYTES = 263;
const TAR = /^.{99}\0.{157}ustar[ \0]/s;

/** The mark of tar comes too late to wait for on a live stream, so it is watched for in passing. */
export async function* refusingTar(chunks: Chunks): Chunks {
  let head = "";
  for await (const chunk of chunks) {
    if (head.length < TAR_BYTES) {
      head += String.fromCharCode(...chunk.subarray(0, TAR_BYTES - head.length));
      if (TAR.test(head)) throw new InputError(`the input is a tar archive; ${unpack("tar -xO")}`);
    }
    yield chunk;
  }
}
