// This file turns a whole string into symbols, without the stages that a file goes through.

import { type Mode, type Symbols, toSymbols } from "../../../core/mode.js";

/** The symbols of a whole string, normalised to NFC. */
export function textSymbols(text: string, mode: Mode): Symbols {
  return toSymbols(mode, text.normalize("NFC"));
}
