import { getEventListeners } from "node:events";
import { PassThrough } from "node:stream";
import { describe, expect, test, vi } from "vitest";
import { list, OptionError, scan } from "../../index.js";

const REASON = new Error("enough");
const RECORD = ">a\nGAATTC\n>b\n";

async function all(results) {
  const found = [];
  for await (const result of results) found.push(result);
  return found;
}

/** Each gives one record and then falls silent. */
const STALLED = {
  "a Node stream": () => {
    const input = new PassThrough();
    input.write(RECORD);
    return [input, () => input.destroyed];
  },
  "a web stream": () => {
    const cancel = vi.fn();
    const input = new ReadableStream({ start: (controller) => controller.enqueue(RECORD), cancel });
    return [input, () => cancel.mock.calls.length === 1 && !input.locked];
  },
  "an iterator": () => {
    const [parts, close] = [[RECORD], vi.fn(() => new Promise(() => {}))];
    const next = () => (parts.length > 0 ? { value: parts.pop() } : new Promise(() => {}));
    return [{ [Symbol.asyncIterator]: () => ({ next, return: close }) }, () => close.mock.calls.length === 1];
  },
};

describe.each([
  ["scan", (input, signal) => scan(input, { mode: "dna", signal })],
  ["list", (input, signal) => list(input, { mode: "dna", minArm: 3, signal })],
])("%s", (_, run) => {
  describe.each(Object.keys(STALLED))("releases %s", (kind) => {
    test.each(["before the start", "between results", "during a wait"])("when aborted %s", async (moment) => {
      const [controller, [input, isReleased]] = [new AbortController(), STALLED[kind]()];
      const results = run(input, controller.signal);
      if (moment !== "before the start") expect((await results.next()).value.record).toBe("a");
      if (moment === "during a wait") setTimeout(() => controller.abort(REASON), 1);
      else controller.abort(REASON);
      if (moment === "between results") expect(isReleased()).toBe(true);
      await expect(results.next()).rejects.toBe(REASON);
      expect(isReleased()).toBe(true);
    });
  });

  test("lets a timer in while it works on one huge chunk", async () => {
    let now = 0;
    const clock = vi.spyOn(Date, "now").mockImplementation(() => (now += 10));
    const controller = new AbortController();
    setTimeout(() => controller.abort(REASON), 0);
    await expect(all(run(Buffer.alloc(1e7, "A"), controller.signal))).rejects.toBe(REASON);
    const readings = clock.mock.calls.length;
    clock.mockRestore();
    expect(readings).toBeLessThan(20);
  });

  test("gives no result after the abort, even one that was ready", async () => {
    const controller = new AbortController();
    const results = run(">a\nGAATTC\n>b\nGAATTC\n>c\n", controller.signal);
    await results.next();
    controller.abort();
    await expect(results.next()).rejects.toMatchObject({ name: "AbortError" });
    await expect(run("GAATTC", AbortSignal.abort(REASON)).next()).rejects.toBe(REASON);
  });

  test("is unchanged by a signal that is never aborted, and leaves no listener on it", async () => {
    const { signal } = new AbortController();
    const spans = async (results) => (await all(results)).map(({ start, end }) => [start, end]);
    expect(await spans(run([RECORD], signal))).toEqual(await spans(run([RECORD], null)));
    const [input, isReleased] = STALLED["a Node stream"]();
    for await (const _ of run(input, signal)) break;
    expect([isReleased(), getEventListeners(signal, "abort")]).toEqual([true, []]);
  });

  test("refuses what is no signal", () => {
    expect(() => run("", new AbortController())).toThrow(OptionError);
  });
});

test("scan does not wait for a function to open the input, and closes what it opens too late", async () => {
  const [controller, input] = [new AbortController(), new PassThrough()];
  let open = () => {};
  const first = scan(() => new Promise((resolve) => (open = resolve)), { signal: controller.signal }).next();
  controller.abort(REASON);
  await expect(first).rejects.toBe(REASON);
  open(input);
  await vi.waitFor(() => expect(input.destroyed).toBe(true));
});

test("an exact scan is stopped in its second read too", async () => {
  const [controller, stalled] = [new AbortController(), new PassThrough()];
  const inputs = [stalled, "AT".repeat(1500).padEnd(3009, "C")];
  stalled.on("newListener", () => setTimeout(() => controller.abort(REASON), 0));
  await expect(all(scan(() => inputs.pop(), { exact: true, signal: controller.signal }))).rejects.toBe(
    REASON,
  );
  expect(stalled.destroyed).toBe(true);
});
