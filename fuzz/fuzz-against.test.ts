import { expect, test } from "vitest";
import { fuzzAgainst, OptionError } from "../index.js";
import { longest } from "./subjects/program/testing/longest.js";

const right = (text) => longest([...text]);
const quick = { seed: 1, runs: 60, maxLength: 300 };
const failureOf = async (subject, options = {}) =>
  (await fuzzAgainst(subject, { ...quick, ...options })).failure;

test.each([
  ["sync", right],
  ["async", async (text) => right(text)],
])("a right %s function passes", async (_, subject) => {
  expect(await fuzzAgainst(subject, quick)).toEqual({
    ok: true,
    seed: 1,
    runs: 60,
    symbols: expect.any(Number),
  });
});

/** Takes `#` for its own separator when it counts what it has matched. */
const clashing = (text) => right(text) - Number(text.includes("#"));

test.each([
  ["a separator clash", clashing, "#"],
  ["UTF-16 units", (text) => longest(text), "😀😀"],
  ["case folding", (text) => right(text.toLowerCase()), "aA"],
  ["a lost last symbol", (text) => longest([...text].slice(0, -1)), "a"],
  ["the empty text", (text) => Math.max(1, right(text)), ""],
  ["a cap", (text) => Math.min(40, right(text)), "a".repeat(41)],
  ["a negative answer", () => -1, ""],
])("finds and shrinks %s", async (_, subject, text) => {
  expect(await failureOf(subject)).toMatchObject({ kind: "wrong", text, answer: subject(text) });
});

test("a palindrome of many letters shrinks in mirrored pairs", async () => {
  const subject = (text) => (right(text) === [...text].length && new Set(text).size > 3 ? 0 : right(text));
  const { text } = await failureOf(subject, { runs: 1000, maxLength: 60 });
  expect([...text]).toHaveLength(7);
});

test("an approximate answer is held to the guarantee, and no further", async () => {
  const short = (text) => Math.max(0, right(text) - 3);
  expect(await failureOf(short, { additive: 3 })).toBeUndefined();
  expect((await failureOf(short, { additive: 2 })).message).toBe(
    "answered 0, but the longest palindrome has length 3, which is more than the allowed 2 above that",
  );
  const half = (text) => Math.ceil(right(text) / 2);
  expect(await failureOf(half, { epsilon: 1 })).toBeUndefined();
  expect(await failureOf(half, { epsilon: 0.9 })).toMatchObject({ text: "aa" });
});

test("the mode says what a palindrome is", async () => {
  expect(await failureOf(right, { mode: "even" })).toMatchObject({ text: "a", exact: { length: 0 } });
  expect(await failureOf(() => 0, { mode: "dna" })).toMatchObject({ text: "AT", exact: { length: 2 } });
});

test("an alphabet spares a subject the letters that it does not claim", async () => {
  expect(await failureOf((text) => longest(text.toLowerCase()), { alphabet: "xyz" })).toBeUndefined();
});

const throwOnBar = (text) => {
  if (text.includes("|")) throw new RangeError("no bars");
  return right(text);
};

test.each([
  ["throws", throwOnBar, { kind: "crash", text: "|", message: "threw RangeError: no bars" }],
  ["rejects", () => Promise.reject("no"), { kind: "crash", message: "threw 'no'" }],
  ["gives a string", () => "0", { kind: "nonsense", message: "returned '0', which is not a length" }],
  ["gives a fraction", () => 0.5, { kind: "nonsense" }],
])("reports a function that %s", async (_, subject, expected) => {
  expect(await failureOf(subject)).toMatchObject(expected);
});

test.each([
  ["never settles", () => new Promise(() => {})],
  [
    "loops",
    () => {
      for (;;);
    },
  ],
])("stops a function that %s", async (_, subject) => {
  expect(await failureOf(subject, { timeout: 0.05 })).toMatchObject({ kind: "hang", text: "" });
});

test("shrinks a hang, and takes no slow answer for one", async () => {
  const subject = async (text) => {
    if (text === "z") await new Promise((resolve) => setTimeout(resolve, 250));
    return text.endsWith("az") ? new Promise(() => {}) : right(text);
  };
  const expected = { kind: "hang", text: "az", message: "hung: no answer within 0.5 s" };
  expect(await failureOf(subject, { timeout: 0.5 })).toMatchObject(expected);
});

const eachPrefix = (answer) => (text) => [...text].map((_, at, all) => answer(all.slice(0, at + 1).join("")));
const streaming = { prefixes: true, maxLength: 40 };

test("with prefixes, a right function passes, in any kind of array", async () => {
  expect(await failureOf((text) => Int32Array.from(eachPrefix(right)(text)), streaming)).toBeUndefined();
});

test.each([
  ["one that is right only at the end", (text) => eachPrefix(right)(text).fill(0, 0, -1), "aa", 1, 1],
  ["one that looks ahead", (text) => eachPrefix(() => right(text))(text), "aa", 1, 1],
  ["a cap", eachPrefix((text) => Math.min(3, right(text))), "aaaa", 4, 4],
])("with prefixes, finds and shrinks %s", async (_, subject, text, step, length) => {
  expect(await failureOf(subject, streaming)).toMatchObject({ kind: "wrong", text, step, exact: { length } });
});

test.each([
  [right, "returned 0, which is not an array of lengths"],
  [(text) => [0, ...eachPrefix(right)(text)], "gave 1 length for a text of length 0"],
  [(text) => eachPrefix(right)(text).slice(0, 1), "gave 1 length for a text of length 2"],
  [eachPrefix(() => null), "returned null at index 0"],
])("with prefixes, reports a reply of the wrong shape: %#", async (subject, words) => {
  const expected = { kind: "nonsense", message: expect.stringContaining(words) };
  expect(await failureOf(subject, streaming)).toMatchObject(expected);
});

test("says so when a failure does not come again", async () => {
  let calls = 0;
  const { message } = await failureOf((text) => (++calls === 5 ? 99 : right(text)));
  expect(message).toContain("it may keep state");
});

test("a bound in seconds ends the trial", async () => {
  expect(await fuzzAgainst(right, { seconds: 1e-9 })).toMatchObject({ ok: true, runs: 1 });
});

test.each([
  [{ runs: 0 }, /runs must be/],
  [{ runs: 1, seconds: 1 }, /one bound only/],
  [{ prefixes: "yes" }, /true or false/],
  [{ timeout: 0 }, /timeout must be/],
  [{ maxLength: 1e7 }, /at most 1000000/],
  [{ alphabet: "" }, /at least one letter/],
  [{ alphabet: "a\n" }, /U\+000A cannot be sent/],
  [{ alphabet: "AX", mode: "dna" }, /"X".* not a DNA/],
])("refuses the options %j", async (options, message) => {
  await expect(fuzzAgainst(right, options)).rejects.toThrow(message);
});

test("refuses a subject that is no function", async () => {
  await expect(fuzzAgainst("cat")).rejects.toThrow(OptionError);
});
