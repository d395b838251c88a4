// Seeds, and the fingerprint points that they stand for.

/** A fresh seed from the platform's secure generator: an integer from 0 to 2^53 − 1. */
export function randomSeed(): number {
  const [word] = crypto.getRandomValues(new BigUint64Array(1));
  return Number(word >> 11n);
}

/** SplitMix64 (Steele, Lea and Flood, 2014): consecutive seeds give unrelated words. */
function splitMix64(seed: number): () => bigint {
  let state = BigInt(seed);
  return () => {
    state = BigInt.asUintN(64, state + 0x9e3779b97f4a7c15n);
    let word = BigInt.asUintN(64, (state ^ (state >> 30n)) * 0xbf58476d1ce4e5b9n);
    word = BigInt.asUintN(64, (word ^ (word >> 27n)) * 0x94d049bb133111ebn);
    return word ^ (word >> 31n);
  };
}

/** `count` points from 1 to `prime` − 1. Zero is left out: it has no inverse, and hides all but one symbol. */
export function drawPoints(seed: number, prime: bigint, count: number): bigint[] {
  const next = splitMix64(seed);
  // 192 bits for a prime of at most 127, so the remainder's bias is below 2^−64.
  return Array.from(
    { length: count },
    () => 1n + (((next() << 128n) | (next() << 64n) | next()) % (prime - 1n)),
  );
}
