/** Removes one item from a list of at most 5, so in O(1). Unlike `splice`, it allocates nothing. */
export function removeAt<Item>(list: Item[], index: number): void {
  for (let at = index + 1; at < list.length; at++) list[at - 1] = list[at];
  list.pop();
}
