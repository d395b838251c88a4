// This file turns values into bytes and back. A codec does both for one type, so that a format is written down only
// once. Every number is little-endian.

import { InputError } from "../../core/errors.js";

export function damaged(reason: string): InputError {
  return new InputError(`the saved engine is damaged: ${reason}`);
}

export class ByteReader {
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  take(count: number): Uint8Array {
    if (count > this.remaining) throw damaged("a field runs past its end");
    this.offset += count;
    return this.bytes.subarray(this.offset - count, this.offset);
  }
}

export interface Codec<Value> {
  /** Adds the bytes of `value` to `parts`. */
  write(value: Value, parts: Uint8Array[]): void;
  read(reader: ByteReader): Value;
}

/** Stores a value as another one, for which there is a codec. */
export function storedAs<Value, Stored>(
  codec: Codec<Stored>,
  toStored: (value: Value) => Stored,
  fromStored: (stored: Stored) => Value,
): Codec<Value> {
  return {
    write: (value, parts) => codec.write(toStored(value), parts),
    read: (reader) => fromStored(codec.read(reader)),
  };
}

export const double: Codec<number> = {
  write(value, parts) {
    const bytes = new Uint8Array(8);
    new DataView(bytes.buffer).setFloat64(0, value, true);
    parts.push(bytes);
  },
  read(reader) {
    const { buffer, byteOffset } = reader.take(8);
    return new DataView(buffer, byteOffset).getFloat64(0, true);
  },
};

function writeDigits(value: number, width: number, bytes: Uint8Array, offset: number): void {
  for (let at = 0, rest = value; at < width; at++, rest = Math.floor(rest / 256)) bytes[offset + at] = rest;
}

function readDigits(width: number, bytes: Uint8Array, offset: number): number {
  let value = 0;
  for (let at = width - 1; at >= 0; at--) value = 256 * value + bytes[offset + at];
  return value;
}

/** A whole number in `width` bytes. */
export function whole(width: number): Codec<number> {
  return {
    write(value, parts) {
      const bytes = new Uint8Array(width);
      writeDigits(value, width, bytes, 0);
      parts.push(bytes);
    },
    read: (reader) => readDigits(width, reader.take(width), 0),
  };
}

export function bigWhole(width: number): Codec<bigint> {
  return {
    write: (value, parts) =>
      parts.push(Uint8Array.from({ length: width }, (_, at) => Number((value >> BigInt(8 * at)) & 255n))),
    read: (reader) => reader.take(width).reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n),
  };
}

/** One byte, which is the index of the value in `values`. */
export function choice<Value>(values: readonly Value[]): Codec<Value> {
  const valueAt = (index: number): Value => {
    if (index >= values.length) throw damaged("a field has a value that it cannot have");
    return values[index];
  };
  return storedAs(whole(1), (value) => values.indexOf(value), valueAt);
}

export const flag: Codec<boolean> = choice([false, true]);

/** A flag, and then the value if there is one. */
export function optional<Value>(codec: Codec<Value>): Codec<Value | undefined> {
  return {
    write(value, parts) {
      flag.write(value !== undefined, parts);
      if (value !== undefined) codec.write(value, parts);
    },
    read: (reader) => (flag.read(reader) ? codec.read(reader) : undefined),
  };
}

const count = whole(4);

/** A count in 4 bytes, and then the items. */
export function listOf<Item>(codec: Codec<Item>): Codec<readonly Item[]> {
  return {
    write(items, parts) {
      count.write(items.length, parts);
      for (const item of items) codec.write(item, parts);
    },
    read(reader) {
      const items: Item[] = [];
      for (let left = count.read(reader); left > 0; left--) items.push(codec.read(reader));
      return items;
    },
  };
}

/** The same bytes as `listOf(whole(width))`, for a typed array that may have a billion items. */
export function arrayOf<Items extends Uint8Array | Uint32Array | Float64Array>(
  Kind: new (length: number) => Items,
  width: number,
): Codec<Items> {
  return {
    write(items, parts) {
      count.write(items.length, parts);
      if (items.BYTES_PER_ELEMENT === 1) return void parts.push(items as Uint8Array);
      const bytes = new Uint8Array(width * items.length);
      for (let index = 0; index < items.length; index++)
        writeDigits(items[index], width, bytes, width * index);
      parts.push(bytes);
    },
    read(reader) {
      const bytes = reader.take(width * count.read(reader));
      const items = new Kind(bytes.length / width);
      if (width === 1) items.set(bytes);
      else
        for (let index = 0; index < items.length; index++)
          items[index] = readDigits(width, bytes, width * index);
      return items;
    },
  };
}

/** The fields, one after another in the order given. */
export function record<Value>(
  fields: { readonly [Name in keyof Value]-?: Codec<Value[Name]> },
): Codec<Value> {
  const entries = Object.entries(fields) as [keyof Value, Codec<unknown>][];
  return {
    write(value, parts) {
      for (const [name, codec] of entries) codec.write(value[name], parts);
    },
    read: (reader) => Object.fromEntries(entries.map(([name, codec]) => [name, codec.read(reader)])) as Value,
  };
}

/** A field that always has this value, and so takes no byte. */
export function constant<const Value>(value: Value): Codec<Value> {
  return { write() {}, read: () => value };
}

/** One byte for the kind of the value, counted from 0 in the order given, and then the value as that kind is stored. */
export function variants<Value>(
  kindOf: (value: Value) => string,
  codecs: Record<string, Codec<Value>>,
): Codec<Value> {
  const kind = choice(Object.keys(codecs));
  return {
    write(value, parts) {
      kind.write(kindOf(value), parts);
      codecs[kindOf(value)].write(value, parts);
    },
    read: (reader) => codecs[kind.read(reader)].read(reader),
  };
}
