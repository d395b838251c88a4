// Puts a counter at the start of each stretch of JavaScript that may or may not run. A counter is one slot of a
// typed array, and statements that always run together share one.

import { type Node, parse, type Statement } from "acorn";
import { simple } from "acorn-walk";
import MagicString from "magic-string";

/** The name of the array, which the bundle must declare. */
export const COUNTERS = "$counters";

const LAZY_ASSIGNMENTS = ["&&=", "||=", "??="];

/** `nextSlot` gives each counter its place in the array. */
export function addBranchCounters(source: string, nextSlot: () => number): string {
  const code = new MagicString(source);
  const count = (): string => `${COUNTERS}[${nextSlot()}]++`;
  // Children are visited first, so each wrapper goes outside those that are there.
  const wrap = ({ start, end }: Node, before: string, after: string): void => {
    code.prependRight(start, before).appendLeft(end, after);
  };
  const expression = (node: Node): void => wrap(node, `(${count()}, `, ")");
  const statement = (node: Node): void => wrap(node, `{${count()};`, "}");
  const loop = ({ body }: { body: Statement }): void => statement(body);
  simple(parse(source, { ecmaVersion: "latest", sourceType: "module" }), {
    Function: ({ body }) =>
      body.type === "BlockStatement" ? code.appendLeft(body.start + 1, `${count()};`) : expression(body),
    IfStatement({ consequent, alternate }) {
      statement(consequent);
      if (alternate) statement(alternate);
      else code.appendLeft(consequent.end, ` else ${count()};`);
    },
    ConditionalExpression({ consequent, alternate }) {
      expression(consequent);
      expression(alternate);
    },
    LogicalExpression: ({ right }) => expression(right),
    AssignmentExpression: ({ operator, right }) => LAZY_ASSIGNMENTS.includes(operator) && expression(right),
    AssignmentPattern: ({ right }) => expression(right),
    SwitchCase: ({ consequent: [first] }) => first && code.prependRight(first.start, `${count()};`),
    CatchClause: loop,
    ForStatement: loop,
    ForInStatement: loop,
    ForOfStatement: loop,
    WhileStatement: loop,
    DoWhileStatement: loop,
    // A loop may always have been left by a `return`.
    BlockStatement({ body }) {
      for (const [index, next] of body.slice(1).entries()) {
        if (/^(For|While|DoWhile|Try)/.test(body[index].type)) code.prependRight(next.start, `${count()};`);
      }
    },
  });
  return code.toString();
}
