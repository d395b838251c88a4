// This file describes the syntax tree that Coq's extraction writes as JSON, as far as the machine uses it.

export type Type =
  | { what: "type:arrow"; left: Type; right: Type }
  | { what: "type:glob"; name: string; args: Type[] }
  | { what: "type:varidx" | "type:var" };

export interface Branch {
  /** A wildcard has no name. */
  readonly pat: { name?: string; argnames?: string[] };
  readonly body: Term;
}

export type Term =
  | { what: "expr:rel" | "expr:global"; name: string }
  | { what: "expr:coerce"; value: Term }
  | { what: "expr:lambda"; argnames: string[]; body: Term }
  | { what: "expr:let"; name: string; nameval: Term; body: Term }
  | { what: "expr:apply"; func: Term; args: Term[] }
  | { what: "expr:constructor"; name: string; args: Term[] }
  | { what: "expr:case"; expr: Term; cases: Branch[] };

export type Item =
  | { what: "decl:ind"; name: string; constructors: { name: string; argtypes: Type[] }[] }
  | { what: "decl:type"; name: string; value: Type }
  | { what: "decl:term"; name: string; type: Type; value: Term }
  | { what: "decl:fixgroup"; fixlist: { name: string; type: Type; value: Term }[] };

/** The names of each record's fields, by its constructor. The tree leaves them out, so they come from the Coq source. */
export function recordFields(source: string): Map<string, string[]> {
  const records = [...source.replaceAll(/\(\*.*?\*\)/gs, "").matchAll(/^Record (\w+) :=\s*\{(.*?)\}/gms)];
  return new Map(
    records.map(([, name, fields]) => [
      `Build_${name}`,
      fields.split(";").map((field) => field.split(":")[0].trim()),
    ]),
  );
}

/** Coq writes a numeral as constructors: in binary for an integer, and in unary for a natural number. */
export function numeralOf(term: Term): bigint | undefined {
  if (term.what !== "expr:constructor") return undefined;
  if (term.args.length === 0) return { O: 0n, Z0: 0n, XH: 1n }[term.name];
  const inner = numeralOf(term.args[0]);
  if (inner === undefined) return undefined;
  return { S: inner + 1n, Zpos: inner, Zneg: -inner, XO: 2n * inner, XI: 2n * inner + 1n }[term.name];
}

export function camelCase(name: string): string {
  if (name === "default") return "fallback";
  return name.replaceAll("'", "Other").replaceAll(/(?<=.)_(\w)/g, (_, letter) => letter.toUpperCase());
}
