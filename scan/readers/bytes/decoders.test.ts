import { isUtf8 } from "node:buffer";
import { expect, test } from "vitest";
import { Slice } from "../slice.js";
import { gives, latin1, read, refuses } from "../testing/read.js";

test.each([
  ["gb18030", "a\x81\x30\x81 b"],
  ["gb18030", "a\x81\x30"],
  ["gb18030", "a\x84\x31\xa5\x30b"],
  ["gb18030", "\x94\x39\xfc\x36\xffb"],
  ["gbk", "a\xffb"],
  ["big5", "a\xffb"],
  ["big5", "a\x80b"],
  ["euc-jp", "a\x81b"],
  ["euc-kr", "a\x81 b"],
  ["euc-kr", "a\xc9\xa1"],
  ["euc-kr", "a\xb0"],
  ["windows-1253", "a\xaab"],
  ["shift_jis", "a\x81 b"],
  ["iso-2022-jp", "a\x1b$B\x7f\x7f"],
  ["windows-874", "a\xffb"],
  ["windows-1253", "a\xd2b"],
])("bad bytes in %s are refused: %j", async (encoding, text) => {
  expect(await read(latin1(text), { encoding })).toEqual(refuses(`not valid ${encoding.toUpperCase()}`));
});

test.each(["gb18030", "gbk"])("%s may spell any character, U+FFFD too", async (encoding) => {
  expect(await read(latin1("\xd6\xd0\x94\x39\xfc\x36\x84\x31\xa4\x37"), { encoding })).toEqual(
    gives(["input:中😀\ufffd"]),
  );
});

test("UTF-8 is valid just where Node says so", () => {
  const edges = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0];
  const slice = new Slice({ encoding: "utf-8", lineEnds: false });
  for (let first = 0x80; first <= 0xff; first++) {
    for (const second of edges) {
      for (const rest of [0x41, 0xbf]) {
        const bytes = Buffer.of(first, second, rest, rest, 0x41, 0x41, 0x41);
        const size = [2, 3, 4].find((length) => isUtf8(bytes.subarray(0, length)));
        slice.load(bytes);
        if (size) expect(slice.codePointAt(0)).toBe(bytes.toString().codePointAt(0));
        else expect(() => slice.codePointAt(0)).toThrow("not valid UTF-8");
      }
    }
  }
});

test.each([
  ["windows-949", "\x8c\x63\xb9\xe6\x81\x41\xa0\xfe\xc6\x52", "똠방갂좤힣"],
  ["cp949", "\xb0\xa1a\xa2\xe6", "가a€"],
  ["koi8-u", "\xae\xbe", "ўЎ"],
  ["windows-1252", "\x80\x93", "€“"],
  ["shift_jis", "\x1a\x1c\x7f", "\x1a\x1c\x7f"],
  ["ibm866", "\x1a\x1c\x7f", "\x1a\x1c\x7f"],
])("%s is read as the Encoding Standard says: %j", async (encoding, bytes, text) => {
  expect(await read(latin1(bytes), { encoding })).toEqual(gives([`input:${text}`]));
});

test("Hong Kong's additions to Big5 are refused by name", async () => {
  expect(await read(latin1("\x9d\xef\x9d\xf6\x9d\xef"), { encoding: "big5-hkscs" })).toEqual(
    refuses("Big5-HKSCS"),
  );
});

test.each(["utf8", "utf16le"])("any number of byte-order marks may start a file in %s", async (encoding) => {
  for (const marks of ["\ufeff\ufeff", "\ufeff".repeat(20)]) {
    expect(await read(Buffer.from(`${marks}\ufefba\ufeff`, encoding))).toEqual(
      gives(["input:\ufefba\ufeff"]),
    );
    expect(await read(Buffer.from(marks, encoding))).toEqual(gives(["input:"]));
  }
  expect(await read(latin1("\xef\xbb\xbf\xef\xbb"))).toEqual(refuses("not valid UTF-8"));
});
