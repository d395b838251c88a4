// This file lists all texts up to a length, for tests.

/** Every string over the alphabet, from the empty one up to `maxLength` letters. */
export function* allTexts(alphabet: string, maxLength: number, prefix = ""): Generator<string> {
  yield prefix;
  if (prefix.length === maxLength) return;
  for (const letter of alphabet) yield* allTexts(alphabet, maxLength, prefix + letter);
}
