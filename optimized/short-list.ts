// This file removes an item from a list without allocating, which `splice` would do.

/** The lists have at most 5 items, so this takes O(1) time. */
export function removeAt<Item>(list: Item[], index: number): void {
  for (let at = index + 1; at < list.length; at++) list[at - 1] = list[at];
  list.pop();
}
