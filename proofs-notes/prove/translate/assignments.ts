// This file translates what changes a variable, a field or an array. Such code must be a statement of its own.

import { getBindingIdentifiers, type Node } from "@babel/types";
import type { Block } from "./block.js";
import { binary, expression, orElse } from "./expressions.js";

/** Brings the names of a parameter or of a declaration into scope, as yet without values. */
export function declareNames(block: Block, pattern: Node, isMutable: boolean): void {
  const names = Object.keys(getBindingIdentifiers(pattern));
  // TypeScript erases such a parameter, which would move all the others.
  if (names.includes("this")) block.file.refuse(pattern, 'a parameter named "this"');
  for (const name of names) block.declare(name, isMutable);
}

export function assignPattern(block: Block, pattern: Node, value: string): void {
  if (pattern.type === "Identifier") block.write(pattern, value);
  else if (pattern.type === "AssignmentPattern")
    assignPattern(block, pattern.left, orElse(block, value, pattern.right));
  else if (pattern.type === "ArrayPattern") {
    for (const [index, each] of pattern.elements.entries()) {
      assignPattern(
        block,
        each ?? block.file.refuse(pattern),
        block.step(`look (item ${value} (int ${index}))`),
      );
    }
  } else if (pattern.type === "ObjectPattern") {
    for (const each of pattern.properties) {
      if (each.type !== "ObjectProperty") block.file.refuse(each);
      const name = block.file.nameOf(each.key, each.computed);
      assignPattern(block, each.value, block.step(`look (field ${value} "${name}")`));
    }
  } else block.file.refuse(pattern);
}

/** In `[a, b] = [b, c]` nothing can keep the array, so it is paid for but not put on the heap. */
export function assignFrom(block: Block, pattern: Node, source: Node): void {
  const isParallel = pattern.type === "ArrayPattern" && source.type === "ArrayExpression";
  if (isParallel && pattern.elements.length === source.elements.length) {
    const values = source.elements.map((each) => expression(block, each ?? block.file.refuse(source)));
    block.step(`spend ${1 + 2 * values.length}`);
    for (const [index, each] of pattern.elements.entries()) {
      assignPattern(block, each ?? block.file.refuse(pattern), values[index]);
    }
  } else assignPattern(block, pattern, expression(block, source));
}

/** Stores what `compute` gives, and returns it. `compute` is handed a way to read the old value, as `+=` needs. */
function update(block: Block, target: Node, compute: (readOld: () => string) => string): string {
  if (target.type === "MemberExpression") {
    const object = expression(block, target.object);
    const key = target.computed
      ? expression(block, target.property)
      : `"${block.file.nameOf(target.property)}"`;
    const place = `${target.computed ? "item" : "field"} ${object} ${key}`;
    const stored = compute(() => block.step(`look (${place})`));
    block.step(`change (set_${place} ${stored})`);
    return stored;
  }
  const value = compute(() => expression(block, target));
  assignPattern(block, target, value);
  return value;
}

/** Gives the value of the right side of `a[i] = …`, which may be another such assignment. */
function chained(block: Block, node: Node): string {
  const isAssignment =
    node.type === "AssignmentExpression" && node.operator === "=" && node.left.type === "MemberExpression";
  return isAssignment ? update(block, node.left, () => chained(block, node.right)) : expression(block, node);
}

/** `array.push(item)` or `array.pop()`. On any other object they are errors, so `this.push` is left to be a method. */
function changeArray(block: Block, node: Node): boolean {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return false;
  const { object, property, computed } = node.callee;
  const call = `${block.file.nameOf(property, computed)}/${node.arguments.length}`;
  if (object.type === "ThisExpression" || (call !== "push/1" && call !== "pop/0")) return false;
  const operands = [object, ...node.arguments].map((each) => expression(block, each));
  block.step(`change (${call === "push/1" ? "push_item" : "pop_item"} ${operands.join(" ")})`);
  return true;
}

/** Translates an expression whose value is not used. */
export function effect(block: Block, node: Node): void {
  if (node.type === "SequenceExpression") {
    for (const each of node.expressions) effect(block, each);
  } else if (node.type === "UpdateExpression") {
    update(block, node.argument, (readOld) => binary(block, node, node.operator[0], readOld(), "(int 1)"));
  } else if (node.type !== "AssignmentExpression") {
    if (!changeArray(block, node)) expression(block, node);
  } else if (node.operator !== "=") {
    const operator = node.operator.slice(0, -1);
    update(block, node.left, (readOld) =>
      binary(block, node, operator, readOld(), expression(block, node.right)),
    );
  } else if (node.left.type === "MemberExpression") chained(block, node);
  else assignFrom(block, node.left, node.right);
}
