// This file defines `palstream audit`, which checks the claims of the paper and recomputes the verdict on each.

import { type Command, Option } from "commander";
import type { Terminal } from "../output/terminal.js";

const HELP = `
Examples:
  palstream audit                   Show every claim in a table.
  palstream audit 4.6 5.7           Show these claims in full, with checks and repairs.
  palstream audit 4.6 --witnesses   Show only the counterexamples to this claim.

The exit code is 0 if the run agrees with the verdicts on record, 1 if it does not, and 2 for an
unknown claim.`;

export function addAuditCommand(program: Command, terminal: Terminal): void {
  program
    .command("audit")
    .description("check which of the paper's claims hold, and show counterexamples and repairs")
    .argument("[claims...]", "the claims to show, such as 4.6 or doubling; with none, all are shown")
    .option("--json", "print one line of JSON for each claim")
    .addOption(
      new Option("--witnesses", "run only the checks that fail, and print their counterexamples").conflicts(
        "json",
      ),
    )
    .addHelpText("after", HELP)
    .action(async (ids: string[], { json, witnesses }: { json?: boolean; witnesses?: boolean }) => {
      const { selectClaims } = await import("../../proofs-notes/audit/claims.js");
      const { audit } = await import("./action.js");
      const overview = ids.length > 0 ? "full" : "table";
      const view = witnesses ? "witnesses" : overview;
      await audit(selectClaims(ids), json ? "json" : view, terminal);
    });
}
