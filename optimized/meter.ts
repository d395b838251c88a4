// This file counts the work of a step. Every loop adds to `ops` each time it goes round, unless its length is fixed.

export class Meter {
  ops = 0;
}
