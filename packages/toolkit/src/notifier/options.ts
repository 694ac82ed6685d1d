import { type Clock, callError, type IdentifiedMessage, type Notifier, type Storage } from "@portwise/ports";

/** Tells an outbox's `onError` which message a failure belongs to. */
export interface OutboxErrorContext {
  /** The message that the notifier failed to deliver. Absent for a fault of the store. */
  message?: IdentifiedMessage;
  /** Whether that was the message's last attempt. */
  gaveUp: boolean;
}

/** Says where an outbox keeps messages, what delivers them, and how it retries. */
export interface OutboxOptions {
  /** Where messages wait. The outbox owns every key of it, so pass a scope. */
  storage: Storage;
  /** Times the retries, leases and polls. */
  clock: Clock;
  /** Makes the deliveries. */
  notifier: Notifier;
  /** Told of each failure in the background. The outbox carries on by itself. */
  onError?(error: unknown, context: OutboxErrorContext): void;
  /** Deliveries under way at once, in this process. Default 8. */
  concurrency?: number;
  /** Attempts before giving up. Default 300, which is over two days. */
  maxAttempts?: number;
  /** The longest wait after the first failure. It doubles with each one. Default 1,000. */
  backoffMs?: number;
  /** Where the doubling stops. Default 15 minutes. */
  maxBackoffMs?: number;
  /** How long one attempt may take. Default 5 minutes. */
  attemptTimeoutMs?: number;
  /** How long the messages of a process that died wait for another. A live one renews its leases. Default 30,000. */
  leaseMs?: number;
  /**
   * How often to look for the messages of other processes. Default 1,000, or 30,000 where the store tells of them. Also
   * the pause after a fault of the store, which is 1,000 by default.
   */
  pollMs?: number;
  /** How long after a message is accepted repeats of its id to its recipient are dropped. Default 24 hours. */
  rememberMs?: number;
  /** How long `close` waits for deliveries under way before it aborts them. Default 5,000. */
  closeTimeoutMs?: number;
  /** Keep the process alive even with nothing to deliver, as a dedicated worker needs. Default false. */
  keepAlive?: boolean;
}

const defaults = {
  concurrency: 8,
  maxAttempts: 300,
  backoffMs: 1000,
  maxBackoffMs: 900_000,
  attemptTimeoutMs: 300_000,
  leaseMs: 30_000,
  pollMs: 1000,
  rememberMs: 86_400_000,
  closeTimeoutMs: 5000,
};

// About three centuries, so that a time plus twice this still fits the digits of a key.
const largestSetting = 1e13;

export interface Settings extends Readonly<Required<Omit<OutboxOptions, "storage" | "onError">>> {
  /** `pollMs`, unless it is the default. */
  readonly givenPollMs: number | undefined;
  /** Never throws. */
  report(error: unknown, context?: OutboxErrorContext): void;
}

export function demand(condition: unknown, operation: string, detail: string): asserts condition {
  if (!condition) throw callError("invalid-argument", operation, undefined, { detail });
}

export function settingsOf(options: Omit<OutboxOptions, "storage">, factory: string): Settings {
  const { clock, notifier, onError, keepAlive = false } = options;
  demand(typeof clock?.after === "function", factory, "clock must be a Clock.");
  demand(typeof notifier?.notify === "function", factory, "notifier must be a Notifier.");
  demand(onError === undefined || typeof onError === "function", factory, "onError must be a function.");
  demand(typeof keepAlive === "boolean", factory, "keepAlive must be a boolean.");
  const numbers = { ...defaults };
  for (const name of Object.keys(defaults) as (keyof typeof defaults)[]) {
    const { [name]: value = defaults[name] } = options;
    const endless = value === Infinity && name === "maxAttempts";
    const least = name === "closeTimeoutMs" ? 0 : 1;
    const valid = endless || (Number.isInteger(value) && value >= least && value <= largestSetting);
    demand(valid, factory, `${name} must be a whole number from ${least} to ${largestSetting}.`);
    numbers[name] = value;
  }
  const report: Settings["report"] = (error, context = { gaveUp: false }) => {
    try {
      onError?.(error, context);
    } catch (thrown) {
      // It surfaces as any timer's exception does, and cannot leave a message half moved.
      clock.after(0, () => {
        throw thrown;
      });
    }
  };
  return { ...numbers, clock, notifier, keepAlive, givenPollMs: options.pollMs, report };
}
