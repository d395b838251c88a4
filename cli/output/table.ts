// This file lays out plain tables for people to read.

import { printable } from "./terminal.js";

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

/** Left-aligned columns, two spaces apart. Cells may hold users' text. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, cell.length);
    });
  }
  const pad = (cell: string, column: number): string => cell.padEnd(widths[column]);
  return cells.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join("");
}
