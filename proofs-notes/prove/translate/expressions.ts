// This file translates an expression into steps, in JavaScript's order of evaluation. The Coq names that it
// prints are defined in coq/Language/.

import type * as Syntax from "@babel/types";
import type { Block } from "./block.js";
import { classTag, type Declaration, methodOf } from "./source.js";

const BINARY: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "**": "raise",
  "&": "bit_and",
  "|": "bit_or",
  "^": "bit_xor",
  "<<": "shift_left",
  ">>": "shift_right",
  ">>>": "shift_right_unsigned",
  "<": "less",
  "<=": "less_or_equal",
  ">": "greater",
  ">=": "greater_or_equal",
  "===": "equal",
  "!==": "unequal",
};
const UNARY: Readonly<Record<string, string>> = { "-": "negate", "~": "bit_not", "!": "logical_not" };

/** The library functions, each with its number of arguments. */
const LIBRARY: Readonly<Record<string, string>> = {
  "Math.abs/1": "Math_abs",
  "Math.sign/1": "Math_sign",
  "Math.floor/1": "Math_floor",
  "Math.ceil/1": "Math_ceil",
  "Math.clz32/1": "Math_clz32",
  "Math.min/2": "Math_min",
  "Math.max/2": "Math_max",
  "BigInt/1": "to_BigInt",
  "Number/1": "to_Number",
  "Number.isInteger/1": "Number_isInteger",
  "BigInt.asUintN/2": "BigInt_asUintN",
};

export function binary(
  block: Block,
  node: Syntax.Node,
  operator: string,
  left: string,
  right: string,
): string {
  return block.step(`op (${BINARY[operator] ?? block.file.refuse(node, `"${operator}"`)} ${left} ${right})`);
}

/** A finite double is an integer over a power of two. */
export function exactFraction(value: number): [numerator: bigint, denominator: bigint] {
  let [numerator, denominator] = [value, 1n];
  for (; !Number.isInteger(numerator); denominator *= 2n) numerator *= 2;
  return [BigInt(numerator), denominator];
}

function exactNumber(value: number): string {
  const [numerator, denominator] = exactFraction(value);
  return denominator === 1n ? `(int ${numerator})` : `(Num (QArith_base.Qmake ${numerator} ${denominator}))`;
}

const resultOf = (node: Syntax.Node) => (block: Block) => block.end(`ret ${expression(block, node)}`);

/** `value ?? fallback`, which is also what a parameter's default means, as there is no `null`. */
export function orElse(block: Block, value: string, fallback: Syntax.Node): string {
  const isMissing = block.step(`op (equal ${value} Undefined)`);
  return block.step(block.choose(isMissing, resultOf(fallback), () => `ret ${value}`));
}

/** The name of a global or of its member, such as "Math.min", unless the source hides that global. */
function globalName(block: Block, node: Syntax.Node): string | undefined {
  if (node.type === "Identifier")
    return block.scope.has(node.name) || block.file.has(node.name) ? undefined : node.name;
  const object = node.type === "MemberExpression" && globalName(block, node.object);
  return object ? `${object}.${block.file.nameOf(node.property, node.computed)}` : undefined;
}

function declared(block: Block, node: Syntax.Node, type: Syntax.Node["type"]): Declaration {
  const name = block.file.nameOf(node);
  const found = block.scope.has(name) ? undefined : block.file.find(name);
  return found?.node.type === type ? found : block.file.refuse(node, `this use of "${name}"`);
}

function variable(block: Block, node: Syntax.Identifier): string {
  if (block.scope.has(node.name)) return block.read(node);
  if (globalName(block, node) === "undefined") return "Undefined";
  if (globalName(block, node) === "Infinity") return "Infinity";
  return block.step(`op ${block.around.link(declared(block, node, "VariableDeclarator"))}`);
}

function member(block: Block, node: Syntax.MemberExpression): string {
  const object = expression(block, node.object);
  if (node.computed) return block.step(`look (item ${object} ${expression(block, node.property)})`);
  const name = block.file.nameOf(node.property);
  const { owner, link } = block.around;
  const isGetter = object === "this" && owner && methodOf(owner.node, name)?.kind === "get";
  return block.step(isGetter ? `${link(owner, name)} this` : `look (field ${object} "${name}")`);
}

function objectLiteral(block: Block, node: Syntax.ObjectExpression): string {
  const [first, ...rest] = node.properties;
  const copied = first?.type === "SpreadElement" ? expression(block, first.argument) : undefined;
  const fields = (copied ? rest : node.properties).map((each) =>
    each.type === "ObjectProperty"
      ? [`"${block.file.nameOf(each.key, each.computed)}"`, expression(block, each.value)]
      : block.file.refuse(each),
  );
  if (new Map(fields as [string, string][]).size < fields.length) block.file.refuse(node, "a repeated field");
  if (copied && fields.length === 0) block.file.refuse(node, "a copy that changes no field");
  if (copied)
    return fields.reduce((object, field) => block.step(`spread ${object} ${field.join(" ")}`), copied);
  block.step(`spend ${1 + fields.length}`);
  return `(Literal [${fields.map((field) => `(${field.join(", ")})`).join("; ")}])`;
}

/** An arrow function that is called at once with one value. The parameters before it are undefined. */
function callback(block: Block, node: Syntax.Node, parameters: number): string {
  if (node.type !== "ArrowFunctionExpression" || node.async || node.params.length !== parameters)
    block.file.refuse(node);
  const [body, argument] = [block.branch(), block.around.freshName()];
  for (const [index, parameter] of node.params.entries()) {
    body.declare(block.file.nameOf(parameter), false);
    body.write(parameter as Syntax.Identifier, index === parameters - 1 ? argument : "Undefined");
  }
  return `(fun ${argument} => ${resultOf(node.body)(body)})`;
}

function argumentsFor(
  block: Block,
  call: Syntax.CallExpression | Syntax.NewExpression,
  count: number,
): string {
  if (call.arguments.length > count) block.file.refuse(call, "a call with too many arguments");
  const given = call.arguments.map((each) => expression(block, each));
  return [...given, ...Array(count - given.length).fill("Undefined")].join(" ");
}

/** The translator picks the class by the method's name, and the code checks that the object has that class. */
function methodCall(block: Block, call: Syntax.CallExpression, callee: Syntax.MemberExpression): string {
  const object = expression(block, callee.object);
  const name = block.file.nameOf(callee.property, callee.computed);
  if (name === "filter" && call.arguments.length === 1) {
    return block.step(`Array_filter ${object} ${callback(block, call.arguments[0], 1)}`);
  }
  if (name === "slice" && call.arguments.length === 0) return block.step(`Array_copy ${object}`);
  const candidates = object === "this" && block.around.owner ? [block.around.owner] : block.file.classes();
  const owner = candidates.find(({ node }) => methodOf(node, name)?.kind === "method");
  if (!owner) block.file.refuse(call, `the method "${name}"`);
  block.step(`look (has_class ${object} ${classTag(owner)})`);
  const given = argumentsFor(block, call, (methodOf(owner.node, name) as Syntax.ClassMethod).params.length);
  return block.step(`${block.around.link(owner, name)} ${object} ${given}`);
}

function call(block: Block, node: Syntax.CallExpression): string {
  const { callee, arguments: given } = node;
  const name = globalName(block, callee);
  if (name === "Array.from" && given.length === 2 && given[0].type === "ObjectExpression") {
    const length = block.step(`look (field ${objectLiteral(block, given[0])} "length")`);
    return block.step(`Array_from ${length} ${callback(block, given[1], 2)}`);
  }
  if (name) {
    const operator = LIBRARY[`${name}/${given.length}`] ?? block.file.refuse(node, `this call of ${name}`);
    return block.step(`op (${operator} ${argumentsFor(block, node, given.length)})`);
  }
  if (callee.type === "MemberExpression") return methodCall(block, node, callee);
  const target = declared(block, callee, "FunctionDeclaration") as Declaration<Syntax.FunctionDeclaration>;
  return block.step(`${block.around.link(target)} ${argumentsFor(block, node, target.node.params.length)}`);
}

/** Adds the expression's steps to the block, and gives a Coq term for its value. */
export function expression(block: Block, node: Syntax.Node): string {
  switch (node.type) {
    case "NumericLiteral":
      return Number.isFinite(node.value) ? exactNumber(node.value) : "Infinity";
    case "BigIntLiteral":
      return `(Big ${BigInt(node.value)})`;
    case "BooleanLiteral":
      return `(Bool ${node.value})`;
    case "StringLiteral":
      return /^[\w ]*$/.test(node.value) ? `(Str "${node.value}")` : block.file.refuse(node);
    case "Identifier":
      return variable(block, node);
    case "ThisExpression":
      return block.around.owner ? "this" : block.file.refuse(node);
    case "TSAsExpression":
      return expression(block, node.expression);
    case "UnaryExpression": {
      const operator = UNARY[node.operator] ?? block.file.refuse(node, `"${node.operator}"`);
      return block.step(`op (${operator} ${expression(block, node.argument)})`);
    }
    case "BinaryExpression":
      return binary(block, node, node.operator, expression(block, node.left), expression(block, node.right));
    case "LogicalExpression": {
      const left = expression(block, node.left);
      if (node.operator === "??") return orElse(block, left, node.right);
      const [goOn, stop] = [resultOf(node.right), () => `ret ${left}`];
      return block.step(
        node.operator === "&&" ? block.choose(left, goOn, stop) : block.choose(left, stop, goOn),
      );
    }
    case "ConditionalExpression":
      return block.step(
        block.choose(expression(block, node.test), resultOf(node.consequent), resultOf(node.alternate)),
      );
    case "MemberExpression":
      return member(block, node);
    case "ObjectExpression":
      return objectLiteral(block, node);
    case "ArrayExpression": {
      const [first, ...rest] = node.elements;
      if (first?.type === "SpreadElement" && rest.length === 0)
        return block.step(`Array_copy ${expression(block, first.argument)}`);
      const items = node.elements.map((each) => (each ? expression(block, each) : block.file.refuse(node)));
      return block.step(`allocate (Array [${items.join("; ")}])`);
    }
    case "CallExpression":
      return call(block, node);
    case "NewExpression": {
      const target = declared(block, node.callee, "ClassDeclaration") as Declaration<Syntax.ClassDeclaration>;
      const count = methodOf(target.node, "constructor")?.params.length ?? 0;
      return block.step(`${block.around.link(target)} ${argumentsFor(block, node, count)}`);
    }
    default:
      return block.file.refuse(node);
  }
}
