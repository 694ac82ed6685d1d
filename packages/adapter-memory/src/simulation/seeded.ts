/** Numbers in [0, 1) that depend only on the seed's low 32 bits: a counter through MurmurHash3's finaliser. */
export function seededRandom(seed: number): () => number {
  let counter = scramble(seed | 0);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    return (scramble(counter) >>> 0) / 2 ** 32;
  };
}

function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}
