function pairsOf(text: string): Set<string> {
  const lower = text.toLowerCase();
  return new Set(Array.from({ length: lower.length }, (_, at) => lower.slice(at, at + 2)));
}

/** The candidate whose text shares the largest part of its letter pairs with `wanted`. */
export function nearest<T>(wanted: string, candidates: readonly T[], textOf: (candidate: T) => string): T | undefined {
  const pairs = pairsOf(wanted);
  let best: { candidate: T; likeness: number } | undefined;
  for (const candidate of candidates) {
    const own = pairsOf(textOf(candidate));
    const likeness = [...own].filter((pair) => pairs.has(pair)).length / (own.size + pairs.size);
    if (!best || likeness > best.likeness) best = { candidate, likeness };
  }
  return best?.candidate;
}
