import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { fromCodePoints } from "../../core/code-points.js";
import { MODES } from "../../core/mode.js";
import { Dice } from "../../fuzz/cases/families/dice.js";
import { familyText } from "../../fuzz/cases/families/index.js";
import { createEngine, InputError, restoreEngine } from "../../index.js";
import { plainCrc32 } from "../base/crc32.js";
import { ENGINE_NAMES, makeEngine } from "../engines.js";
import { decodeEngine, encodeEngine } from "./envelope.js";

const LENGTHS = { reference: 60, optimized: 250, realtime: 3000 };
const OPTIONS = [
  {},
  { additive: 0, seed: 2 ** 53 - 1 },
  { additive: 600 },
  { epsilon: 5, token: createEngine().token },
];

const seen = (engine) => ({
  ...engine.answer(),
  symbols: engine.symbols,
  seed: engine.seed,
  token: engine.token,
});

function savedAfter(text, options) {
  const engine = createEngine({ epsilon: 1, seed: 1, ...options });
  engine.push(text);
  return engine.save();
}

test.each(ENGINE_NAMES)("a restored %s engine answers as one that never stopped", (name) => {
  const dice = new Dice(1);
  for (const mode of MODES) {
    for (const options of OPTIONS) {
      const steady = createEngine({ engine: name, mode, ...options });
      let restored = restoreEngine(steady.save());
      for (const family of ["huge", "balanced"]) {
        const text = fromCodePoints(familyText(family, LENGTHS[name], mode, dice.between(0, 99)));
        for (let from = 0, to = 0; from < text.length; from = to) {
          to += dice.between(1, text.length >> 1);
          for (const engine of [steady, restored]) engine.push(text.slice(from, to));
          expect(seen(restored)).toEqual(seen(steady));
          restored = restoreEngine(restored.save());
          expect(seen(restored)).toEqual(seen(steady));
        }
        expect(Buffer.from(restored.save()).equals(steady.save())).toBe(true);
        for (const engine of [steady, restored]) engine.reset();
      }
    }
  }
});

test.each(ENGINE_NAMES)("%s can be saved inside a surrogate pair", (engine) => {
  const restored = restoreEngine(savedAfter("😀a\ud83d", { engine }));
  expect(restored.symbols).toBe(2);
  restored.push("\ude00");
  expect(restored.answer()).toMatchObject({ start: 0, end: 3 });
});

test("saved engines resume in another process", () => {
  const half = "ab".repeat(250);
  const engines = ENGINE_NAMES.map((engine) => createEngine({ engine, epsilon: 1 }));
  for (const engine of engines) engine.push(`x${half}`);
  const script = `
    import { restoreEngine } from ${JSON.stringify(new URL("../../dist/index.js", import.meta.url))};
    const engines = process.argv.slice(1).map((saved) => restoreEngine(Buffer.from(saved, "base64")));
    for (const engine of engines) engine.push("a");
    console.log(JSON.stringify(engines.map((engine) => [engine.answer(), engine.token])));`;
  const saved = engines.map((engine) => Buffer.from(engine.save()).toString("base64"));
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", script, ...saved]);
  for (const engine of engines) engine.push("a");
  expect(JSON.parse(printed)).toEqual(engines.map((engine) => [engine.answer(), engine.token]));
  expect(engines[2].answer().boundBasis).toBe("random");
});

test.each([
  ["reference", 300],
  ["optimized", 3000],
  ["realtime", 1_000_000],
])("the bytes of %s take no more room than its memory, and a few fields", (name, length) => {
  const text = "a".repeat(length);
  const bytes = savedAfter(text, { engine: name });
  const engine = makeEngine(name, decodeEngine(bytes).settings);
  engine.pushAll(Buffer.from(text));
  expect(bytes.length).toBeLessThan(8 * engine.words() + 200);
});

// These were saved by the first release of each version. They must never be written again.
const SAMPLES = readFileSync(new URL("testing/version-1.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n");

test.each(SAMPLES.map((line) => JSON.parse(line)))("the stored sample of $name opens", (sample) => {
  const engine = restoreEngine(Buffer.from(sample.bytes, "base64"));
  expect(seen(engine)).toEqual(sample.answerBefore);
  for (const [piece, times] of sample.rest) engine.push(piece.repeat(times));
  expect(seen(engine)).toEqual(sample.answerAfter);
});

test("any view of the bytes will do, and the engine keeps no hold on it", () => {
  const bytes = savedAfter("xyab");
  const foreign = runInNewContext("new Uint8Array(length + 3).subarray(3)", { length: bytes.length });
  foreign.set(bytes);
  const engine = restoreEngine(foreign);
  foreign.fill(0);
  engine.push("baz");
  expect(engine.answer().length).toBe(4);
});

test("every cut and every changed byte is refused", () => {
  const bytes = savedAfter("xyab");
  for (let at = 1; at < bytes.length; at++) {
    expect(() => restoreEngine(bytes.subarray(0, at))).toThrow("is cut short");
    expect(() => restoreEngine(bytes.with(at, bytes[at] ^ 1))).toThrow(InputError);
  }
  expect(() => restoreEngine(bytes.with(40, 99))).toThrow("is damaged: its checksum does not match");
  expect(() => restoreEngine(Uint8Array.of(...bytes, 10))).toThrow(`where it should have ${bytes.length}`);
});

test.each([
  [new Uint8Array(), "not a saved engine: they are empty"],
  [Buffer.from(">chr1\nACGT"), "not a saved engine"],
  ["engine.bin", "takes the Uint8Array that save() gave"],
  [undefined, "takes the Uint8Array that save() gave"],
])("%o is no saved engine", (given, message) => {
  expect(() => restoreEngine(given)).toThrow(message);
});

function withChecksum(bytes) {
  const sealed = Buffer.from(bytes);
  sealed.writeUint32LE(plainCrc32(sealed.subarray(0, -4), 0), sealed.length - 4);
  return sealed;
}

test("a newer version is named", () => {
  expect(() => restoreEngine(withChecksum(savedAfter("a").with(8, 2)))).toThrow(
    "the saved engine comes from a newer release of palstream: it has format version 2, and this release reads up to version 1",
  );
});

test.each(ENGINE_NAMES)(
  "wrong fields of %s under a right checksum give an engine or an error of ours",
  (engine) => {
    const bytes = savedAfter("a".repeat(60), { engine });
    let refused = 0;
    for (let at = 16; at < Math.min(bytes.length - 4, 250); at++) {
      try {
        restoreEngine(withChecksum(bytes.with(at, bytes[at] ^ 0x41))).answer();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(40);
  },
);

test.each(ENGINE_NAMES)(
  "%s is refused at once if it claims a longer stream than its fields hold",
  (engine) => {
    const saved = decodeEngine(savedAfter("abc", { engine, epsilon: undefined, additive: 600 }));
    const bytes = encodeEngine({ ...saved, state: { ...saved.state, symbols: 2 ** 40 } });
    expect(() => restoreEngine(bytes)).toThrow("its fields do not fit together");
  },
);
