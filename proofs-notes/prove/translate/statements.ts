// This file translates statements. Each is given the code that follows it, and prints that code wherever control
// can reach it: in both branches of an `if`, and at the exit of a loop.

import type * as Syntax from "@babel/types";
import { assignFrom, assignPattern, declareNames, effect } from "./assignments.js";
import type { Block, Local } from "./block.js";
import { binary, expression } from "./expressions.js";

/** Finishes a block with all the code that is left to run. */
type Rest = (block: Block) => string;

/** Ends the block by leaving every loop that is deeper than `depth`, with a result. */
export function leave(block: Block, result: string, depth = 0): string {
  const loops = block.depth - depth;
  return block.end(`ret ${"(inr ".repeat(loops)}${result}${")".repeat(loops)}`);
}

/** `rest`, back in the scope that `block` has now. */
function inScopeOf({ scope }: Block, rest: Rest): Rest {
  return (later) => {
    later.scope = scope;
    return rest(later);
  };
}

/** `turn` translates one turn, and is given the code that starts the next. */
function loop(block: Block, locals: readonly Local[], turn: (inside: Block, again: Rest) => string): string {
  const variables = (at: Block): string =>
    `(${locals.map((local) => at.valueOfLocal(local)).join(", ") || "tt"})`;
  const inside = block.branch(block.depth + 1);
  for (const local of locals) inside.setLocal(local, block.around.freshName());
  const pattern = variables(inside);
  const body = turn(inside, (last) => leave(last, `(inl ${variables(last)})`, inside.depth));
  return block.end(`loop (fun '${pattern} =>\n${body}) ${variables(block)}`);
}

function conditionalLoop(
  block: Block,
  node: Syntax.ForStatement | Syntax.WhileStatement,
  rest: Rest,
): string {
  return loop(block, block.mutableLocals(), (inside, again) => {
    const next = inScopeOf(inside, (last) => {
      if (node.type === "ForStatement" && node.update) effect(last, node.update);
      return again(last);
    });
    const goesOn = node.test ? expression(inside, node.test) : "(Bool true)";
    return inside.end(inside.choose(goesOn, (body) => statement(body, node.body, next), rest));
  });
}

/** As in JavaScript, each turn reads the array's length anew. */
function loopOver(block: Block, node: Syntax.ForOfStatement, rest: Rest): string {
  if (node.await || node.left.type !== "VariableDeclaration" || node.left.kind !== "const")
    block.file.refuse(node);
  const [{ id }] = node.left.declarations;
  declareNames(block, id, false);
  const array = expression(block, node.right);
  const index: Local = { isMutable: true };
  block.setLocal(index, "(int 0)");
  return loop(block, [...block.mutableLocals(), index], (inside, again) => {
    const at = inside.valueOfLocal(index);
    const turn: Rest = (body) => {
      assignPattern(body, id, body.step(`look (item ${array} ${at})`));
      body.setLocal(index, binary(body, node, "+", at, "(int 1)"));
      return statement(body, node.body, again);
    };
    const goesOn = binary(inside, node, "<", at, inside.step(`look (field ${array} "length")`));
    return inside.end(inside.choose(goesOn, turn, rest));
  });
}

/** A block's names are in scope from its start, so one that is used too early is refused. */
export function statements(block: Block, nodes: readonly Syntax.Node[], rest: Rest): string {
  const after = inScopeOf(block, rest);
  for (const node of nodes) {
    if (node.type === "VariableDeclaration") declareNames(block, node, node.kind === "let");
  }
  const from = (index: number): Rest =>
    index === nodes.length ? after : inScopeOf(block, (at) => statement(at, nodes[index], next[index]));
  const next = nodes.map((_, index) => from(index + 1));
  return from(0)(block);
}

function statement(block: Block, node: Syntax.Node, rest: Rest): string {
  switch (node.type) {
    case "BlockStatement":
      return statements(block, node.body, rest);
    case "EmptyStatement":
      return rest(block);
    case "ExpressionStatement":
      effect(block, node.expression);
      return rest(block);
    case "VariableDeclaration":
      if (node.declare || (node.kind !== "const" && node.kind !== "let")) block.file.refuse(node);
      for (const { id, init } of node.declarations) assignFrom(block, id, init ?? block.file.refuse(node));
      return rest(block);
    case "ReturnStatement":
      return leave(block, node.argument ? expression(block, node.argument) : "Undefined");
    case "IfStatement": {
      const { test, consequent, alternate } = node;
      const otherwise: Rest = alternate ? (no) => statement(no, alternate, rest) : rest;
      return block.end(
        block.choose(expression(block, test), (yes) => statement(yes, consequent, rest), otherwise),
      );
    }
    case "WhileStatement":
      return conditionalLoop(block, node, rest);
    case "ForStatement":
      return node.init
        ? statements(block, [node.init, { ...node, init: null }], rest)
        : conditionalLoop(block, node, rest);
    case "ForOfStatement":
      return loopOver(block, node, rest);
    default:
      return block.file.refuse(node);
  }
}
