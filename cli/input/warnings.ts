// This file prints warnings on standard error.

import { printable, type Terminal } from "../output/terminal.js";

/** Wipes a progress bar, which draws itself again. */
const CLEAR_LINE = "\r\x1b[K";

export function printWarning(terminal: Terminal, message: string): void {
  terminal.stderr.write(
    `${terminal.stderr.isTTY ? CLEAR_LINE : ""}palstream: warning: ${printable(message)}\n`,
  );
}
