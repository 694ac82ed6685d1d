import type { Bucket } from "./bucket.js";
import { applyOnce, type Change } from "./change.js";
import { Failure, isConflict, isMissingKey } from "./failure.js";
import { fetchHead } from "./head.js";
import { originOf, type Sighting } from "./sightings.js";

// When another write gets ahead of an unconditional one, Ceph drops the loser and answers that it succeeded,
// as if it had been overwritten at once. That is untrue if the winner had If-Match: the winner then built on
// the old object, and an acknowledged put or delete is lost. The two functions here close that gap.

const maxRounds = 100;
const maxDefeats = 3;
const worthALookBytes = 256 * 1024;

export const nobodysVersion: string = "0".repeat(32);

function crowded(): Failure {
  return new Failure("unavailable", "Other writes keep getting in the way. Try again later.");
}

/**
 * Ceph owns up to a lost race if the put has any condition. So it gets one that holds if the key exists, or
 * one that holds if it does not, and the other if that was the wrong guess.
 */
export async function putGuarded(
  bucket: Bucket,
  { key, signal, size }: { key: string; signal: AbortSignal | undefined; size: number },
  put: (ifNoneMatch: string) => Promise<string>,
): Promise<string> {
  const seen = bucket.sightings.of(key) !== undefined;
  let exists = seen || bucket.overwritesUnseen;
  if (!seen && size > worthALookBytes) exists = (await look(bucket, key, signal)) !== undefined;
  for (let round = 0, defeats = 0; round < maxRounds; round++) {
    try {
      const version = await put(exists ? nobodysVersion : "*");
      if (!seen) bucket.overwritesUnseen = exists;
      return version;
    } catch (error) {
      if (!(error instanceof Failure) || error.facts.inDoubt) throw error;
      if (isConflict(error) || isMissingKey(error)) exists = !exists;
      // Of many puts to one key at once, each must get its turn.
      else if (error.facts.setback !== "raced" || ++defeats === maxDefeats) throw error;
    }
  }
  throw crowded();
}

/**
 * `applyOnce`, for a request on which Ceph takes no condition. It was dropped if the object afterwards
 * descends, by conditional writes alone, from the one before it.
 */
export async function applyChecked(bucket: Bucket, change: Change): Promise<Sighting | undefined> {
  const { key, signal } = change;
  let before = bucket.isCeph ? await look(bucket, key, signal) : undefined;
  for (let round = 0; round < (change.singleUse ? 1 : maxRounds); round++) {
    const result = await applyOnce(bucket, change);
    if (!before) return result;
    const after = await fetchHead(bucket, key, signal).catch((error: unknown) => {
      throw error instanceof Failure ? error.withDoubt(true) : error;
    });
    if (after?.originId !== originOf(before) || change.isResult(after)) return result;
    before = after;
  }
  throw crowded();
}

/** Credentials that may write but not read go without the check. */
function look(bucket: Bucket, key: string, signal: AbortSignal | undefined): Promise<Sighting | undefined> {
  return fetchHead(bucket, key, signal).catch((error: unknown) => {
    if (error instanceof Failure && error.code === "permission-denied") return undefined;
    throw error;
  });
}
