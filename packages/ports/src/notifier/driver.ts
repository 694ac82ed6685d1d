import type { CallOptions, DriverCall } from "../calls/options.js";
import type { IdentifiedMessage, Message } from "./notifier.js";

/** What a notifier driver is told beside the message. */
export interface NotifierCall extends DriverCall<"notify"> {
  /** What `addressOf` gave, or else the message's `to`. */
  readonly address: string;
  /** When the message was first made, in milliseconds since the epoch, if the caller said. */
  readonly createdAt?: number | undefined;
}

/** A way to reach people. `createNotifier` adds the checks, ids, aborts and closed state. */
export interface NotifierDriver {
  /**
   * Hands one message on. It is checked, and is the driver's own copy. Fail with `not-found` for an unknown
   * recipient, with `unavailable` or `timeout` for a passing fault, and set `outcomeUnknown` if it may have gone.
   */
  deliver(message: IdentifiedMessage, call: NotifierCall): Promise<void>;
  /**
   * Takes the place of `deliver` for a message with `html` or `attachments`, and may be the same function. Without
   * it, such a message is refused with `unsupported`. So must be a part that this driver cannot carry.
   */
  deliverRich?(message: IdentifiedMessage, call: NotifierCall): Promise<void>;
  /** The id for a message that has none. Default: 128 random bits in hex. */
  newId?(message: Message, call: NotifierCall): string | Promise<string>;
  /**
   * The application's own way to find a person's address. What it throws comes back as it is, and nothing
   * (`undefined` or `null`) is `not-found`.
   */
  addressOf?(to: string, options: CallOptions): string | null | undefined | Promise<string | null | undefined>;
  /** Called once, after the last delivery has ended. */
  close?(): void | Promise<void>;
}
