import { isPortError } from "@portwise/ports";
import { asJson, type Entry, fieldsOf, idSegment, seenPrefix, timeIn, timeSegment } from "./format.js";
import type { Settings } from "./options.js";

const sweptAtOnce = 100;

/**
 * Whether the stored entry at `key` is the first with its id, and so is to be delivered. It gives the same answer
 * to whoever asks. A mark is made only for an entry that is already stored, so a crash cannot leave an id
 * remembered whose message is lost.
 */
export async function isFirst({ storage, rememberMs }: Settings, key: string, entry: Entry): Promise<boolean> {
  const { acceptedAt, message } = entry;
  // Marks are grouped by period, in a folder named for when they may go. So no key that is swept is still in use.
  const period = Math.floor(acceptedAt / rememberMs);
  const markKey = (of: number): string => `${seenPrefix}${timeSegment((of + 2) * rememberMs)}/${idSegment(message.id)}`;
  const read = async (of: number): Promise<Record<string, unknown> | undefined> => {
    const mark = await storage.get(markKey(of));
    return mark && fieldsOf(mark);
  };
  // A damaged mark names no entry, and a repeat is better than a loss.
  const allows = (mark: Record<string, unknown> | undefined): boolean =>
    typeof mark?.key !== "string" || mark.key === key;

  const current = await read(period);
  if (current) return allows(current);
  const earlier = await read(period - 1);
  if (!allows(earlier) && acceptedAt - Number(earlier?.acceptedAt) < rememberMs) return false;
  try {
    await storage.put(markKey(period), JSON.stringify({ key, acceptedAt }), { ...asJson, ifAbsent: true });
    return true;
  } catch (error) {
    if (!isPortError(error, "conflict")) throw error;
    return allows(await read(period));
  }
}

/** Forgets a bounded number of old ids, and says whether there may be more. */
export async function sweepMarks({ storage, clock }: Settings): Promise<boolean> {
  const expired: string[] = [];
  for await (const key of storage.keys({ prefix: seenPrefix, limit: sweptAtOnce })) {
    if (!(timeIn(key, seenPrefix) <= clock.now())) break;
    expired.push(key);
  }
  const outcomes = await Promise.allSettled(expired.map((key) => storage.delete(key)));
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  return expired.length === sweptAtOnce;
}
