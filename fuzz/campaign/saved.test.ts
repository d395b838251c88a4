import { expect, test } from "vitest";
import { InputError } from "../../core/errors.js";
import { additive } from "../../core/guarantee.js";
import { caseOfRun } from "../cases/cases.js";
import { decodeSaved, encodeSaved } from "./saved.js";

const sample = {
  target: "engines",
  mode: "any",
  guarantee: additive(2),
  seed: 7,
  withReference: true,
  cuts: [1, 1],
  text: Uint32Array.of(0x61, 0x62),
};
const again = (saved) => decodeSaved(Buffer.from(encodeSaved(saved, "a note")).toString(), "f");
const changed = (fields) => JSON.stringify({ ...JSON.parse(encodeSaved(sample, "")), ...fields });

test("a case comes back as it was saved", () => {
  for (let run = 12; run < 60; run++) {
    const saved = { ...caseOfRun(run, { seed: 1 }), target: "engines" };
    expect(again(saved)).toEqual(saved);
  }
});

test.each([[[]], [[0, 0x0a, 0x22, 0x10ffff]], [[0xd83d]], [[0xd83d, 0xde00]]])(
  "the text %j survives",
  (text) => {
    expect([...again({ ...sample, text: Uint32Array.from(text) }).text]).toEqual(text);
  },
);

test("engines get bases, and a command gets them as they are spelt", () => {
  const textFor = (target) => decodeSaved(changed({ mode: "dna", text: "u", target }), "f").text[0];
  expect(String.fromCodePoint(textFor("engines"), textFor("command"))).toBe("Tu");
});

test("a command's case remembers that it asked for every prefix", () => {
  const saved = { ...sample, target: "command", prefixes: true };
  expect(again(saved)).toEqual(saved);
});

test("a byte order mark and unknown fields do no harm", () => {
  expect(decodeSaved(`\ufeff${changed({ extra: 1 })}`, "f")).toEqual(sample);
});

test.each([
  ["", /not valid JSON/],
  [changed({}).slice(0, -5), /not valid JSON/],
  ["null", /not a failure saved by/],
  ['{"name": "x"}', /not a failure saved by/],
  [changed({ version: 3, text: undefined }), /version 3.*upgrade/],
  [changed({ version: "1" }), /damaged: version/],
  [changed({ seed: undefined }), /damaged: seed is missing/],
  [changed({ mode: null }), /damaged: mode is missing/],
  [changed({ additive: undefined }), /damaged: additive is missing/],
  [changed({ epsilon: 1 }), /damaged: give either/],
  [changed({ text: 5 }), /damaged: text/],
  [changed({ text: [-1] }), /damaged: .*not a code point/],
  [changed({ mode: "dna", text: "AX" }), /damaged: "X"/],
  [changed({ cuts: [2, 1] }), /damaged: a cut/],
  [changed({ cuts: 2 }), /damaged: cuts/],
  [changed({ withReference: 1 }), /damaged: withReference/],
  [changed({ prefixes: 1 }), /damaged: prefixes/],
  [changed({ target: "x" }), /damaged: target/],
])("refuses file %#", (content, message) => {
  expect(() => decodeSaved(content, "f")).toThrow(message);
  expect(() => decodeSaved(content, "f")).toThrow(InputError);
});
