// Parses the project's sources for the tools that rewrite them. A kernel's AssemblyScript is valid TypeScript, so
// one parser reads both.

import { parse } from "@babel/parser";
import { type Node, VISITOR_KEYS } from "@babel/types";
import MagicString from "magic-string";

export interface Range {
  readonly start: number;
  readonly end: number;
}

export type Syntax = Node & Range;

/** A node, with the nodes around it from the nearest to the outermost. */
export interface Located {
  readonly node: Syntax;
  readonly ancestors: readonly Syntax[];
}

/** Text to put before and after a range of the source. */
export interface Wrapper extends Range {
  readonly before: string;
  readonly after: string;
}

export function isKernelFile(file: string): boolean {
  return /[\\/]assembly[\\/]/.test(file);
}

function isTypeOnly(node: Node): boolean {
  return /^TS(?!(As|Satisfies|NonNull)Expression$|ParameterProperty$|TypeAssertion$)/.test(node.type);
}

/** Lists every node that exists at run time, each before its children. */
export function nodesOf(source: string): Located[] {
  const found: Located[] = [];
  const visit = (node: Syntax, ancestors: readonly Syntax[]): void => {
    found.push({ node, ancestors });
    const path = [node, ...ancestors];
    for (const child of VISITOR_KEYS[node.type].flatMap((key) => Reflect.get(node, key) ?? [])) {
      if (child && !isTypeOnly(child)) visit(child, path);
    }
  };
  const { program } = parse(source, { sourceType: "module", plugins: ["typescript", "decorators-legacy"] });
  visit(program as Syntax, []);
  return found;
}

export function rangeOf(node: Node): Range {
  return { start: node.start as number, end: node.end as number };
}

export function textOf(source: string, node: Node | Range): string {
  return source.slice(node.start as number, node.end as number);
}

export function oneLine(text: string): string {
  return text.replace(/([([])\s+|,?\s*\n\s*([)\]])/g, "$1$2").replace(/\s+/g, " ");
}

/** Wrappers nest as their ranges do. Of two with the same range, the earlier one goes outside. */
export function wrap(source: string, wrappers: readonly Wrapper[]): string {
  const code = new MagicString(source);
  for (const { start, end, before, after } of wrappers.toSorted(
    (a, b) => a.start - b.start || b.end - a.end,
  )) {
    code.appendRight(start, before).prependLeft(end, after);
  }
  return code.toString();
}
