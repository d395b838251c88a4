// A pass lists the smaller versions of a value that one kind of edit gives. This file turns passes into a
// fast-check arbitrary, so that fast-check shrinks with them.

import type * as FastCheck from "fast-check-pinned";

/** Makes one smaller value. It is a function so that skipping it costs nothing. It may find nothing to change. */
export type ShrinkingEdit<Value> = () => Value | undefined;

/**
 * A pass is a function from a value to its edits. Each edit must make the value smaller or plainer, so that shrinking
 * ends. It is typed as a method, which lets subjects with different inputs stand in one list.
 */
export type Pass<Value> = { edits(value: Value): Iterable<ShrinkingEdit<Value>> }["edits"];

/** Either the fuzzer's own copy of fast-check, or the user's. */
export type FastCheckModule = Pick<typeof FastCheck, "Arbitrary" | "Value" | "stream">;

/** Makes passes over a whole from passes over one of its parts. `put` may refuse a part. */
export function overPart<Whole, Part>(
  passes: readonly Pass<Part>[],
  get: (whole: Whole) => Part,
  put: (whole: Whole, part: Part) => Whole | undefined,
): Pass<Whole>[] {
  return passes.map(
    (pass) =>
      function* (whole) {
        for (const edit of pass(get(whole))) {
          yield () => {
            const part = edit();
            return part === undefined ? undefined : put(whole, part);
          };
        }
      },
  );
}

/** Makes passes over an object from passes over one of its fields. */
export function overField<Whole, Name extends keyof Whole>(
  name: Name,
  passes: readonly Pass<Whole[Name]>[],
): Pass<Whole>[] {
  return overPart(
    passes,
    (whole: Whole) => whole[name],
    (whole, part) => ({ ...whole, [name]: part }),
  );
}

/** Yields the powers of two from the largest that is at most `length` down to 1. */
export function* halvings(length: number): Generator<number> {
  for (let size = 2 ** Math.floor(Math.log2(length)); size >= 1; size /= 2) yield size;
}

/** Which edit of which pass made a value. */
interface Origin {
  readonly pass: number;
  readonly edit: number;
}

/** Goes once round all edits. It starts with the one that last worked, because the earlier ones have just failed. */
function* smallerValues<Value>(
  value: Value,
  passes: readonly Pass<Value>[],
  from: Origin,
): Generator<[Value, Origin]> {
  for (let turn = 0; turn <= passes.length && passes.length > 0; turn++) {
    const pass = (from.pass + turn) % passes.length;
    let edit = 0;
    for (const make of passes[pass](value)) {
      if (turn === passes.length && edit >= from.edit) return;
      const smaller = turn > 0 || edit >= from.edit ? make() : undefined;
      if (smaller !== undefined) yield [smaller, { pass, edit }];
      edit++;
    }
  }
}

export interface ShrinkRules<Value> {
  readonly passes: readonly Pass<Value>[];
  /** Says whether a value that came from elsewhere, such as an example, may be shrunk by the passes. */
  accepts(value: unknown): boolean;
  /** Shrinking ends once this is true. */
  isOver?(): boolean;
}

/** Returns an arbitrary that generates as `source` does, and shrinks by the passes. */
export function withPasses<Value>(
  fc: FastCheckModule,
  source: FastCheck.Arbitrary<Value>,
  { passes, accepts, isOver }: ShrinkRules<Value>,
): FastCheck.Arbitrary<Value> {
  const start: Origin = { pass: 0, edit: 0 };
  return new (class extends fc.Arbitrary<Value> {
    generate(random: FastCheck.Random, bias: number | undefined): FastCheck.Value<Value> {
      return new fc.Value(source.generate(random, bias).value, start);
    }

    canShrinkWithoutContext(value: unknown): value is Value {
      return accepts(value);
    }

    shrink(value: Value, origin: unknown = start): FastCheck.Stream<FastCheck.Value<Value>> {
      return fc
        .stream(smallerValues(value, passes, origin as Origin))
        .takeWhile(() => !isOver?.())
        .map(([smaller, from]) => new fc.Value(smaller, from));
    }
  })();
}
