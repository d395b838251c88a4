// This file prints the proved Coq machine as a TypeScript module, from the tree that Coq's extraction gives.

import { ProofError } from "../shell.js";
import { TermPrinter } from "./terms.js";
import { camelCase, type Item, recordFields, type Term, type Type } from "./tree.js";

const HEADER = `// This is the machine of coq/Model/Machine/, printed by print.ts. Do not edit it: \`npm run prove\` fails unless it is
// what Coq's definitions give, and \`npm run prove -- --update\` prints it again. The comments are in the Coq files.
// biome-ignore-all lint: the names and the shape are those of the Coq definitions.
// @ts-nocheck: Coq has checked the types, and its extraction keeps only those of the signatures.

import type { Meter } from "../../../optimized/meter.js";
import * as ram from "./ram.js";
`;

function typeName(name: string): string {
  return `Coq${name[0].toUpperCase()}${camelCase(name).slice(1)}`;
}

function printType(type: Type): string {
  if (type.what === "type:arrow") return `(given: ${printType(type.left)}) => ${printType(type.right)}`;
  if (type.what !== "type:glob") return "unknown";
  const [first, second] = type.args.map(printType);
  const builtIn = {
    z: "bigint",
    nat: "bigint",
    bool: "boolean",
    list: `${first}[]`,
    option: `(${first} | undefined)`,
    prod: `[${first}, ${second}]`,
    costed: first,
  }[type.name];
  return builtIn ?? typeName(type.name);
}

function printFunction(printer: TermPrinter, name: string, type: Type, term: Term): string {
  if (term.what !== "expr:lambda") throw new ProofError(`${name} cannot be printed, as it is no function`);
  let result = type;
  const parameters = term.argnames.map((parameter) => {
    const { left, right } = result as Extract<Type, { what: "type:arrow" }>;
    result = right;
    return `${camelCase(parameter)}: ${printType(left)}`;
  });
  printer.arities.set(name, parameters.length);
  if (result.what === "type:glob" && result.name === "costed") {
    printer.metered.add(name);
    parameters.unshift("meter: Meter");
  }
  return `export function ${camelCase(name)}(${parameters.join(", ")}): ${printType(result)} {\n${printer.statements(term.body)}\n}`;
}

const namesOf = (item: Item): string[] =>
  item.what === "decl:fixgroup" ? item.fixlist.map(({ name }) => name) : [item.name];

/** The tree also has the library's definitions behind each operation. Each item comes after all that it uses. */
function reachable(items: readonly Item[], roots: readonly string[]): Item[] {
  const needed = new Set(roots);
  const kept = items.toReversed().filter((item) => {
    if (!namesOf(item).some((name) => needed.has(name) && /^(?!same$)\w+$/.test(name))) return false;
    for (const [, name] of JSON.stringify(item).matchAll(/"(?:expr:global|type:glob)","name":"(\w+)"/g))
      needed.add(name);
    return true;
  });
  return kept.reverse();
}

/** `coqSource` is the text of the Coq files, which name the records' fields and what is extracted. The result is not yet formatted. */
export function printMachine(tree: string, coqSource: string): string {
  const fields = recordFields(coqSource);
  const roots = /^Extraction "machine.json"([^.]*)/m.exec(coqSource)?.[1].match(/\w+/g) ?? [];
  const printer = new TermPrinter(fields);
  const printed = reachable(JSON.parse(tree).declarations, roots).flatMap((item) => {
    if (item.what === "decl:term") return printFunction(printer, item.name, item.type, item.value);
    if (item.what === "decl:fixgroup")
      return item.fixlist.map(({ name, type, value }) => printFunction(printer, name, type, value));
    if (item.what === "decl:type") return `export type ${typeName(item.name)} = ${printType(item.value)};`;
    const [{ name, argtypes }] = item.constructors;
    const members = fields
      .get(name)
      ?.map((field, index) => `readonly ${camelCase(field)}: ${printType(argtypes[index])};`);
    return members ? `export interface ${typeName(item.name)} {\n${members.join("\n")}\n}` : [];
  });
  return [HEADER, ...printed].join("\n\n");
}
