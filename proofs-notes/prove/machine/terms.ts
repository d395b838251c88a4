// This file prints a Coq term of the machine as TypeScript. A program that pays for its work becomes ordinary
// statements that add to `meter.ops`.

import { ProofError } from "../shell.js";
import { type Branch, camelCase, numeralOf, type Term } from "./tree.js";

const INFIX = ["+", "-", "*", "===", "<", "<="];

type Case = Extract<Term, { what: "expr:case" }>;

const isConstructor = (term: Term, name: string): boolean =>
  term.what === "expr:constructor" && term.name === name;

/** A cast, and the `Done` around a result, leave nothing to print. */
function bare(term: Term): Term {
  if (term.what === "expr:coerce") return bare(term.value);
  return term.what === "expr:constructor" && term.name === "Done" ? bare(term.args[0]) : term;
}

export class TermPrinter {
  /** How many arguments each function takes, and which of them also take the meter. */
  readonly arities = new Map<string, number>();
  readonly metered = new Set<string>();
  private subjects = 0;

  constructor(private readonly fields: ReadonlyMap<string, readonly string[]>) {}

  /** Prints statements that end by returning the term's value. */
  statements(wrapped: Term): string {
    const term = bare(wrapped);
    if (term.what === "expr:let") {
      const value = bare(term.nameval);
      if (value.what === "expr:lambda") this.arities.set(term.name, value.argnames.length);
      return `const ${camelCase(term.name)} = ${this.expression(value)};\n${this.statements(term.body)}`;
    }
    if (term.what === "expr:constructor" && term.name === "Then") {
      const [first, next] = term.args.map(bare) as [Term, Extract<Term, { what: "expr:lambda" }>];
      const binding = next.argnames[0] === "_" ? "" : `const ${camelCase(next.argnames[0])} = `;
      return `${binding}${this.expression(first)};\n${this.statements(next.body)}`;
    }
    if (term.what === "expr:case" && this.projection(term) === undefined) return this.caseStatements(term);
    return `return ${this.expression(term)};`;
  }

  private expression(wrapped: Term): string {
    const term = bare(wrapped);
    switch (term.what) {
      case "expr:rel":
      case "expr:global":
        return camelCase(term.name);
      case "expr:lambda":
        return this.arrow([], term);
      case "expr:apply":
        return this.application(bare(term.func), term.args);
      case "expr:constructor":
        return term.name === "Then" ? `(${this.arrow([], term)})()` : this.construction(term);
      case "expr:case":
        return this.projection(term) ?? this.conditional(term) ?? `(${this.arrow([], term)})()`;
      default:
        return `(${this.arrow([], term)})()`;
    }
  }

  /** Coq takes a pair apart between one parameter and the next. Here the pattern goes into the list of parameters. */
  private arrow(parameters: readonly string[], wrapped: Term): string {
    const body = bare(wrapped);
    if (body.what === "expr:lambda")
      return this.arrow([...parameters, ...body.argnames.map(camelCase)], body.body);
    if (body.what === "expr:case" && body.cases[0].pat.name === "Pair") {
      const [{ pat, body: inner }] = body.cases;
      const subject = bare(body.expr);
      const name =
        subject.what === "expr:rel" &&
        !JSON.stringify(inner).includes(`"name":"${subject.name}"`) &&
        subject.name;
      const pattern = `[${pat.argnames?.map((each) => (each === "_" ? "" : camelCase(each)))}]`;
      const opened = parameters.map((each) =>
        name ? each.replace(new RegExp(`\\b${name}\\b`), pattern) : each,
      );
      if (`${opened}` !== `${parameters}`) return this.arrow(opened, inner);
    }
    const printed = this.statements(body);
    const result = /^return ([^\n]*);$/.exec(printed)?.[1];
    return `(${parameters.join(", ")}) => ${result ? `(${result})` : `{\n${printed}\n}`}`;
  }

  private application(callee: Term, terms: readonly Term[]): string {
    const given = terms.map((term) => this.expression(term));
    const name = "name" in callee ? callee.name : "";
    if (INFIX.includes(name)) return `(${given[0]} ${name} ${given[1]})`;
    if (name === "!") return `!${given[0]}`;
    if (name === "same") return given[0];
    if (name.startsWith("[")) return given[0] + name;
    // The machine leaves out at most the last argument of a function.
    const isPartial = given.length + 1 === this.arities.get(name);
    const all = [...(this.metered.has(name) ? ["meter"] : []), ...given, ...(isPartial ? ["$last"] : [])];
    const call = `${this.expression(callee)}(${all.join(", ")})`;
    return isPartial ? `($last) => ${call}` : call;
  }

  private construction(term: Extract<Term, { what: "expr:constructor" }>): string {
    const numeral = numeralOf(term);
    if (numeral !== undefined) return `${numeral}n`;
    const given = term.args.map((each) => this.expression(each));
    const fields = this.fields.get(term.name);
    if (fields) {
      const pairs = fields
        .map(camelCase)
        .map((name, index) => (name === given[index] ? name : `${name}: ${given[index]}`));
      return `{ ${pairs.join(", ")} }`;
    }
    const [first, second] = given;
    const printed = {
      True: "true",
      False: "false",
      None: "undefined",
      Some: first,
      S: `(${first} + 1n)`,
      Pair: `[${first}, ${second}]`,
      Nil: "[]",
      Cons:
        isConstructor(term.args[1] ?? term, "Cons") || second === "[]"
          ? `[${first}, ${second?.slice(1)}`
          : `[${first}, ...${second}]`,
      Charge: "meter.ops++",
      Each: `ram.each(meter, ${given.join(", ")})`,
      While: `ram.repeat(meter, ${given.join(", ")})`,
    }[term.name];
    if (printed === undefined) throw new ProofError(`the constructor ${term.name} cannot be printed`);
    return printed;
  }

  /** A match that only takes one field of a record. */
  private projection({ expr, cases: [{ pat, body }] }: Case): string | undefined {
    const result = bare(body);
    const field =
      result.what === "expr:rel" &&
      this.fields.get(pat.name ?? "")?.[pat.argnames?.indexOf(result.name) ?? -1];
    return field ? `${this.expression(expr)}.${camelCase(field)}` : undefined;
  }

  private conditional({ expr, cases }: Case): string | undefined {
    if (cases[0].pat.name !== "True") return undefined;
    const [test, yes, no] = [expr, cases[0].body, cases[1].body].map((term) => this.expression(term));
    if (yes === "true") return `(${test} || ${no})`;
    return no === "false" ? `(${test} && ${yes})` : `(${test} ? ${yes} : ${no})`;
  }

  private caseStatements(term: Case): string {
    const [first, second] = term.cases;
    const isLogical =
      first.pat.name === "True" && (isConstructor(first.body, "True") || isConstructor(second.body, "False"));
    if (isLogical) return `return ${this.conditional(term)};`;
    let subject = this.expression(term.expr);
    let setup = "";
    if (second && first.pat.name !== "True" && !/^[\w.]+$/.test(subject)) {
      setup = `const matched${++this.subjects} = ${subject};\n`;
      subject = `matched${this.subjects}`;
    }
    const branch = (each: Branch): string => this.bindings(each, subject) + this.statements(each.body);
    if (!second) return branch(first);
    const test = {
      True: subject,
      None: `${subject} === undefined`,
      Some: `${subject} !== undefined`,
      Nil: `${subject}.length === 0`,
      O: `${subject} === 0n`,
    }[first.pat.name ?? ""];
    if (test === undefined) throw new ProofError(`a match on ${first.pat.name} cannot be printed`);
    const body = branch(first);
    return `${setup}if (${test}) ${body.includes("\n") ? `{\n${body}\n}` : body}\n${branch(second)}`;
  }

  private bindings({ pat: { name = "", argnames = [] } }: Branch, subject: string): string {
    if (argnames.every((each) => each === "_")) return "";
    const names = argnames.map((each) => (each === "_" ? "" : camelCase(each)));
    const fields = this.fields.get(name)?.map(camelCase);
    const named = fields?.flatMap((field, index) =>
      names[index] ? [field === names[index] ? field : `${field}: ${names[index]}`] : [],
    );
    if (named) return `const { ${named.join(", ")} } = ${subject};\n`;
    if (name === "Pair") return `const [${names.join(", ")}] = ${subject};\n`;
    if (name === "Cons") return `const [${names[0]}, ${names[1] && `...${names[1]}`}] = ${subject};\n`;
    return `const ${names[0]} = ${subject}${name === "S" ? " - 1n" : ""};\n`;
  }
}
