// Generates scale faults, which leave short texts alone and go wrong only on large numbers. Each one cuts an integer
// to its low bits, or caps a size, the length of a list or the turns of a loop.

import { resolve } from "node:path";
import { isLoop, type Node } from "@babel/types";
import {
  isKernelFile,
  type Located,
  type Range,
  rangeOf,
  textOf,
  type Wrapper,
  wrap,
} from "../../bundle/syntax.js";
import type { Fault } from "../fault.js";
import { describePlace, isConstant, numbering, runsAtLoad, type SourceFile } from "./places.js";
import { kernelCutter, orderOf, type Switch, through } from "./switch.js";

type Cut = Pick<Switch, "limit" | "isCap">;

const capsAt = (limits: number[]): Cut[] => limits.map((limit) => ({ limit, isCap: true }));
const MASKS: Cut[] = [8, 12, 16, 20, 31, 32].map((bits) => ({ limit: 2 ** bits - 1 }));
const SIZE_CAPS = capsAt([2 ** 8, 2 ** 12, 2 ** 16, 2 ** 20]);
const COUNT_CAPS = [...capsAt([8, 12, 16, 20, 24, 32, 64]), ...SIZE_CAPS];

/** Every limit that a generated fault can have, in ascending order. */
export const LIMITS = [0, ...[...MASKS, ...COUNT_CAPS].map(({ limit }) => limit)].sort((a, b) => a - b);

const ARITHMETIC = ["+", "-", "*", "/", "%", "**", "<<", ">>", ">>>", "&", "|"];

/** A place that can be cut. */
interface Cuttable {
  readonly cuts: readonly Cut[];
  /** The part that the fault's name quotes, if not all. */
  readonly quoted?: Range;
  /** Gives the code that passes the place's number between `before` and `after`. */
  pass(before: string, after: string): Wrapper[];
}

function isValue({ file, source }: SourceFile, { node, ancestors: [parent] }: Located): boolean {
  const plays = (role: string): boolean => Reflect.get(parent, role) === node;
  const isWritten =
    /Update|Pattern/.test(parent.type) || (parent.type === "AssignmentExpression" && plays("left"));
  if (isWritten || plays("callee") || plays("object")) return false;
  if (node.type === "BinaryExpression") return ARITHMETIC.includes(node.operator);
  if (node.type === "Identifier") return /^(Call|New|Assignment)Expression$/.test(parent.type);
  if (node.type === "CallExpression") return !/^(v128|[iuf]\d+x\d+|changetype)/.test(textOf(source, node));
  return node.type === "MemberExpression" || (node.type === "TSAsExpression" && isKernelFile(file));
}

/** Gives the variable that a statement such as `count++` or `sum += term` changes. */
function updated(node: Node): Node | undefined {
  if (node.type === "UpdateExpression") return node.argument;
  return node.type === "AssignmentExpression" && /^[-+*]=$/.test(node.operator) ? node.left : undefined;
}

function cuttableAt(sourceFile: SourceFile, located: Located): Cuttable | undefined {
  const { file, source } = sourceFile;
  const { node, ancestors } = located;
  const around = (before: string, after: string, part: Node = node): Wrapper => ({
    ...rangeOf(part),
    before,
    after,
  });
  if (isLoop(node)) {
    const turns = `turns${node.start}`;
    return {
      cuts: COUNT_CAPS,
      quoted: {
        start: node.start,
        end: node.type === "DoWhileStatement" ? node.end : rangeOf(node.body).start,
      },
      pass: (before, after) => [
        around(`{ let ${turns} = 0; `, ";}"),
        around(`{ ${turns}++; if (${before}${turns}${after} < ${turns}) break; `, ";}", node.body),
      ],
    };
  }
  if (ancestors[0].type === "ExpressionStatement" || Reflect.get(ancestors[0], "update") === node) {
    const variable = updated(node);
    const name = variable && textOf(source, variable);
    if (name)
      return { cuts: MASKS, pass: (before, after) => [around("", `, ${name} = ${before}${name}${after}`)] };
    const list = /^([\w.[\]]+)\.push\(/.exec(textOf(source, node))?.[1];
    if (list === undefined || list === "this") return undefined;
    const hasRoom = (before: string, after: string) =>
      `${before}${list}.length + 1${after} > ${list}.length && `;
    return { cuts: COUNT_CAPS, pass: (before, after) => [around(hasRoom(before, after), "")] };
  }
  if (!isValue(sourceFile, located)) return undefined;
  const user = ancestors.find(({ type }) => isKernelFile(file) || type !== "TSAsExpression");
  const isSize = user?.type === "NewExpression" || user?.type === "VariableDeclarator";
  return {
    cuts: isSize ? [...MASKS, ...SIZE_CAPS] : MASKS,
    pass: (before, after) => [around(before, after)],
  };
}

function planted({ file, source }: SourceFile, { pass }: Cuttable, cut: Cut): string {
  const { limit, isCap } = cut;
  if (isKernelFile(file))
    return wrap(source, pass("throughSite(", `, 0, ${limit})`)) + kernelCutter(`${orderOf(cut)}`);
  return `${wrap(source, pass("planted(", ")"))}
function planted(value: number): number {
  if (!Number.isInteger(value) || Math.abs(value) <= ${limit}) return value;
  return ${isCap ? `Math.sign(value) * ${limit}` : `value % ${limit + 1}`};
}`;
}

/** Gives every cut of every place, from the narrowest to the widest. The runner tries only the widest that matters. */
export function cutsIn(sourceFile: SourceFile): Fault[] {
  const { file, source, nodes } = sourceFile;
  const numbered = numbering();
  return nodes.flatMap((located): Fault[] => {
    // A constant cannot grow with the stream.
    const cuttable =
      !runsAtLoad(located) && !isConstant(textOf(source, located.node)) && cuttableAt(sourceFile, located);
    if (!cuttable) return [];
    const place = numbered(describePlace(sourceFile, located, cuttable.quoted));
    const site = { wire: (number: number) => cuttable.pass(...through(file, number)) };
    return cuttable.cuts.map((cut) => ({
      name: `${place} ${cut.isCap ? `capped at ${cut.limit}` : `cut to ${Math.log2(cut.limit + 1)} bits`}`,
      file,
      plant: () => new Map([[resolve(file), planted(sourceFile, cuttable, cut)]]),
      switch: { site, ...cut },
    }));
  });
}
