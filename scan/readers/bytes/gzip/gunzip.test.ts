import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { outcomeOf } from "../../../../fuzz/checks/readers/outcome.js";
import { plainCrc32 } from "../../../base/crc32.js";
import { block, gives, latin1, read, refuses } from "../../testing/read.js";

const [FIRST, SECOND] = [">a\nGAATTC\n>b\nAC", "GT\n"];
const BOTH = ["a:GAATTC", "b:ACGT"];
const joined = (...parts) => Buffer.concat(parts.map(latin1));
const PACKINGS = {
  gzip: gzipSync(FIRST + SECOND),
  "two members": joined(gzipSync(FIRST), gzipSync(SECOND)),
  bgzip: joined(block(FIRST), block(SECOND), block("")),
  "bgzip, then gzip": joined(block(FIRST), block(""), gzipSync(SECOND)),
};

test.each(Object.entries(PACKINGS))("what follows %s costs no record", async (_name, packed) => {
  for (const padding of ["", "\n", "\r\n", "\0", "\0".repeat(512), "\0\n \x1a"]) {
    expect(await read(joined(packed, padding))).toEqual(gives(BOTH));
  }
  for (const other of ["x", "\n>c\nAC\n", "\0\0\x01", "\x1fx", "junk".repeat(30_000)]) {
    expect(await read(joined(packed, other))).toEqual(refuses("input: other data follows the end", BOTH));
  }
});

test.each(Object.entries(PACKINGS))(
  "%s that is cut inside a member gives no last record",
  async (_name, packed) => {
    for (let cut = 1; cut < 23; cut++) {
      const { records, error } = await read(packed.subarray(0, -cut));
      expect([records.length < 2, error]).toEqual([true, expect.stringContaining("is cut off")]);
    }
  },
);

test.each([
  [block(FIRST)],
  [joined(block(FIRST), block(SECOND), "\0\0")],
  [joined(block(FIRST), block(""), block(SECOND))],
  [joined(gzipSync(FIRST), block(SECOND))],
  [gzipSync(block(FIRST))],
])("%#: bgzip that is cut between blocks is noticed", async (packed) => {
  expect(await read(packed)).toEqual(refuses("record b: the bgzip end marker is missing", ["a:GAATTC"]));
});

/** A bgzip block with further subfields in its header, and perhaps a file name after them. */
function blockWith(text, before, after, name) {
  const extra = joined(before, "BC\x02\0..", after);
  const plain = block(text);
  const whole = joined(plain.subarray(0, 12), extra, name, plain.subarray(18));
  if (name) whole[3] |= 8;
  whole.writeUInt16LE(extra.length, 10);
  whole.writeUInt16LE(whole.length - 1, 12 + before.length + 4);
  return whole;
}

test.each([
  ["before its size", "XY\x03\0abc", "", ""],
  ["after its size", "", "XY\0\0", ""],
  ["that holds the letters BC", "XY\x06\0BC\x02\0\x05\0", "", ""],
  ["of 300 bytes, and a file name", `XY\x2c\x01${"z".repeat(300)}`, "", "a.fa\0"],
])("bgzip with another subfield %s is read, and a cut is noticed", async (_name, ...fields) => {
  const blocks = [FIRST, SECOND, ""].map((text) => blockWith(text, ...fields));
  expect(await read(joined(...blocks))).toEqual(gives(BOTH));
  expect(await read(blocks[0])).toEqual(refuses("record b: the bgzip end marker is missing", ["a:GAATTC"]));
});

test("a header may have every optional field", async () => {
  const header = "\x1f\x8b\x08\x1e\0\0\0\0\0\x03\x02\0xya.fa\0\0\xff\xff";
  expect(await read(joined(header, PACKINGS.gzip.subarray(10)))).toEqual(gives(BOTH));
});

test.each([
  ["gzip", -5],
  ["gzip", -1],
  ["gzip", 2],
  ["bgzip", 20],
  ["bgzip", -33],
])("damage to %s at %i is noticed", async (name, at) => {
  const packed = Buffer.from(PACKINGS[name]);
  packed[(at + packed.length) % packed.length] ^= 1;
  expect((await outcomeOf([packed], { mode: "any" })).error).toContain("the gzip data is damaged");
});

test("the plain checksum is gzip's", () => {
  const bytes = Buffer.from(Array.from({ length: 999 }, (_, index) => index * index));
  const packed = gzipSync(bytes);
  expect(plainCrc32(bytes.subarray(500), plainCrc32(bytes.subarray(0, 500), 0))).toBe(
    packed.readUInt32LE(packed.length - 8),
  );
});
