import type { RuleContext } from "./role.js";

/** Thrown to end a rule as "not-run". Recognised by name, since a role may come from another copy of this package. */
class NotRun extends Error {
  override readonly name = "NotRun";
}

export function isNotRun(error: unknown): error is Error {
  return error instanceof Error && error.name === "NotRun";
}

export function newSeed(): number {
  return Math.floor(Math.random() * 2 ** 31);
}

/** Mulberry32, started from the seed and the rule's id, so that a filtered run replays a full one. */
function randomSequence(seed: number, ruleId: string): () => number {
  let state = seed | 0;
  for (let i = 0; i < ruleId.length; i++) state = Math.imul(state ^ ruleId.charCodeAt(i), 0x01000193);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** A context whose deferred work is pushed onto `cleanUps`. */
export function ruleContext(seed: number, ruleId: string, cleanUps: (() => unknown)[]): RuleContext {
  return {
    seed,
    random: randomSequence(seed, ruleId),
    defer: (cleanUp) => void cleanUps.push(cleanUp),
    notRun(reason) {
      throw new NotRun(reason);
    },
  };
}
