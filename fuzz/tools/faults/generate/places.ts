// Reads a file for the generators of faults, and names each place in it by its function and its own text. Such a name
// stays the same when other code is added, moved or formatted.

import { readFileSync } from "node:fs";
import { isExpression, isFunction } from "@babel/types";
import { type Located, nodesOf, oneLine, type Range, type Syntax, textOf } from "../../bundle/syntax.js";

export interface SourceFile {
  readonly file: string;
  readonly source: string;
  readonly nodes: readonly Located[];
}

const LONGEST_QUOTE = 72;

/** The wording of an error is left to the unit tests, so what is inside a `throw` gets no faults. */
export function readSourceFile(file: string, source = readFileSync(file, "utf8")): SourceFile {
  const isThrown = ({ ancestors }: Located): boolean =>
    ancestors.some(({ type }) => type === "ThrowStatement");
  return { file, source, nodes: nodesOf(source).filter((located) => !isThrown(located)) };
}

/** Code outside functions and classes runs once, as its module loads. */
export function runsAtLoad({ ancestors }: Located): boolean {
  return !ancestors.some((node) => isFunction(node) || (node.type === "ClassProperty" && !node.static));
}

/** Tells whether the text has only numbers, types and names in capitals. */
export function isConstant(text: string): boolean {
  return !/\b(?!as\b|[iuf]\d+\b|usize\b)[a-z]\w*/.test(text);
}

function ownerOf(source: string, ancestors: readonly Syntax[]): string {
  for (const node of ancestors.toReversed()) {
    if (node.type === "FunctionDeclaration" && node.id) return node.id.name;
    if (node.type === "ClassMethod" || node.type === "ClassProperty") return textOf(source, node.key);
    if (node.type === "VariableDeclarator") return oneLine(textOf(source, node.id)).split(":")[0];
  }
  return "module";
}

const firstWords = (text: string): string => /^.{0,32}\w*/.exec(text)?.[0].trimEnd() ?? "";
const lastWords = (text: string): string => /\w*.{0,32}$/.exec(text)?.[0].trimStart() ?? "";

function shortened(text: string): string {
  return text.length > LONGEST_QUOTE ? `${firstWords(text)}…${lastWords(text)}` : text;
}

/** Quotes `range` between « and ». A name or a number says little alone, so it gets some of the text around it. */
export function describePlace(
  { file, source }: SourceFile,
  { node, ancestors }: Located,
  range: Range = node,
): string {
  const [parent] = ancestors;
  const isBare = /Identifier|Literal|MemberExpression/.test(node.type);
  const context = isBare && (isExpression(parent) || parent.type === "VariableDeclarator") ? parent : range;
  const before = lastWords(oneLine(source.slice(context.start, range.start)));
  const after = firstWords(oneLine(source.slice(range.end, context.end)));
  const quote = shortened(oneLine(textOf(source, range)).trim());
  return `${file} ${ownerOf(source, ancestors)}: ${before}«${quote}»${after}`;
}

/** Gives a function that tells equal names apart, by adding #2 to the second and so on. */
export function numbering(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name} #${count}`;
  };
}
