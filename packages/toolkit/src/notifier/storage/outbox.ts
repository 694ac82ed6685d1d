import { type Outbox, startEngine } from "../engine.js";
import { demand, type OutboxOptions, settingsOf } from "../options.js";
import { longestKeyBytes } from "./keys.js";
import { storageStore } from "./store.js";

/**
 * Makes a storage into a notifier that loses nothing: `notify` resolves once the message is stored, and it is then
 * delivered at least once. Starts at once on whatever an earlier process left.
 *
 * @example
 * ```ts
 * import { memoryNotifier, memoryStorage } from "@portwise/adapter-memory";
 * import { systemClock } from "@portwise/adapter-system";
 * import { outbox } from "@portwise/toolkit";
 *
 * // In production: a storage that outlives the process, and smtpNotifier or webhookNotifier.
 * const mail = outbox({ storage: memoryStorage().scope("outbox/"), notifier: memoryNotifier(), clock: systemClock() });
 * await mail.notify({ id: "welcome-ada", to: "ada@example.com", subject: "Welcome", body: "Hello." });
 * await mail.drain();
 * await mail.close();
 * ```
 */
export function outbox(options: OutboxOptions): Outbox {
  const storage = options?.storage;
  demand(typeof storage?.update === "function", "outbox", "storage must be a Storage.");
  const tooLong = `Keys take up to ${longestKeyBytes} bytes. Shorten the scope.`;
  demand(storage.maxKeyBytes >= longestKeyBytes, "outbox", tooLong);
  const settings = settingsOf(options, "outbox");
  return startEngine(settings, storageStore(storage, settings)).outbox;
}
