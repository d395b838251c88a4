/** Counts work. Every loop that runs during a step adds to `ops` on each turn, unless its length is fixed. */
export class Meter {
  ops = 0;
}
