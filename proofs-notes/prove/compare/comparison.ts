// Runs one comparison between a Coq model and the code. It fails if they differ, if the cases do not reach all that
// they are meant to, or if a planted fault goes unnoticed.

import { type Case, describeCase } from "../cases.js";
import { ProofError } from "../shell.js";

/** `Result` is what the model prints for a case, and `Fault` is a way to make the code go wrong. */
export interface Comparison<Input extends Case, Result, Fault> {
  /** The code that is compared, as the report names it. */
  readonly name: string;
  draw(seed: number, count: number): Input[];
  /** The case as one line of input for coq/Compare/driver.ml. */
  request(input: Input): string;
  /** Runs the code on the case, and describes the first place where it leaves the model. */
  difference(input: Input, model: Result, fault?: Fault): string | undefined;
  /** Says, for each path that the cases must reach, whether this case reaches it. */
  reach(input: Input, model: Result): Record<string, boolean>;
  /** The paths that more than half of the cases must reach. */
  readonly usualPaths: readonly string[];
  readonly faults: Readonly<Record<string, Fault>>;
}

/** Gives one line of JSON for each request. */
export type AskModel = (requests: readonly string[]) => string[];

export function mismatch(what: string, model: unknown, code: unknown): string | undefined {
  const [expected, found] = [model, code].map((value) => JSON.stringify(value));
  return expected === found ? undefined : `${what}: the model has ${expected}, the code has ${found}`;
}

function countReach(reached: readonly Record<string, boolean>[]): [path: string, cases: number][] {
  return Object.keys(reached[0]).map((path) => [path, reached.filter((paths) => paths[path]).length]);
}

/** Returns the lines of the report, or throws a `ProofError`. */
export function compare<Input extends Case, Result, Fault>(
  comparison: Comparison<Input, Result, Fault>,
  inputs: readonly Input[],
  askModel: AskModel,
): string[] {
  const { name, usualPaths, faults } = comparison;
  const results: Result[] = askModel(inputs.map(comparison.request)).map((line) => JSON.parse(line));
  if (inputs.length === 0 || results.length !== inputs.length) {
    throw new ProofError(`the model of ${name} answered ${results.length} of ${inputs.length} cases`);
  }
  for (const [index, input] of inputs.entries()) {
    const found = comparison.difference(input, results[index]);
    if (found) throw new ProofError(`${name} differs from its model in ${found} (${describeCase(input)})`);
  }
  const counts = countReach(inputs.map((input, index) => comparison.reach(input, results[index])));
  for (const [path, count] of counts) {
    if (count > (usualPaths.includes(path) ? inputs.length / 2 : 0)) continue;
    throw new ProofError(`too few cases of ${name} have ${path}: ${count} of ${inputs.length}`);
  }
  for (const [description, fault] of Object.entries(faults)) {
    if (inputs.some((input, index) => comparison.difference(input, results[index], fault))) continue;
    throw new ProofError(`the comparison of ${name} with its model accepts ${description}`);
  }
  return [
    `On ${inputs.length} fresh cases, ${name} equals its model. Of those cases,`,
    ...counts.map(([path, count]) => `  ${count} have ${path}`),
    `That comparison rejects each of ${Object.keys(faults).length} planted faults.`,
  ];
}
