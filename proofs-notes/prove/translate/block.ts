// This file collects the Coq steps of one stretch of code, and tracks what each local variable holds.
// A local's name is never printed: every value gets a numbered name, so renaming a local changes nothing.

import type * as Syntax from "@babel/types";
import type { Declaration, SourceFile } from "./source.js";

export interface Local {
  readonly isMutable: boolean;
}

/** The local variables that can be named at some place in the source. */
export type Scope = ReadonlyMap<string, Local>;

/** What all the code of one function shares. */
export interface Surroundings {
  readonly file: SourceFile;
  /** The class of `this`, in a method or a constructor. */
  readonly owner?: Declaration<Syntax.ClassDeclaration>;
  freshName(): string;
  /** Translates a function, constant, constructor or method if that is not yet done, and gives its Coq name. */
  link(declaration: Declaration, method?: string): string;
}

export class Block {
  readonly file: SourceFile;
  private steps = "";

  constructor(
    readonly around: Surroundings,
    public scope: Scope = new Map(),
    private readonly values = new Map<Local, string>(),
    /** How many loops the printed code is inside. */
    readonly depth = 0,
  ) {
    this.file = around.file;
  }

  /** Adds a step, and gives the name of its result. */
  step(code: string): string {
    const name = this.around.freshName();
    this.steps += `do ${name} <- ${code};\n`;
    return name;
  }

  /** The steps so far, followed by `last`. */
  end(last: string): string {
    return `(${this.steps}${last})`;
  }

  /** A block that starts from this one's variables, and whose assignments this one does not see. */
  branch(depth = this.depth): Block {
    return new Block(this.around, this.scope, new Map(this.values), depth);
  }

  /** Tests the condition, and goes on with one of two branches. */
  choose(condition: string, yes: (branch: Block) => string, no: (branch: Block) => string): string {
    return `(if ${this.step(`op (truth ${condition})`)}\nthen ${yes(this.branch())}\nelse ${no(this.branch())})`;
  }

  declare(name: string, isMutable: boolean): void {
    this.scope = new Map(this.scope).set(name, { isMutable });
  }

  read(node: Syntax.Identifier): string {
    const local = this.scope.get(node.name);
    return (local && this.values.get(local)) ?? this.file.refuse(node, "a variable without a value");
  }

  write(node: Syntax.Identifier, value: string): void {
    const local = this.scope.get(node.name);
    if (!local || (this.values.has(local) && !local.isMutable)) this.file.refuse(node, "this assignment");
    this.values.set(local, value);
  }

  /** The variables that a loop which starts here can change, in the order in which they got a value. */
  mutableLocals(): Local[] {
    const visible = new Set(this.scope.values());
    return [...this.values.keys()].filter((local) => local.isMutable && visible.has(local));
  }

  valueOfLocal(local: Local): string {
    return this.values.get(local) as string;
  }

  setLocal(local: Local, value: string): void {
    this.values.set(local, value);
  }
}
