// A failure's seed is one safe integer that holds the run's own 32-bit seed and a fingerprint of its steps,
// so that a replay can tell when it has taken another path.
const marker = 2 ** 52;
const runSeeds = 2 ** 32;
const fingerprints = 2 ** 20;

export interface Seed {
  readonly run: number;
  readonly fingerprint: number | undefined;
}

export function packSeed(run: number, fingerprint: number): number {
  return marker + fingerprint * runSeeds + run;
}

export function unpackSeed(seed: number): Seed {
  return { run: seed >>> 0, fingerprint: seed >= marker ? Math.floor((seed - marker) / runSeeds) : undefined };
}

/** FNV-1a, folded to what a seed has room for. */
export function fingerprintOf(parts: Iterable<string>): number {
  let hash = 0x811c9dc5;
  for (const part of parts)
    for (let i = 0; i < part.length; i++) hash = Math.imul(hash ^ part.charCodeAt(i), 0x01000193);
  return ((hash >>> 20) ^ hash) & (fingerprints - 1);
}
