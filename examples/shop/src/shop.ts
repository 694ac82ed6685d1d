import type { Clock, Platform, Records, SignedUrls, Storage } from "@portwise/ports";
import type { RecordsOutbox } from "@portwise/toolkit";
import type { Payments } from "./payments.js";

/** All that the shop needs from outside. `adapters.ts` fills it with real things, and the tests with simulators. */
export interface Shop {
  records: Records;
  outbox: RecordsOutbox;
  payments: Payments;
  files: Storage;
  /** Signed URLs for `files`. */
  urls: SignedUrls;
  clock: Clock;
  platform: Platform;
  /** How long a download link works. */
  linkMs: number;
  /** Hears of failures that no customer can mend. */
  onError(error: unknown): void;
}
