// The readers' target for jsfuzz: `npm run fuzz -- --target readers`.

import { checkReader } from "./properties.js";

export { SEEDS } from "./seeds.js";

export function fuzz(bytes: Uint8Array): Promise<void> {
  return checkReader(bytes);
}
