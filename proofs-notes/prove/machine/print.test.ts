import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { printMachine } from "./print.js";
import * as ram from "./ram.js";

const local = (name) => ({ what: "expr:rel", name });
const make = (name, ...args) => ({ what: "expr:constructor", name, args });
const call = (name, ...args) => ({ what: "expr:apply", func: { what: "expr:global", name }, args });
const lambda = (argnames, body) => ({ what: "expr:lambda", argnames, body });
const match = (expr, ...cases) => ({
  what: "expr:case",
  expr,
  cases: cases.map(([name, argnames, body]) => ({ pat: { name, argnames }, body })),
});
const type = (name, ...args) => ({ what: "type:glob", name, args });
const two = make("Zpos", make("XO", make("XH")));

/** Adds up the items above 2, onto the first item, and pays once more for each of them. */
const turn = match(local("pat"), [
  "Pair",
  ["sum", "_"],
  lambda(
    ["item"],
    match(
      call("<", two, local("item")),
      [
        "True",
        [],
        make(
          "Then",
          make("Charge"),
          lambda(["_"], make("Done", make("Pair", call("+", local("sum"), local("item")), make("True")))),
        ),
      ],
      ["False", [], make("Done", make("Pair", local("sum"), make("False")))],
    ),
  ),
]);
const items = match(local("given_bag"), ["Build_bag", ["items"], local("items")]);
const first = match(items, ["Nil", [], make("Z0")], ["Cons", ["x", "_"], local("x")]);
const body = {
  what: "expr:let",
  name: "start",
  nameval: first,
  body: make(
    "Then",
    make("Each", items, lambda(["pat"], turn), make("Pair", local("start"), make("False"))),
    lambda(["last"], make("Done", make("Build_bag", make("Cons", call("[0]", local("last")), items)))),
  ),
};

function printed(value) {
  const declarations = [
    { what: "decl:term", name: "unused", value: { what: "expr:exception" } },
    {
      what: "decl:ind",
      name: "bag",
      constructors: [{ name: "Build_bag", argtypes: [type("list", type("z"))] }],
    },
    {
      what: "decl:term",
      name: "add_up",
      type: { what: "type:arrow", left: type("bag"), right: type("costed", type("bag")) },
      value,
    },
  ];
  return printMachine(
    JSON.stringify({ declarations }),
    'Record bag := { all_items : list Z }.\nExtraction "machine.json" add_up.',
  );
}

test("a printed program gives Coq's result, and pays for each turn and each charge", () => {
  const source = printed(lambda(["given_bag"], body));
  expect(source).toContain("export function addUp(meter: Meter, givenBag: CoqBag): CoqBag");
  const { code } = transformSync(source.replaceAll(/^import .*|^export /gm, ""), { loader: "ts" });
  const meter = { ops: 0 };
  expect(new Function("ram", `${code}; return addUp`)(ram)(meter, { allItems: [1n, 3n, 4n] })).toEqual({
    allItems: [8n, 1n, 3n, 4n],
  });
  expect(meter.ops).toBe(5);
});

test("what the printer does not know is refused", () => {
  expect(() => printed(lambda(["given_bag"], make("Left", two)))).toThrow("the constructor Left");
  expect(() => printed(two)).toThrow("no function");
});

test("division and remainder round down, as Coq's do", () => {
  expect([
    ram.divide(-7n, 2n),
    ram.modulo(-7n, 2n),
    ram.modulo(7n, -2n),
    ram.divide(7n, 0n),
    ram.modulo(7n, 0n),
  ]).toEqual([-4n, 1n, -1n, 0n, 7n]);
});
