import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterEach, expect, test, vi } from "vitest";
import { familyText } from "../../fuzz/cases/families/index.js";
import { Rereader } from "../../scan/readers/again/rereader.js";
import { RealtimeEngine } from "../../scan/realtime/engine.js";
import { scratchFolder } from "../testing/folder.js";
import { palstream } from "../testing/run.js";

afterEach(() => vi.restoreAllMocks());

/** A palindrome whose start has left a lazy engine's window when its middle comes. */
function mirrored(half, seed) {
  const arm = Buffer.from(familyText("random", half, "dna", seed));
  return `${arm}${arm.toReversed().reduce((text, code) => text + String.fromCharCode(code), "")}`;
}

const FASTA = `>a\nGATTAC\n>b\nC${mirrored(60_000, 1)}\n>c\n>d\nTT\n>e\n${mirrored(150_000, 2)}ACG\n>f\nAA\n`;
const scan = (args, setup) => palstream(["scan", "--seed", "7", "--json", ...args], setup);

function saved(content) {
  const file = join(scratchFolder(), "input");
  writeFileSync(file, content);
  return file;
}

/** Runs `action` whenever a further read pauses. */
function onRereading(action) {
  const { resume } = Rereader.prototype;
  return vi.spyOn(Rereader.prototype, "resume").mockImplementation(function () {
    action();
    return resume.call(this);
  });
}

test.each([
  ["plain", FASTA],
  ["gzipped", gzipSync(FASTA)],
  ["broken inside a record that is read again", `${FASTA.slice(0, -8)}\u0001`],
])("a %s file gives what a pipe gives, by one further read of the lost records", async (_, content) => {
  const piped = await scan([], { stdin: content });
  const read = vi.spyOn(Rereader.prototype, "read");
  const file = saved(content);
  const { stdout, stderr, code } = await scan([file]);
  expect([stdout, stderr.replace(file, "stdin"), code]).toEqual([piped.stdout, piped.stderr, piped.code]);
  expect([...new Set(read.mock.calls.map(([{ record }]) => record))]).toEqual(["b", "e"]);
  expect(new Set(read.mock.contexts).size).toBe(1);
});

test("a pipe and --every keep the engine eager", async () => {
  const reset = vi.spyOn(RealtimeEngine.prototype, "reset");
  await scan(["--every", "3", saved("abba")]);
  await scan([], { stdin: "abba" });
  expect(reset).not.toHaveBeenCalledWith(true);
});

test("each of several files is read again by itself, with --show too", async () => {
  const rows = (await scan(["--show", saved(FASTA), saved(FASTA.slice(10))])).json();
  const long = rows.filter(({ length }) => length > 1e5).map(({ record, confirmed }) => [record, confirmed]);
  expect(long).toEqual([..."bebe"].map((record) => [record, true]));
});

test("a file may be removed meanwhile, and no descriptor stays open", async () => {
  const file = saved(FASTA);
  const descriptors = () => readdirSync("/dev/fd").length;
  const expected = await scan([file]);
  const before = descriptors();
  onRereading(() => rmSync(file, { force: true }));
  expect((await scan([file])).stdout).toBe(expected.stdout);
  expect(descriptors()).toBe(before);
});

test("a file that lost the record meanwhile is an error", async () => {
  const file = saved(FASTA);
  onRereading(() => writeFileSync(file, ">a\nGATTAC\n>z\nAA"));
  const { json, stderr, code } = await scan([file]);
  expect([code, json().length, stderr]).toEqual([2, 1, expect.stringContaining("b: the input changed")]);
});

test("so is a file in which one symbol changed meanwhile", async () => {
  const file = saved(FASTA);
  onRereading(() => writeFileSync(file, FASTA.replace(">b\nC", ">b\nG")));
  const { json, stderr, code } = await scan([file]);
  expect([code, json().length, stderr]).toEqual([2, 1, expect.stringContaining("b: the input changed")]);
});

test("Ctrl-C during a further read prints a true answer so far", async () => {
  const text = mirrored(400_000, 3);
  let reads = 0;
  onRereading(() => ++reads === 4 && process.emit("SIGINT"));
  const { json, code } = await scan([saved(text)]);
  vi.restoreAllMocks();
  const [soFar] = json();
  const [whole] = (await scan([], { stdin: text.slice(0, soFar.symbols) })).json();
  expect([code, soFar]).toEqual([130, { ...whole, record: soFar.record, complete: false }]);
});
