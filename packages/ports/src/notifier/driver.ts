import type { DriverCall } from "../calls/options.js";
import type { IdentifiedMessage } from "./notifier.js";

export type NotifierCall = DriverCall<"notify">;

/** A way to reach people. `createNotifier` adds the checks, ids, aborts and closed state. */
export interface NotifierDriver {
  /**
   * Hands one message on. It is checked, and is the driver's own copy. Fail with `not-found` for an unknown
   * recipient, with `unavailable` or `timeout` for a passing fault, and set `outcomeUnknown` if it may have gone.
   */
  deliver(message: IdentifiedMessage, call: NotifierCall): Promise<void>;
  /** The id for a message that has none. Default: 128 random bits in hex. */
  newId?(): string;
  /** Called once, after the last delivery has ended. */
  close?(): void | Promise<void>;
}
