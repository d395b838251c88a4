// This file edits the Coq machine so that it wastes time or space, and requires the real proofs to fail on it.
// Theorems.v proves that the bounds are false of such machines; this shows that the build notices one.

import { ProofError, type Shell } from "./shell.js";

export const ENGINE = "Model/Machine/Engine.v";

interface Waste {
  readonly name: string;
  readonly edits: readonly (readonly [before: string, after: string])[];
  /** The file that must fail, and what its error must mention. */
  readonly proof: string;
  readonly error: string;
}

const APPEND = "k <- append u (store_of before) letter ;;";

const WASTES: readonly Waste[] = [
  {
    name: "a walk over all landmarks",
    edits: [[APPEND, `${APPEND} Each (rings k) (fun _ ring => Each ring (fun _ _ => Done tt) tt) tt ;;`]],
    proof: "Cost/Step.v",
    error: "Error",
  },
  {
    name: "a walk over all landmarks that is not charged",
    edits: [[APPEND, `${APPEND} let _ := concat (rings k) in`]],
    proof: "Cost/Gate.v",
    error: "Unpaid",
  },
  {
    name: "the text kept in its state",
    edits: [
      ["best : Z * Z }", "best : Z * Z; kept_text : list Z }"],
      ["(snd last) (best before)", "(snd last) (best before) (push (kept_text before) (fst letter))"],
      ["(suffix_from state, h)", "(suffix_from state, h) (kept_text state)"],
      ["[] 0 (0, 0)", "[] 0 (0, 0) []"],
    ],
    proof: "Cost/Words.v",
    error: "Error",
  },
];

function edited(source: string, { edits }: Waste): string {
  return edits.reduce((text, [before, after]) => {
    if (!text.includes(before))
      throw new ProofError(`${ENGINE} does not hold "${before}", which a planted edit needs`);
    return text.replace(before, after);
  }, source);
}

/** An edit that breaks the machine itself, or some other file, shows nothing. */
function requireFailure(shell: Shell, { name, proof, error }: Waste): void {
  try {
    shell.run("make", ["--silent", `${proof}o`]);
  } catch (failure) {
    const message = failure instanceof ProofError ? failure.message : "";
    if (message.includes(`File "./${proof}"`) && message.includes(error)) return;
    throw failure;
  }
  throw new ProofError(`${proof} still compiles with ${name} in the machine`);
}

/** `shell` works in a copy of the build, which this leaves half made. Returns how many edits were tried. */
export function requireWasteRejected(shell: Shell): number {
  const source = shell.read(ENGINE);
  for (const waste of WASTES) {
    shell.write(ENGINE, edited(source, waste));
    requireFailure(shell, waste);
  }
  return WASTES.length;
}
