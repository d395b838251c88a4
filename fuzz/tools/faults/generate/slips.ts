// Generates slips: the ordinary mistakes of a programmer. Each changes one operator or constant, or drops one statement.

import { resolve } from "node:path";
import { isBinary } from "@babel/types";
import { type Located, type Range, rangeOf, type Syntax, textOf, type Wrapper } from "../../bundle/syntax.js";
import type { Fault } from "../fault.js";
import { describePlace, isConstant, numbering, runsAtLoad, type SourceFile } from "./places.js";
import { isOn } from "./switch.js";

const OPPOSITES = [
  ["+", "-"],
  ["+=", "-="],
  ["<", "<="],
  [">", ">="],
  ["===", "!=="],
  ["&&", "||"],
  ["&", "|"],
  ["<<", ">>"],
  ["min", "max"],
  ["floor", "ceil"],
];
const SWAPS = new Map([
  ...OPPOSITES.flatMap(([one, other]): [string, string][] => [
    [one, other],
    [other, one],
  ]),
  ...Object.entries({ "*": "+", "/": "*", "%": "*", "^": "|", ">>>": "<<" }),
]);

interface Slip {
  /** The text that takes the place of the node. */
  readonly replacement: string;
  /** How the fault's name ends. */
  readonly change: string;
}

function swapped(source: string, node: Range, within: Range, word: string): Slip | undefined {
  const other = SWAPS.get(word);
  if (other === undefined) return undefined;
  const at = source.lastIndexOf(word, within.end - word.length);
  const replacement = `(${source.slice(node.start, at)}${other}${source.slice(at + word.length, node.end)})`;
  return { replacement, change: `with ${other} for ${word}` };
}

function slipAt(source: string, { node, ancestors: [parent] }: Located): Slip | undefined {
  const becomes = (value: unknown): Slip => ({ replacement: String(value), change: `becomes ${value}` });
  const dropped = { replacement: "{}", change: "is dropped" };
  switch (node.type) {
    case "NumericLiteral":
      // The lanes of a vector instruction must exist, or the kernel does not compile.
      return /^\w+\.(shuffle|\w+_lane)/.test(textOf(source, parent)) ? undefined : becomes(node.value + 1);
    case "BooleanLiteral":
      return becomes(!node.value);
    case "ExpressionStatement":
      return textOf(source, node).startsWith("super(") ? undefined : dropped;
    case "IfStatement":
      return node.alternate ? undefined : dropped;
    case "UnaryExpression":
      if (node.operator !== "!" && node.operator !== "-") return undefined;
      return { replacement: `(${textOf(source, node).slice(1)})`, change: `without ${node.operator}` };
    case "CallExpression":
      return swapped(source, node, rangeOf(node.callee), textOf(source, node.callee).replace("Math.", ""));
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      return swapped(source, node, { start: node.start, end: rangeOf(node.right).start }, node.operator);
    default:
      return undefined;
  }
}

/** `<` and `<=` differ only on equal operands. Knowing that spares the hunt all cases that have none. */
function whenItMatters(source: string, node: Syntax): string | undefined {
  if (!isBinary(node) || !/^[<>]=?$/.test(node.operator)) return undefined;
  const hasEffects = /[\w>]\(|\+\+|--|[^<>=!]=[^=]|yield|await/.test(textOf(source, node));
  return hasEffects ? undefined : `(${textOf(source, node.left)}) === (${textOf(source, node.right)})`;
}

/** A kernel needs some constants at compile time, so the choice is made around the expression that uses them. */
function choiceAround(source: string, { node, ancestors }: Located): Syntax {
  let choice = node;
  for (const parent of ancestors) {
    const isOperation = /^(Binary|Unary|TSAs|Call|Conditional)Expression$/.test(parent.type);
    if (!isOperation || !isConstant(textOf(source, choice))) break;
    choice = parent;
  }
  return choice;
}

function wireSlip(
  { file, source }: SourceFile,
  located: Located,
  { replacement }: Slip,
  site: number,
): Wrapper {
  const { node } = located;
  if (node.type.endsWith("Statement"))
    return { ...rangeOf(node), before: `{ if (!${isOn(file, site)}) `, after: " }" };
  const { start, end } = choiceAround(source, located);
  const faulty = source.slice(start, node.start) + replacement + source.slice(node.end, end);
  return {
    start,
    end,
    before: `(${isOn(file, site, whenItMatters(source, node))} ? ${faulty} : `,
    after: ")",
  };
}

export function slipsIn(sourceFile: SourceFile): Fault[] {
  const { file, source, nodes } = sourceFile;
  const numbered = numbering();
  return nodes.flatMap((located): Fault[] => {
    const slip = slipAt(source, located);
    if (!slip) return [];
    const { start, end } = located.node;
    const site = { wire: (number: number) => [wireSlip(sourceFile, located, slip, number)] };
    return [
      {
        name: numbered(`${describePlace(sourceFile, located)} ${slip.change}`),
        file,
        plant: () =>
          new Map([[resolve(file), source.slice(0, start) + slip.replacement + source.slice(end)]]),
        switch: runsAtLoad(located) ? undefined : { site, limit: 0 },
      },
    ];
  });
}
