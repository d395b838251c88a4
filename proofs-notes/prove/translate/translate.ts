// This file translates the named functions and methods, with all that they use, into one Coq file for each
// TypeScript file. proofs-notes/translator.md describes the subset and its meaning.

import {
  type ClassDeclaration,
  type ClassMethod,
  type FunctionDeclaration,
  traverseFast,
} from "@babel/types";
import { ProofError } from "../shell.js";
import { assignPattern, declareNames } from "./assignments.js";
import { Block } from "./block.js";
import { expression } from "./expressions.js";
import { classTag, type Declaration, methodOf, opener, type ReadSource, type SourceFile } from "./source.js";
import { leave, statements } from "./statements.js";

/** For each file, the names to translate: `name` for a function, constant or constructor, or `Class.method`. */
export type Roots = Readonly<Record<string, readonly string[]>>;

/** A function, method, constructor or constant that was translated. */
export interface Definition {
  readonly path: string;
  /** Its name as in `Roots`, and its name in Coq. */
  readonly name: string;
  readonly coqName: string;
  /** How many values it takes, `this` included. A constant has no such number. */
  readonly arity?: number;
  /** Where its text starts and ends in the file. */
  readonly start: number;
  readonly end: number;
}

export interface Translation {
  /** The text of each Coq module, by its name. */
  readonly modules: ReadonlyMap<string, string>;
  readonly definitions: readonly Definition[];
}

export const HEADER = `From Coq Require Import ZArith String List.
From Palstream Require Import Language.Steps.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope Z_scope.
`;

/** Binds the parameters, pays for the call, and gives the parameters' Coq names. */
function enter(block: Block, node?: FunctionDeclaration | ClassMethod): string[] {
  if (node?.async || node?.generator) block.file.refuse(node);
  const patterns = (node?.params ?? []).map((each) =>
    each.type === "TSParameterProperty" ? each.parameter : each,
  );
  const names = patterns.map(() => block.around.freshName());
  block.step("spend 1");
  for (const pattern of patterns) declareNames(block, pattern, false);
  for (const [index, pattern] of patterns.entries()) assignPattern(block, pattern, names[index]);
  return names;
}

/** The fields are set as tsconfig.json has it: parameter properties, then initial values, then the body. */
function construct(block: Block, owner: Declaration<ClassDeclaration>, node?: ClassMethod): string {
  const { file } = block;
  const parameters = (node?.params ?? []).filter((each) => each.type === "TSParameterProperty");
  const properties = owner.node.body.body
    .filter((each) => each.type === "ClassProperty")
    .filter((each) => !each.static);
  const fields = [
    ...parameters.map(({ parameter }) => `("${file.nameOf(parameter)}", ${expression(block, parameter)})`),
    ...properties.map(({ key }) => `("${file.nameOf(key)}", Undefined)`),
  ];
  const body = block.branch();
  body.scope = new Map();
  for (const { key, value } of properties) {
    if (value) body.step(`change (set_field this "${file.nameOf(key)}" ${expression(body, value)})`);
  }
  body.scope = block.scope;
  traverseFast(node?.body, (each) => void (each.type === "ReturnStatement" && file.refuse(each)));
  const rest = statements(body, node?.body.body ?? [], (last) => leave(last, "this"));
  return block.end(`do this <- allocate (Instance ${classTag(owner)} [${fields.join("; ")}]);\n${rest}`);
}

/** A class is refused if anything could change which code a name stands for. */
function requirePlainClass({ file, node }: Declaration<ClassDeclaration>): void {
  if (node.superClass) file.refuse(node.superClass, "inheritance");
  for (const member of node.body.body) {
    const isPlain =
      member.type === "ClassProperty" || (member.type === "ClassMethod" && member.kind !== "set");
    if (!isPlain || member.computed || member.key.type !== "Identifier") file.refuse(member);
  }
}

export function translate(roots: Roots, read: ReadSource): Translation {
  const open = opener(read);
  const modules = new Map<string, string>();
  const definitions: Definition[] = [];
  const isDone = new Map<string, boolean>();
  const append = (file: SourceFile, text: string): void => {
    modules.set(file.module, `${modules.get(file.module) ?? HEADER}${text}\n`);
  };

  function define(declaration: Declaration, method?: string): string {
    const { file, node } = declaration;
    const name = `ts_${declaration.name}${method ? `_${method}` : ""}`;
    const qualified = `${file.module}.${name}`;
    if (isDone.get(qualified) === false) file.refuse(node, "recursion through another function");
    if (isDone.has(qualified)) return name;
    isDone.set(qualified, false);

    let [count, isRecursive] = [0, false];
    const owner = node.type === "ClassDeclaration" ? { ...declaration, node } : undefined;
    const link = (target: Declaration, targetMethod?: string): string => {
      if (target.node === node && targetMethod === method) {
        isRecursive = true;
        return `${name}'within depth`;
      }
      const linked = define(target, targetMethod);
      if (target.file === file) return linked;
      const requirement = `From Palstream Require Translated.${target.file.module}.`;
      if (!modules.get(file.module)?.includes(requirement)) append(file, requirement);
      return `${target.file.module}.${linked}`;
    };
    const block = new Block({ file, owner, link, freshName: () => `v${count++}` });

    if (owner) requirePlainClass(owner);
    const source = node.type === "ClassDeclaration" ? methodOf(node, method ?? "constructor") : node;
    let arity: number | undefined;
    if (source?.type === "VariableDeclarator") {
      const value = expression(block, source.init ?? file.refuse(source));
      append(file, `Definition ${name} := constant ${leave(block, value)}.`);
    } else {
      if (method && !source) throw new ProofError(`${file.path} has no method ${declaration.name}.${method}`);
      const names = [...(method ? ["this"] : []), ...enter(block, source)];
      arity = names.length;
      const signature = `${names.map((each) => `(${each} : value) `).join("")}: code value`;
      const body =
        owner && !method
          ? construct(block, owner, source as ClassMethod | undefined)
          : statements(block, source?.body.body ?? [], (last) => leave(last, "Undefined"));
      if (isRecursive) {
        append(file, `Fixpoint ${name}'within (depth : nat) ${signature} :=`);
        append(file, `match depth with O => error | S depth =>\n${body} end.`);
        append(file, `Definition ${name} := ${name}'within deepest.`);
      } else append(file, `Definition ${name} ${signature} :=\n${body}.`);
    }
    const { start, end } = (source ?? node) as { start: number; end: number };
    const plainName = method ? `${declaration.name}.${method}` : declaration.name;
    definitions.push({ path: file.path, name: plainName, coqName: qualified, arity, start, end });
    isDone.set(qualified, true);
    return name;
  }

  for (const [path, names] of Object.entries(roots)) {
    for (const [name, method] of names.map((each) => each.split("."))) {
      const declaration = open(path).find(name);
      if (!declaration) throw new ProofError(`${path} does not declare ${name}, which the proofs are about`);
      define(declaration, method);
    }
  }
  return { modules, definitions };
}
