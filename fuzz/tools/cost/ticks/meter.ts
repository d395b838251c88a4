// Holds the count to which instrumented code and built-ins add. It runs in their realm, so it calls only built-ins
// that it took before they were replaced.

const { isArray } = Array;
const RealError = Error;

/** The engines compare only names, such as those of the modes. */
const LONGEST_STRING = 16;

/** Something that a step used, and whose cost is not known. */
export interface Refusal {
  readonly what: string;
  /** Its file and line, or else an error whose stack shows them. */
  readonly where: string | Error;
}

/** A list that grows is copied now and then. Runtimes differ in when; here it is at each power of two. */
export function growthCost(before: number, after: number): number {
  const isCopied = after > before && Math.clz32(after - 1) !== Math.clz32(before - 1);
  return Math.abs(after - before) + (isCopied ? before : 0);
}

class TickMeter {
  /** Infinite while nothing is being counted. */
  left = Infinity;
  refused: Refusal | undefined = undefined;
  private writing:
    | { readonly target: unknown; readonly length: number; readonly outer: TickMeter["writing"] }
    | undefined;

  get isCounting(): boolean {
    return this.left !== Infinity;
  }

  charge(ticks: number): void {
    this.left -= ticks;
    if (this.left < 0) this.stop();
  }

  stop(): never {
    throw "out of ticks";
  }

  refuse(what: string, where?: string): void {
    if (this.isCounting) this.refused ??= { what, where: where ?? new RealError() };
  }

  /** Objects are compared by identity, in constant time. */
  compared<Value>(value: Value): Value {
    if (typeof value === "bigint" || (typeof value === "string" && value.length > LONGEST_STRING))
      this.refuse(`a long ${typeof value}`);
    return value;
  }

  operand<Value>(value: Value): Value {
    if (typeof value !== "number" && typeof value !== "boolean")
      this.refuse(`arithmetic on a value of type ${typeof value}`);
    return value;
  }

  beforeWrite<Target>(target: Target): Target {
    this.writing = { target, length: isArray(target) ? target.length : 0, outer: this.writing };
    return target;
  }

  afterWrite<Value>(value: Value): Value {
    const { writing } = this;
    this.writing = writing?.outer;
    if (writing && isArray(writing.target)) this.charge(growthCost(writing.length, writing.target.length));
    return value;
  }

  /** Runs harness code in the middle of a count, at no cost. */
  aside<Result>(work: () => Result): Result {
    const { left } = this;
    this.left = Infinity;
    const result = work();
    this.left = left;
    return result;
  }

  /** Makes an array of this realm, so that its methods pay. */
  chunkOfOne(): Uint32Array {
    return new Uint32Array(1);
  }
}

export const meter = new TickMeter();
