// This file converts UTF-16, UTF-32 and legacy code pages to UTF-8. Node's decoders differ from the WHATWG Encoding
// Standard in places. There the character is corrected or refused, so that none is misread.

import { fromCodePoints } from "../../../core/code-points.js";
import { MAX_CODE_POINT } from "../../../core/mode.js";
import { undecodable } from "../complaints.js";
import { koreanDecoder } from "./korean.js";
import { concat } from "./peek.js";
import { Utf8Encoder } from "./utf8-encoder.js";

/** Decodes the next bytes, or without any ends the text. */
type Decoder = (bytes?: Uint8Array) => Iterable<Uint8Array>;

const LONE_SURROGATE = 0xdc00;
const NO_UTF8 = Uint8Array.of(0xff);
const UTF8 = new TextEncoder();

function unicodeDecoder(name: string): Decoder {
  const width = name.startsWith("utf-16") ? 2 : 4;
  const isLittle = name.endsWith("le");
  const encoder = new Utf8Encoder(() => undecodable(name));
  let held = new Uint8Array(0);
  return function* (bytes) {
    if (bytes === undefined) {
      if (held.length > 0) throw undecodable(name);
      return encoder.finish();
    }
    const joined = concat([held, bytes]);
    const view = new DataView(joined.buffer);
    const units = new Uint32Array(Math.floor(joined.length / width));
    for (let index = 0; index < units.length; index++) {
      const unit = width === 2 ? view.getUint16(2 * index, isLittle) : view.getUint32(4 * index, isLittle);
      const isValid = width === 2 || (unit <= MAX_CODE_POINT && (unit < 0xd800 || unit > 0xdfff));
      units[index] = isValid ? unit : LONE_SURROGATE;
    }
    held = joined.slice(units.length * width);
    yield* encoder.encode(fromCodePoints(units));
  };
}

/**
 * Node turns some bad bytes into controls and private characters, and the rest into U+FFFD. It also gives private
 * characters for the Hong Kong additions to Big5, which would take a table of 5,000 entries to correct.
 */
const BAD_CHARACTERS: Record<string, RegExp> = {
  big5: /[\ufffd\x80-\x9f\p{Co}]/u,
  "euc-jp": /[\ufffd\x80-\x9f]/,
  "windows-874": /[\ufffd\p{Co}]/u,
  "windows-1253": /[\ufffd\xaa]/,
};

/** Characters that Node gives, each with the one that the standard has for the same bytes. */
const MISREAD: Record<string, Record<string, string>> = {
  big5: { "▓": "￭" },
  "koi8-u": { "╝": "ў", "╬": "Ў" },
};

/** Some versions of Node exchange these three control characters in Shift_JIS and IBM866. */
const EXCHANGED_CONTROLS = [0x1a, 0x1c, 0x7f];

function correctorFor(label: string): (text: string) => string {
  const corrections = new Map(Object.entries(MISREAD[label] ?? {}));
  for (const byte of EXCHANGED_CONTROLS) {
    const [found, right] = [new TextDecoder(label).decode(Uint8Array.of(byte)), String.fromCharCode(byte)];
    if (found !== right) corrections.set(found, right);
  }
  const misread = new RegExp(`[${[...corrections.keys()].join("")}]`, "g");
  return (text) => text.replace(misread, (found) => corrections.get(found) as string);
}

/** Bad bytes become FF, which is no UTF-8, so they are refused among symbols and passed over in annotation. */
function spoiledUtf8(text: string, bad: RegExp): Uint8Array {
  return concat(text.split(bad).flatMap((part) => [NO_UTF8, UTF8.encode(part)])).subarray(1);
}

function attempt(decoder: InstanceType<typeof TextDecoder>, bytes?: Uint8Array): string | undefined {
  try {
    return decoder.decode(bytes, { stream: bytes !== undefined });
  } catch {
    return undefined;
  }
}

function legacyDecoder(name: string): Decoder {
  if (name === "euc-kr") {
    const decode = koreanDecoder();
    return (bytes) => [spoiledUtf8(decode(bytes), /\ufffd/)];
  }
  // The standard reads GBK as GB18030; Node does not.
  const label = name === "gbk" ? "gb18030" : name;
  const correct = correctorFor(label);
  const lenient = new TextDecoder(label);
  // GB18030 alone can spell U+FFFD, which is believed for as long as no byte is bad.
  let strict = label === "gb18030" ? new TextDecoder(label, { fatal: true }) : undefined;
  return function* (bytes) {
    const text = attempt(lenient, bytes);
    if (text === undefined) throw undecodable(name);
    if (strict && attempt(strict, bytes) === undefined) strict = undefined;
    yield strict ? UTF8.encode(text) : spoiledUtf8(correct(text), BAD_CHARACTERS[name] ?? /\ufffd/);
  };
}

export function decoderFor(name: string): Decoder {
  return name.startsWith("utf") ? unicodeDecoder(name) : legacyDecoder(name);
}
