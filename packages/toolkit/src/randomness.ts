import type { Clock } from "@portwise/ports";

/**
 * Where jitter comes from. The clock of an explored world carries that run's seeded sequence under this
 * registered symbol, so that code which is only given the clock still replays exactly.
 */
export function randomOf(clock: Clock): () => number {
  return (Reflect.get(clock, Symbol.for("portwise.random")) as (() => number) | undefined) ?? Math.random;
}
