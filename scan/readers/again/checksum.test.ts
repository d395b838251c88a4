import { expect, test } from "vitest";
import { familyText } from "../../../fuzz/cases/families/index.js";
import { Checksum } from "./checksum.js";

function sumOf(...records) {
  const checksum = new Checksum();
  for (const parts of records) {
    for (const part of parts) checksum.add(part);
    checksum.endRecord();
  }
  return checksum.value;
}

const TEXT = familyText("thue-morse", 4096, "any", 1);

test("cuts and widths make no difference", () => {
  const parts = [TEXT.subarray(0, 1), new Uint8Array(TEXT.subarray(1, 1024)), [], TEXT.subarray(1024)];
  expect(sumOf(parts)).toBe(sumOf([TEXT]));
});

test("symbols, their order, zeros and the ends of records all do", () => {
  const [head, tail] = [TEXT.subarray(0, 2048), TEXT.subarray(2048)];
  const sums = [
    ...[[[TEXT]], [[tail, head]], [[head], [tail]], [[TEXT], []], [[TEXT, [0]]], [], [[]]].map((records) =>
      sumOf(...records),
    ),
    ...[0, 1024, 2048].map((zeros) => sumOf([new Uint8Array(zeros + 1)])),
    ...Array.from({ length: 500 }, (_, at) => sumOf([TEXT.with(8 * at, TEXT[8 * at] + 2 ** (at % 20))])),
  ];
  expect(new Set(sums).size).toBe(sums.length);
});
