import { expect, test } from "vitest";
import { editedSources } from "../../bundle/edits.js";
import { ofSize } from "../schemes.js";
import { Ticking } from "./count.js";

const SET_UP = `const list = Array(4096).fill(1), bytes = new Uint8Array(4096), object = { ...list };
const text = "x".repeat(8 * 4096), big = 1n << BigInt(64 * 4096), grown = [...list], written = [...list], queue = [...list];
const alias = bytes.fill.bind(bytes), map = new Map(list.entries());
class Tree { constructor(n) { this.n = n; } get all() { return this.n < 2 ? 0 : new Tree(this.n - 2).all; } }`;

const PRICED = [
  "for (let at = 0; at < 4096; at++);",
  "const down = (n) => n && down(n - 1); down(4096);",
  "new Tree(4096).all;",
  "for (const item of list);",
  "list.map(Math.abs);",
  "queue.shift();",
  "Array(4096);",
  "bytes.set(list);",
  "new bytes.constructor(4096);",
  "grown.push(1);",
  "written[written.length] = 1;",
];
const REFUSED = [
  ["let at = 4096; do {} while (--at);", "DoWhileStatement"],
  ["function* each() {} each().next();", "Generator.prototype.next"],
  ["(async () => {})();", "an async function or a generator"],
  ["[...list];", "SpreadElement"],
  ["({ ...object });", "SpreadElement"],
  ["const [, ...rest] = list;", "RestElement"],
  ["for (const key in object) break;", "ForInStatement"],
  ["class Mine extends Float64Array {} new Mine(4096);", "ClassDeclaration"],
  ["try { text.includes(0); } catch {}", "String.prototype.includes"],
  ["2n ** 262144n;", "BigIntLiteral"],
  ["[].length += 4096;", "a write to a length"],
  ["text === text;", "a long string"],
  ["object[text];", "arithmetic on a value of type string"],
  ["let longer = text; longer += 1;", "arithmetic on a value of type string"],
  ['list["spl" + "ice"](0, 0);', "arithmetic on a value of type string"],
  ["list + 1;", "arithmetic on a value of type object"],
  ["big % big;", "arithmetic on a value of type bigint"],
  ["let next = big; next++;", "arithmetic on a value of type bigint"],
  ["Math.max.apply(null, list);", "Function.prototype.apply"],
  ["alias(0);", "TypedArray.prototype.fill"],
  ["map.forEach(Math.abs);", "Map.prototype.forEach"],
  ["for (const letter of text);", "String.prototype.[Symbol.iterator]"],
  ["list.sort();", "Array.prototype.sort"],
  ["JSON.stringify(list);", "JSON.stringify"],
  ['(() => {}).constructor("");', "Function"],
];
const SNIPPETS = [
  "",
  "new Float64Array(8);",
  "for (;;);",
  "null.field;",
  ...PRICED,
  ...REFUSED.map(([code]) => code),
];

// One build has them all, each on a line of its own. The symbol says which to run.
const file = "optimized/engine.ts";
const functions = SNIPPETS.map((code) => `() => { ${code} },`).join("\n");
const sources = editedSources([
  { file, find: "export class", replace: `${SET_UP}\nconst snippets = [\n${functions}];\nexport class` },
  { file, find: "this.symbols++;", replace: "this.symbols++; snippets[symbol]();" },
]);
const engine = await Ticking.load(sources);
const lineOf = (code) =>
  1 + [...sources.values()][0].split("\n").findIndex((line) => line.includes(`{ ${code} }`));
const SETTING = { mode: "even", scheme: ofSize(12) };
const stepWith = (code) => [...engine.feed(SETTING, [SNIPPETS.indexOf(code)])][0];
const extraTicks = (code) => stepWith(code).ticks - stepWith("").ticks;

test("a built-in costs its call and the elements that it touches", () => {
  expect([stepWith("").trouble, extraTicks("new Float64Array(8);")]).toEqual([undefined, 9]);
});

test.each(PRICED)("`%s` costs its length", (code) => {
  const { ticks, trouble } = stepWith(code);
  expect(trouble).toBeUndefined();
  expect(ticks - stepWith("").ticks).toBeGreaterThanOrEqual(4096);
});

test.each(REFUSED)("`%s` is refused, with its file and line", (code, name) => {
  expect(stepWith(code).trouble).toBe(`${file}:${lineOf(code)} uses ${name}, whose cost cannot be counted`);
});

test("an endless step is stopped, and an error is told", () => {
  expect(stepWith("for (;;);").trouble).toContain("it was stopped");
  expect(stepWith("null.field;").trouble).toContain("it threw TypeError");
});
