// Defines what the checks of `npm run cost` hand back, and prints it as a table.

/** A cost that is over its budget. It ends the check that finds it. */
export class Overrun extends Error {
  constructor(
    readonly rule: string,
    message: string,
  ) {
    super(message);
  }
}

export interface Section {
  readonly title: string;
  /** The first is the heading. */
  readonly rows: readonly (readonly (string | number)[])[];
}

export function formatSection({ title, rows }: Section): string {
  const cells = rows.map((row) => row.map((cell) => cell.toLocaleString("en")));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return [title, ...cells.map((row) => `  ${row.map(pad).join("  ")}`), ""].join("\n");
}
