// This file wraps a saved engine so that foreign, cut, damaged and newer bytes can be told apart. Every version has
// this frame:
//
//   magic number (8 bytes) | version (2) | length of the whole (6) | fields | CRC-32 of all that comes before (4)

import { InputError } from "../../core/errors.js";
import { plainCrc32 } from "../base/crc32.js";
import { ByteReader, damaged, record, whole } from "./codecs.js";
import { requireConsistent } from "./consistency.js";
import { type SavedEngine, VERSION_1 } from "./version-1.js";

/** As in PNG, the first and the last byte do not survive being handled as text. */
const MAGIC = Uint8Array.from("\x89PALENG\n", (letter) => letter.charCodeAt(0));
const VERSION = 1;
const HEADER = record<{ version: number; length: number }>({ version: whole(2), length: whole(6) });
const HEADER_END = MAGIC.length + 8;
const CHECKSUM_BYTES = 4;

export function encodeEngine(saved: SavedEngine): Uint8Array {
  const fields: Uint8Array[] = [];
  VERSION_1.write(saved, fields);
  const length = fields.reduce((sum, part) => sum + part.length, HEADER_END + CHECKSUM_BYTES);
  const header = [MAGIC];
  HEADER.write({ version: VERSION, length }, header);

  const bytes = new Uint8Array(length);
  let end = 0;
  for (const part of [...header, ...fields]) {
    bytes.set(part, end);
    end += part.length;
  }
  new DataView(bytes.buffer).setUint32(end, plainCrc32(bytes.subarray(0, end), 0), true);
  return bytes;
}

function hasRightChecksum(bytes: Uint8Array): boolean {
  const stored = whole(CHECKSUM_BYTES).read(new ByteReader(bytes.subarray(-CHECKSUM_BYTES)));
  return stored === plainCrc32(bytes.subarray(0, -CHECKSUM_BYTES), 0);
}

function requireIntact(bytes: Uint8Array): void {
  if (bytes.length === 0) throw new InputError("these bytes are not a saved engine: they are empty");
  if (bytes.subarray(0, MAGIC.length).some((byte, at) => byte !== MAGIC[at])) {
    throw new InputError("these bytes are not a saved engine: they do not begin as those of save() do");
  }
  if (bytes.length < HEADER_END + CHECKSUM_BYTES) {
    throw new InputError(`the saved engine is cut short: it ends at byte ${bytes.length}`);
  }
  const { version, length } = HEADER.read(new ByteReader(bytes.subarray(MAGIC.length)));
  const isUnchanged = hasRightChecksum(bytes);
  if (version > VERSION) {
    throw new InputError(
      `the saved engine ${isUnchanged ? "" : "is damaged, or "}comes from a newer release of palstream: ` +
        `it has format version ${version}, and this release reads up to version ${VERSION}`,
    );
  }
  if (bytes.length < length) {
    throw new InputError(`the saved engine is cut short: it has ${bytes.length} of its ${length} bytes`);
  }
  if (bytes.length > length) throw damaged(`it has ${bytes.length} bytes where it should have ${length}`);
  if (!isUnchanged || version === 0) throw damaged("its checksum does not match");
}

/** Throws `InputError` unless `given` is what `encodeEngine` gave, in this release or an earlier one. */
export function decodeEngine(given: unknown): SavedEngine {
  // Unlike `instanceof`, this also knows an array from another realm, such as Jest's.
  if (!ArrayBuffer.isView(given)) throw new InputError("restoreEngine takes the Uint8Array that save() gave");
  const bytes = new Uint8Array(given.buffer, given.byteOffset, given.byteLength);
  requireIntact(bytes);
  const reader = new ByteReader(bytes.subarray(HEADER_END, -CHECKSUM_BYTES));
  const saved = VERSION_1.read(reader);
  if (reader.remaining > 0) throw damaged("bytes follow its last field");
  requireConsistent(saved);
  return saved;
}
