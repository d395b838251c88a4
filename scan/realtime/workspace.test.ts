import { expect, test } from "vitest";
import { LimitError } from "../../core/errors.js";
import { familyText } from "../../fuzz/cases/families/index.js";
import { Kernel } from "./kernel.js";
import { engineFor } from "./testing/harness.js";
import { DEFAULT_QUOTA, Workspace } from "./workspace.js";

const rings = (...sizes) => sizes.map((bytes) => ({ bytes, mask: 0, shift: 0 }));

function contents(workspace) {
  const { memory, ringsAddress } = workspace.open();
  return memory.subarray(ringsAddress, ringsAddress + workspace.ringBytes);
}

test("engines that take turns answer as they do alone", () => {
  const runs = ["run", "zimin", "huge"].map((family, seed) => ({
    text: familyText(family, 4000, "any", seed),
    engine: engineFor({ seed, quota: { ...DEFAULT_QUOTA, shared: 3000 * (seed + 1) } }),
    alone: engineFor(),
  }));
  for (let from = 0; from < 4000; from += 50) {
    for (const { text, engine } of runs) engine.pushAll(text.subarray(from, from + 50));
  }
  for (const { text, engine, alone } of runs) {
    alone.pushAll(text);
    expect(engine.longest()).toEqual(alone.longest());
  }
});

test("rings keep their contents as they grow, and as they move to a kernel of their own", () => {
  const [workspace, other] = [0, 1].map(() => new Workspace({ shared: 8, most: 100 }));
  workspace.resize(rings(2, 2));
  contents(workspace).set([1, 2, 3, 4]);
  other.resize(rings(4));
  contents(other).set([5, 6, 7, 8]);

  workspace.resize(rings(4, 4));
  expect(workspace.open()).toBe(other.open());
  expect([0, 1, 4, 5].map((index) => contents(workspace)[index])).toEqual([1, 2, 3, 4]);

  workspace.resize(rings(5, 4));
  const own = workspace.open();
  expect(own).not.toBe(other.open());
  workspace.resize(rings(6, 4));
  expect(workspace.open()).toBe(own);
  expect([0, 1, 6, 7].map((index) => contents(workspace)[index])).toEqual([1, 2, 3, 4]);
  expect([...contents(other)]).toEqual([5, 6, 7, 8]);
});

test("a kernel of its own grows to take over a large state", () => {
  const workspace = new Workspace({ shared: 100_000, most: 200_000 });
  workspace.resize(rings(100_000));
  contents(workspace)[99_999] = 7;
  workspace.resize(rings(100_001));
  expect(contents(workspace)[99_999]).toBe(7);
});

test("past its quota a workspace refuses, says what to change, and stays as it was", () => {
  const workspace = new Workspace({ shared: 0, most: 2 ** 21 });
  workspace.resize(rings(2 ** 21));
  const grow = () => workspace.resize(rings(2 ** 21 + 1));
  expect(grow).toThrow(LimitError);
  expect(grow).toThrow("the landmarks need more than 2 MiB; allow a larger error with additive or epsilon");
  expect(contents(workspace)).toHaveLength(2 ** 21);
});

test("the default quota leaves room within 1 GiB for the rest of the state", () => {
  expect(DEFAULT_QUOTA).toEqual({ shared: 65_536, most: 2 ** 30 - 65_536 });
});

test("a kernel grows by whole pages, and only when it must", () => {
  const kernel = new Kernel();
  const { memory } = kernel;
  expect(memory.length).toBe(5 * 65_536);
  kernel.reserve(memory.length);
  expect(kernel.memory).toBe(memory);
  kernel.reserve(5 * 65_536 + 1);
  expect(kernel.memory.length).toBe(6 * 65_536);
});

test("a ring that shrinks keeps its first bytes, while its neighbours grow", () => {
  const workspace = new Workspace(DEFAULT_QUOTA);
  workspace.resize(rings(1, 3, 1, 2));
  contents(workspace).set([1, 2, 3, 4, 5, 6, 7]);
  workspace.resize(rings(2, 1, 0, 3));
  expect([0, 2, 3, 4].map((index) => contents(workspace)[index])).toEqual([1, 2, 6, 7]);
});

test("room that an earlier stream took never counts against a later one", () => {
  // The quota holds the long text at one byte a symbol, but not at the three that the other needs.
  const long = new Uint8Array(20_000);
  const [narrow, wide] = [new Uint8Array(300), Uint32Array.of(97, 0x431, 97)];
  const engine = engineFor({ error: 0, quota: { shared: 0, most: 50_000 } });
  for (const chunks of [[long], [wide], [long], [narrow, wide, narrow], [narrow, long]]) {
    engine.reset();
    for (const chunk of chunks) engine.pushAll(chunk);
    expect(engine.longest().length).toBe(chunks.reduce((sum, { length }) => sum + length, 0));
  }
});
