// Makes TypeScript count its own work, with one tick for each call and each turn of a loop. It knows only the part of
// the language that the engines' steps use. A function that has anything else is refused when a step calls it.

import { isFunction, isLoop, type Node } from "@babel/types";
import {
  type Located,
  nodesOf,
  rangeOf,
  type Syntax,
  textOf,
  type Wrapper,
  wrap,
} from "../../bundle/syntax.js";

const TICK = "(--$meter.left < 0 && $meter.stop())";

/** Each of these takes constant time, or pays through the built-ins that it calls. */
const KNOWN = new RegExp(
  `^(${[
    "Identifier|(Numeric|Boolean|String|Null)Literal|ObjectProperty|(Array|Object|Assignment)Pattern",
    "Variable(Declaration|Declarator)|Class(Method|Property)|FunctionDeclaration|TSParameterProperty",
    "(Block|Expression|If|For|ForOf|While|Break|Continue|Return|Throw|Try|Empty)Statement|CatchClause",
    "(This|Array|Object|ArrowFunction|New|(Optional)?(Call|Member))Expression",
    "(Unary|Update|Binary|Logical|Assignment|Conditional|Sequence|TSAs)Expression",
  ].join("|")})$`,
);

/** Names what is outside the known part, if this node is. Building an error ends the run anyway. */
function unknownIn(source: string, { node, ancestors }: Located): string | undefined {
  if (ancestors.some(({ type }) => type === "ThrowStatement")) return undefined;
  if (!KNOWN.test(node.type)) return node.type;
  if (isFunction(node) && (node.async || node.generator)) return "an async function or a generator";
  if ("operator" in node && /^(delete|in)$/.test(node.operator)) return node.operator;
  const written = writtenBy(node);
  return written && textOf(source, written).endsWith(".length") ? "a write to a length" : undefined;
}

function writtenBy(node: Node): Node | undefined {
  if (node.type === "AssignmentExpression") return node.left;
  return node.type === "UpdateExpression" ? node.argument : undefined;
}

/** Gives the operands that could take long to work on, were they long strings, BigInts or lists. */
function operandsOf(node: Node): Node[] {
  if (node.type === "BinaryExpression") return [node.left, node.right];
  if (node.type === "UnaryExpression" && "+-~".includes(node.operator)) return [node.argument];
  if (
    node.type === "AssignmentExpression" &&
    /^[-+*/%&|^<>]+=$/.test(node.operator) &&
    !/&&|\|\|/.test(node.operator)
  )
    return [node.right, node];
  if (node.type === "UpdateExpression") return [node];
  return /Member|ObjectProperty/.test(node.type) && Reflect.get(node, "computed")
    ? [Reflect.get(node, "property") ?? Reflect.get(node, "key")]
    : [];
}

function passing(node: Node, method: string): Wrapper {
  return { ...rangeOf(node), before: `$meter.${method}((`, after: "))" };
}

/** The result of an operator needs no check, as its own operands have had one. */
function checkedOperands(source: string, node: Node): Wrapper[] {
  const method =
    node.type === "BinaryExpression" && /^([=!]==|instanceof)$/.test(node.operator) ? "compared" : "operand";
  return operandsOf(node).flatMap((operand) => {
    if (operand.type === "NumericLiteral" || operand.type === "BinaryExpression") return [];
    if (operand.type !== "Identifier") return passing(operand, method);
    // Most operands are numbers in variables, and a call for each would double the time.
    const name = textOf(source, operand);
    return {
      ...rangeOf(operand),
      before: `(typeof ${name} === "number" ? ${name} : $meter.${method}(`,
      after: "))",
    };
  });
}

/** Runs `code` before the body of a function or a loop, or before the value of a field. */
function opening(body: Node, code: string): Wrapper {
  const isStatement = body.type.endsWith("Statement");
  return {
    ...rangeOf(body),
    before: isStatement ? `{${code};` : `(${code}, `,
    after: isStatement ? "}" : ")",
  };
}

function bodyOf(node: Syntax): Node | null | undefined {
  return isFunction(node) ? node.body : node.type === "ClassProperty" ? node.value : undefined;
}

/** The result has the same lines as the source, so that an error can name one. */
export function addTicks(source: string, file: string): string {
  const wrappers: Wrapper[] = [];
  for (const located of nodesOf(source)) {
    const { node, ancestors } = located;
    if (isFunction(node) || isLoop(node)) wrappers.push(opening(node.body, TICK));
    const unknown = unknownIn(source, located);
    const body = unknown && [node, ...ancestors].map(bodyOf).find(Boolean);
    if (body) wrappers.push(opening(body, `$meter.refuse("${unknown}", "${file}:${node.loc?.start.line}")`));
    wrappers.push(...checkedOperands(source, node));
    // A write to an index may make a list grow.
    const written = writtenBy(node);
    if (written?.type === "MemberExpression" && written.computed)
      wrappers.push(passing(node, "afterWrite"), passing(written.object, "beforeWrite"));
  }
  return wrap(source, wrappers);
}
