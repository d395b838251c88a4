// This file stands in for Coq and the extracted model, so that the stages of `prove` can be tested without them.
// It shows only that `prove` reacts to what the tools say: `npm run prove` plants its faults in the real ones.

import { atMost } from "../../../core/scheme.js";
import { ReferenceEngine } from "../../../reference/engine.js";
import { sourceFiles } from "../build.js";
import { schemeOf } from "../cases.js";
import { ProofError, shellIn } from "../shell.js";

export const SAFE = ["type-in-type", "unsafe (co)fixpoints", "positivity is assumed"]
  .map((check) => `${check}: <none>`)
  .join("\n");

function basicAnswers({ mode, choice, text }) {
  const scheme = schemeOf(choice);
  const engine = new ReferenceEngine({ mode, scheme, seed: 1 });
  const steps = text.map((symbol) => {
    engine.push(symbol);
    const [suffix, longest] = [engine.suffix(), engine.longest()];
    return [
      suffix.start,
      suffix.end,
      longest.start,
      longest.end,
      atMost(scheme, longest.length, engine.symbols),
    ];
  });
  return JSON.stringify({ scheme: [scheme.base, scheme.size, scheme.top], steps });
}

function answer(line) {
  const [[mode], [kind, ...numbers], text] = line.split("|").map((field) => field.split(" ").filter(Boolean));
  return basicAnswers({ mode, choice: [kind, ...numbers.map(Number)], text: text.map(Number) });
}

/** `outputs` replaces what a command prints. */
export function standIn(folder, outputs = {}) {
  const shell = shellIn(folder);
  const tools = {
    coqc: (args) =>
      args.includes("Assumptions.v") && shell.read("Assumptions.v").includes("Planted")
        ? "Axioms:\nunproved : False"
        : "Closed under the global context",
    make(args) {
      const proof = args.find((argument) => argument.endsWith(".vo"));
      if (proof) throw new ProofError(`File "./${proof.slice(0, -1)}", line 1:\nError: Unpaid`);
      for (const file of sourceFiles(folder).keys())
        if (file.endsWith(".v")) shell.write(`${file}o`, shell.read(file));
    },
    cp: (args) => shell.run("cp", args),
    coqchk: (args) => (`${args}`.includes("Planted") ? `Palstream.Planted.unproved\n${SAFE}` : SAFE),
    "./model": (_, input) => input.trimEnd().split("\n").map(answer).join("\n"),
  };
  const run = (command, args, input) => outputs[command] ?? tools[command]?.(args, input) ?? "";
  return { ...shell, run, in: (other) => standIn(other, outputs.inCopy ?? {}) };
}
