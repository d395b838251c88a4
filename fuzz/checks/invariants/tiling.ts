// This file keeps the partition of Lemma 4.1 as the paper does, by counting the segments of each size. The engine uses
// a closed form instead, and stores only some segments. Here every segment has an entry, which is called its tile.

export class Tiling<Tile extends { readonly start: number }> {
  /** From left to right, so the largest come first. */
  readonly tiles: Tile[] = [];
  /** At each rank, how many tiles have size 2^rank. */
  private readonly counts = [0];

  constructor(private readonly join: (left: Tile, right: Tile) => Tile) {}

  /** The tile that holds `position`. It is sought from the right, as on most texts only the last few matter. */
  indexAt(position: number): number {
    let index = this.tiles.length - 1;
    while (index > 0 && !(this.tiles[index].start <= position)) index--;
    return index;
  }

  /** Adds a tile of size 1. Then the lowest rank that does not have 4 merges its leftmost two, if it has 5. */
  add(tile: Tile): void {
    const { tiles, counts } = this;
    tiles.push(tile);
    counts[0]++;
    let rank = 0;
    let smaller = 0;
    while (counts[rank] === 4) smaller += counts[rank++];
    if (counts[rank] !== 5) return;
    const at = tiles.length - smaller - 5;
    tiles[at] = this.join(tiles[at], tiles[at + 1]);
    for (let index = at + 2; index < tiles.length; index++) tiles[index - 1] = tiles[index];
    tiles.pop();
    counts[rank] = 3;
    counts[rank + 1] = (counts[rank + 1] ?? 0) + 1;
  }
}
