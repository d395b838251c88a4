// This file stands in for node-helpers.ts in a browser, where `list` runs on one thread.

import type { Helper } from "./job.js";

export function openHelpers(_count: number): Helper[] {
  return [];
}
