// This file runs the first stage of reading. It unpacks a file, refuses it if it is binary, and decodes it.

import { InputError } from "../../../core/errors.js";
import type { Chunks } from "./chunks.js";
import { detectEncoding, toUtf8 } from "./encoding.js";
import { peek } from "./peek.js";
import { binaryRefusal, refusingTar } from "./signatures.js";

const GZIP_MARK = "\x1f\x8b";
/** Downloads are sometimes packed twice. */
const MAX_GZIP_LAYERS = 4;

export interface OpenBytes {
  readonly text: Chunks;
  /** The encoding that `text` had before it became UTF-8. Raw bytes have none. */
  readonly encoding: string | undefined;
  /** Throws if something follows the end of the gzip data. Call once the records before it are given. */
  requireCleanEnd(): void;
}

async function unpacked(chunks: Chunks, onTrailingData: () => void, layers = 0): Promise<Chunks> {
  const [isGzip, bytes] = await peek(chunks, (head) => head.has(GZIP_MARK));
  if (!isGzip) return bytes;
  if (layers === MAX_GZIP_LAYERS) throw new InputError(`the input has more than ${layers} layers of gzip`);
  const { gunzip } = await import("./gzip/gunzip.js");
  return unpacked(gunzip(bytes, onTrailingData), onTrailingData, layers + 1);
}

export async function openBytes(
  chunks: Chunks,
  reading: { readonly bytes?: boolean; readonly verbatim?: boolean; readonly encoding?: string },
): Promise<OpenBytes> {
  let hasTrailingData = false;
  const requireCleanEnd = (): void => {
    if (hasTrailingData)
      throw new InputError("other data follows the end of the gzip data, and was not read");
  };
  if (reading.bytes) return { text: chunks, encoding: undefined, requireCleanEnd };
  if (reading.verbatim) return { text: chunks, encoding: "utf-8", requireCleanEnd };
  const [[refusal, name], bytes] = await peek(
    refusingTar(await unpacked(chunks, () => (hasTrailingData = true))),
    (head) => [binaryRefusal(head), detectEncoding(head, reading.encoding)] as const,
  );
  if (refusal) throw refusal;
  return { text: toUtf8(bytes, name), encoding: name, requireCleanEnd };
}
