import { expect, test } from "vitest";
import { translate } from "./translate.js";

const coqOf = (source, name = "f") => translate({ "a.ts": [name] }, () => source).modules.get("a");

test("operands are evaluated from left to right, and every step is printed", () => {
  expect(coqOf("function f(a, b) { return a * b + a.size; }").replaceAll("\n", " ")).toContain(
    '(do v2 <- spend 1; do v3 <- op (multiply v0 v1); do v4 <- look (field v0 "size"); do v5 <- op (add v3 v4); ret v5)',
  );
});

test("a local hides a global, and a block's local ends with the block", () => {
  expect(() => coqOf("function f(Math) { return Math.abs(1); }")).toThrow('the method "abs"');
  expect(coqOf("function f(a) { { const a = 1; } return a; }")).toContain("ret v0");
});

test.each([
  "try {} finally {}",
  "for (const key in a) {}",
  "var b = 1;",
  "a = 1;",
  "return a == 1;",
  "return typeof a;",
  "return null;",
  "return a?.b;",
  "return a.toString;",
  "return Math.log2(a);",
  "return Math.max(a, a, a);",
  "return Date.now();",
  "return this;",
  "return () => a;",
  "return a.filter((b) => { return true; });",
  "let b = 0; return b++;",
  "let b = 0; return a.filter((c) => (b = c));",
  "const b = b;",
  "return { a, a };",
  "return { get a() {} };",
  "return [, a];",
  "return f(a, a);",
  "return changing;",
  "return g();",
])("`%s` is refused, with its file and line", (body) => {
  const source = `let changing = 0;\nfunction g() { return 0 } function f(a) { ${body} }`;
  const mutual = source.replace("return 0", "return f(0)");
  expect(() => coqOf(body === "return g();" ? mutual : source)).toThrow(/^a\.ts:2: .* is outside the subset/);
});

test.each([
  "class f extends Object {}",
  "class f { set a(b) {} }",
  "class f { static {} }",
  "class f { #a = 1; }",
  "class f { constructor() { return {}; } }",
  "async function f() {}",
  "function f(...all) {}",
  "function f(this: object, a) {}",
  "function f() {} f.call = 1;",
  'import "./other.js"; function f() {}',
])("`%s` is refused", (source) => {
  expect(() => coqOf(source)).toThrow(/^a\.ts:1: /);
});

test("a proved function that is gone is named", () => {
  expect(() => coqOf("function g() {}")).toThrow("a.ts does not declare f");
  expect(() => coqOf("class C {}", "C.m")).toThrow("a.ts has no method C.m");
});
