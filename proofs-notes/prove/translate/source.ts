// This file parses a TypeScript file, and finds the declaration that a name at its top level stands for.

import { posix } from "node:path";
import { parse } from "@babel/parser";
import type * as Syntax from "@babel/types";
import { ProofError } from "../shell.js";

/** Gives the text of a file, from its path below the project's root. */
export type ReadSource = (path: string) => string;

export type Declared = Syntax.FunctionDeclaration | Syntax.ClassDeclaration | Syntax.VariableDeclarator;

export interface Declaration<Node extends Declared = Declared> {
  readonly file: SourceFile;
  readonly name: string;
  readonly node: Node;
}

const ONLY_TYPES = ["TSInterfaceDeclaration", "TSTypeAliasDeclaration"];

export class SourceFile {
  /** The name of the Coq module that this file becomes. */
  readonly module: string;
  private readonly own = new Map<string, Declared | undefined>();
  private readonly imports = new Map<string, { path: string; name: string } | undefined>();

  constructor(
    readonly path: string,
    text: string,
    private readonly open: (path: string) => SourceFile,
  ) {
    this.module = path.replace(/\.ts$/, "").replaceAll(/\W/g, "_");
    for (const node of parse(text, { sourceType: "module", plugins: ["typescript"] }).program.body) {
      this.declare((node.type === "ExportNamedDeclaration" && node.declaration) || node);
    }
  }

  refuse(node: Syntax.Node, what = `this ${node.type}`): never {
    throw new ProofError(
      `${this.path}:${node.loc?.start.line}: ${what} is outside the subset that is translated`,
    );
  }

  /** The name of a variable or of a property. A name that every object inherits is refused. */
  nameOf(node: Syntax.Node, isComputed = false): string {
    if (isComputed || node.type !== "Identifier" || node.name in {} || /\W/.test(node.name))
      this.refuse(node);
    return node.name;
  }

  /** Whether the file declares or imports the name, which then hides a global such as `Math`. */
  has(name: string): boolean {
    return this.own.has(name) || this.imports.has(name);
  }

  find(name: string): Declaration | undefined {
    const [node, imported] = [this.own.get(name), this.imports.get(name)];
    if (node) return { file: this, name, node };
    return imported && this.open(imported.path).find(imported.name);
  }

  /** The classes that the file declares or imports. */
  classes(): Declaration<Syntax.ClassDeclaration>[] {
    const found = [...this.own.keys(), ...this.imports.keys()].map((name) => this.find(name));
    return found.filter(
      (each): each is Declaration<Syntax.ClassDeclaration> => each?.node.type === "ClassDeclaration",
    );
  }

  /** Any other statement could change what the declarations mean, so it is refused. */
  private declare(node: Syntax.Statement): void {
    if (node.type === "ImportDeclaration" && node.specifiers.length > 0) {
      const path = posix.join(posix.dirname(this.path), node.source.value.replace(/\.js$/, ".ts"));
      for (const each of node.specifiers) {
        const isOurs = each.type === "ImportSpecifier" && node.source.value.startsWith(".");
        this.imports.set(each.local.name, isOurs ? { path, name: this.nameOf(each.imported) } : undefined);
      }
    } else if (node.type === "VariableDeclaration") {
      for (const each of node.declarations)
        this.own.set(this.nameOf(each.id), node.kind === "const" ? each : undefined);
    } else if ((node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") && node.id) {
      this.own.set(node.id.name, node);
    } else if (!ONLY_TYPES.includes(node.type)) this.refuse(node);
  }
}

/** Parses each file once, when it is first needed. */
export function opener(read: ReadSource): (path: string) => SourceFile {
  const files = new Map<string, SourceFile>();
  return function open(path: string): SourceFile {
    const file = files.get(path) ?? new SourceFile(path, read(path), open);
    files.set(path, file);
    return file;
  };
}

export function methodOf(owner: Syntax.ClassDeclaration, name: string): Syntax.ClassMethod | undefined {
  return owner.body.body.find(
    (member): member is Syntax.ClassMethod =>
      member.type === "ClassMethod" &&
      !member.static &&
      member.key.type === "Identifier" &&
      member.key.name === name,
  );
}

/** What an instance records of its class. */
export function classTag({ file, name }: Declaration): string {
  return `"${file.module}.${name}"`;
}
