// This file lets an engine put off making checkpoints. While the longest palindrome is short, the window alone decides
// nearly every stretch, and no checkpoint is read. So a lazy engine makes them only when the rule needs them. It can
// count them from any brick, its origin, because a test sees only what lies between its two ends. If a palindrome later
// reaches back past the origin, the engine has lost track, and the record must be read again.

import { BRICK } from "../constants";
import { state } from "./memory";
import { closeBricks, setOrigin } from "./prefixes";
import { forget } from "./tables";

/** From this length on, making the same checkpoints again and again would cost more than keeping them up. */
const LONGEST_LAZY = 4096;

/** Makes every checkpoint from `oldest` on, which must be in the window. */
export function catchUp(oldest: i64): void {
  const brick = oldest & -BRICK;
  if (brick < state.origin || brick > state.hashedUntil) {
    setOrigin(brick);
    forget();
  }
  closeBricks();
}

/** Ends the laziness while most of the window still lies before a palindrome of `length`. */
// @inline
export function wakeFor(length: i64): void {
  if (length + BRICK <= min(state.nearReach >> 2, LONGEST_LAZY)) return;
  state.isLazy = false;
  catchUp(max(0, state.now - state.nearReach));
}
