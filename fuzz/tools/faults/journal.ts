// Keeps results in a file as they are found, so that a run which was cut short can go on where it stopped.

import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export class Journal<Value> {
  private readonly file: string;
  private readonly values = new Map<string, Value>();

  /** `name` must change whenever anything changes that the results depend on. */
  constructor(folder: string, name: string) {
    mkdirSync(folder, { recursive: true });
    this.file = join(folder, `${name}.jsonl`);
    for (const line of existsSync(this.file) ? readFileSync(this.file, "utf8").split("\n") : []) {
      // A run that was killed may have left half a line.
      if (line.endsWith("}]")) this.values.set(...(JSON.parse(line) as [string, Value]));
    }
  }

  get(key: string): Value | undefined {
    return this.values.get(key);
  }

  set(key: string, value: Value & object): Value {
    this.values.set(key, value);
    appendFileSync(this.file, `\n${JSON.stringify([key, value])}`);
    return value;
  }
}
