import { expect, test } from "vitest";
import { check, createEngine, fuzzAgainst, list, longestPalindrome, OptionError, scan } from "../index.js";

const first = async (results) => (await results.next()).value;

/** For each public function: a call that gives a number, options for it, and the number that they give. */
const CALLS = {
  scan: [async (options) => (await first(scan("Ab ba", options))).length, { letters: true }, 4],
  list: [async (options) => (await first(list("Ab ba", options))).arm, { minArm: 2, letters: true }, 2],
  check: [async (options) => check("aba", options).exact.length, { mode: "even" }, 0],
  createEngine: [async (options) => createEngine(options).seed, { seed: 7 }, 7],
  fuzzAgainst: [
    async (options) => (await fuzzAgainst(() => 0, options)).seed,
    { seed: 7, runs: 1, maxLength: 1 },
    7,
  ],
  longestPalindrome: [async (options) => longestPalindrome("Ab ba", options).length, { letters: true }, 5],
};

test.each(Object.keys(CALLS))("%s honours options that are inherited or are getters", async (name) => {
  const [call, options, expected] = CALLS[name];
  class Settings {}
  for (const [key, value] of Object.entries(options))
    Object.defineProperty(Settings.prototype, key, { get: () => value });
  expect([await call(Object.create(options)), await call(new Settings())]).toEqual([expected, expected]);
});

test.each(Object.keys(CALLS))("%s refuses bad options with an error of its own", async (name) => {
  const [call, options] = CALLS[name];
  if (name !== "longestPalindrome") await expect(call(null)).rejects.toThrow(OptionError);
  await expect(call("dna")).rejects.toThrow(`the options of ${name} must be an object; got "dna"`);
  await expect(call({ ...options, mode: Object.create(null) })).rejects.toThrow(OptionError);
});

test("longestPalindrome takes null, or the index that map gives it, for no options", () => {
  expect([longestPalindrome("aa", null), ...["aa", "bb"].map(longestPalindrome)]).toMatchObject(
    Array(3).fill({ end: 2 }),
  );
});
