import { callError, type Storage, type StoredObject } from "@portwise/ports";
import { asJson, fieldsOf, formatVersion, headerKey } from "./format.js";

function writersIn(header: StoredObject | undefined): number {
  if (!header) return 0;
  const { format, writers } = fieldsOf(header);
  if (typeof format === "number" && format > formatVersion) {
    const detail = `The outbox has format ${format}, and this version reads ${formatVersion}. Upgrade @portwise/toolkit.`;
    throw callError("unsupported", "outbox", headerKey, { detail });
  }
  if (format !== formatVersion || !Number.isSafeInteger(writers)) throw callError("corrupt", "outbox", headerKey);
  return writers as number;
}

/** Shares one run of `work` among all callers, and forgets it if it fails. */
function once<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => {
    result ??= work().catch((error: unknown) => {
      result = undefined;
      throw error;
    });
    return result;
  };
}

export interface Tickets {
  /** Rejects unless the storage is empty or has a format that this version reads. Writes nothing. */
  checkFormat(): Promise<unknown>;
  /** A name that no outbox on this storage has used or will use. */
  next(): Promise<string>;
}

/** Uniqueness comes from the storage, where each outbox takes a number, and so needs no randomness. */
export function ticketsOn(storage: Storage): Tickets {
  let issued = 0;
  const writer = once(async () => {
    let writers = 0;
    const count = (header: StoredObject | undefined): string => {
      writers = writersIn(header) + 1;
      return JSON.stringify({ format: formatVersion, writers });
    };
    await storage.update(headerKey, count, asJson);
    return writers;
  });
  return {
    checkFormat: once(async () => writersIn(await storage.get(headerKey))),
    // Padded, so that messages of one millisecond list in the order in which they came.
    next: async () => `${await writer()}-${String(++issued).padStart(10, "0")}`,
  };
}
