import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { InputError } from "../../core/errors.js";
import { additive } from "../../core/guarantee.js";
import { MODES } from "../../core/mode.js";
import { drawCase, judgeCase, SUBJECTS } from "../subjects/index.js";
import { decodeSaved, encodeSaved } from "./saved.js";

const stored = (name) => readFileSync(new URL(`testing/${name}.json`, import.meta.url), "utf8");
const open = (name) => decodeSaved(stored(name), name).fuzzCase;

const input = { kind: "text", text: Uint32Array.of(0x61, 0x62), cuts: [1, 1], withReference: true };
const fuzzCase = { subject: "lockstep", mode: "any", guarantee: additive(2), seed: 7, input };
const violation = {
  step: 2,
  engine: "optimized",
  rule: "period",
  expected: "2",
  found: "3",
  site: { time: 1.5 },
};
const sample = { fuzzCase, note: "a note", violation };

const again = (saved) => decodeSaved(Buffer.from(encodeSaved(saved)).toString(), "f");
function changed(fields, inputFields = {}, content = encodeSaved(sample)) {
  const saved = JSON.parse(content);
  return JSON.stringify({ ...saved, input: { ...saved.input, ...inputFields }, ...fields });
}

test.each(SUBJECTS)("a case of $name comes back as it was saved", (subject) => {
  for (let run = 20; run < 32; run++) {
    const saved = { ...sample, fuzzCase: drawCase([subject], run, { seed: 1 }) };
    expect(again(saved)).toEqual(saved);
  }
});

test("the fingerprint points of a check that had no seed are kept", () => {
  const saved = { ...sample, fuzzCase: { ...fuzzCase, bits: 2n ** 191n + 5n } };
  expect(again(saved)).toEqual(saved);
});

test.each([[[]], [[0, 0x0a, 0x22, 0x10ffff]], [[0xd83d]], [[0xd83d, 0xde00]]])(
  "the text %j survives",
  (text) => {
    const saved = { ...sample, fuzzCase: { ...fuzzCase, input: { ...input, text: Uint32Array.from(text) } } };
    expect(again(saved)).toEqual(saved);
  },
);

test("engines get bases, and a command gets them as they are spelt", () => {
  const line = { text: "u", prefixes: true, equal: true };
  const textFor = (subject) =>
    decodeSaved(changed({ mode: "dna", subject }, line), "f").fuzzCase.input.text[0];
  expect(String.fromCodePoint(textFor("lockstep"), textFor("command"))).toBe("Tu");
});

test("a byte order mark and unknown fields do no harm", () => {
  expect(decodeSaved(`\ufeff${changed({ extra: 1 })}`, "f")).toEqual(sample);
});

// The files in testing/ were written by the release of their version.
describe("a file of an earlier release", () => {
  test.each([
    ["version-1", "lockstep", 64],
    ["version-2", "engine", 8],
    ["version-2-long", "engine", 324],
    ["version-2-calls", "engine", 0],
    ["version-2-list", "list", 180],
    ["version-2-exact", "exact", 1168],
    ["version-3", "engine", 8],
  ])("%s replays on %s, with the %i symbols that it had then", (name, subject, steps) => {
    expect(open(name).subject).toBe(subject);
    expect(judgeCase(open(name))).toSatisfy((outcome) => !outcome.violation && outcome.steps === steps);
  });

  test("keeps what a command was asked", () => {
    const input = { kind: "line", text: Uint32Array.of(0x41), prefixes: true, equal: false };
    expect(open("version-1-command")).toMatchObject({ subject: "command", mode: "dna", input });
  });

  test.each([
    ["list", "b336acd15b8efe44"],
    ["exact", "4a829910bd3ef3bc"],
  ])("that holds only the seed of a case of %s means the input that it meant then", (kind, digest) => {
    const hash = createHash("sha256");
    for (let seed = 0; seed < 200; seed++) {
      const content = changed({ seed, mode: MODES[seed % 3] }, {}, stored(`version-2-${kind}`));
      const { minArm, maxLoop, sizes, records } = decodeSaved(content, "f").fuzzCase.input;
      hash.update(
        JSON.stringify([minArm, maxLoop, Object.entries(sizes).sort(), records.map(({ length }) => length)]),
      );
      for (const record of records) hash.update(record);
    }
    expect(hash.digest("hex").slice(0, 16)).toBe(digest);
  });
});

const version3Of = (name) => encodeSaved({ fuzzCase: open(name), note: "" });
const [LIST, EXACT] = [version3Of("version-2-list"), version3Of("version-2-exact")];

test.each([
  ["", /not valid JSON/],
  [changed({}).slice(0, -5), /not valid JSON/],
  ["null", /not a failure saved by/],
  ['{"name": "x"}', /not a failure saved by/],
  [changed({ version: 4, input: undefined }), /version 4.*upgrade/],
  [changed({ version: "1" }), /damaged: version/],
  [changed({ seed: undefined }), /damaged: seed is missing/],
  [changed({ mode: null }), /damaged: mode is missing/],
  [changed({ additive: undefined }), /damaged: additive is missing/],
  [changed({ epsilon: 1 }), /damaged: give either/],
  [changed({ subject: "constructor" }), /damaged: subject/],
  [changed({ input: null }), /damaged: /],
  [changed({ violation: { ...violation, rule: 1 } }), /damaged: the violation's rule/],
  [changed({ violation: null }), /damaged: the violation's step/],
  [changed({}, { text: 5 }), /damaged: text/],
  [changed({}, { text: [-1] }), /damaged: .*not a code point/],
  [changed({ mode: "dna" }, { text: "AX" }), /damaged: "X"/],
  [changed({}, { cuts: [2, 1] }), /damaged: a cut/],
  [changed({}, { cuts: 2 }), /damaged: cuts/],
  [changed({}, { withReference: 1 }), /damaged: withReference/],
  [changed({ subject: "command" }, { prefixes: 1 }), /damaged: prefixes/],
  [changed({ target: "x" }, {}, stored("version-1")), /damaged: target/],
  [changed({}, { minArm: 0 }, LIST), /damaged: minArm/],
  [changed({}, { sizes: null }, LIST), /damaged: maxArm/],
  [changed({}, { records: [7] }, LIST), /damaged: a record/],
  [changed({}, { records: [] }, EXACT), /damaged: records/],
  [changed({}, { sizes: { ring: 17 } }, EXACT), /damaged: ring/],
])("refuses file %#", (content, message) => {
  expect(() => decodeSaved(content, "f")).toThrow(message);
  expect(() => decodeSaved(content, "f")).toThrow(InputError);
});
