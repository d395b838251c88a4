// Gives jsfuzz the readers as its target, for `npm run fuzz -- --target readers`.

import { checkReader } from "../../checks/readers/properties.js";

export { SEEDS } from "../../checks/readers/seeds.js";

export function fuzz(bytes: Uint8Array): Promise<void> {
  return checkReader(bytes);
}
