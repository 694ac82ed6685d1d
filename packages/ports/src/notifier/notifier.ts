import type { CallOptions } from "../calls/options.js";

/**
 * Every field is well-formed Unicode and arrives as written. Only `body` may hold a line break. A field over
 * its size in `messageLimits` is `too-large`.
 */
export interface Message {
  /** The application's id for one person. Not empty, and without control characters. */
  to: string;
  subject: string;
  /** Plain text. */
  body: string;
  /** An absolute http or https URL, without white space. */
  link?: string;
  /** Marks repeats of one message. Not empty, and without control characters. Default: a new one. */
  id?: string;
}

/** A message that has passed the checks, and has its id. */
export interface IdentifiedMessage extends Message {
  id: string;
}

/** Tells a person something. How is the adapter's affair. */
export interface Notifier extends AsyncDisposable {
  /**
   * Resolves with the message's id once the adapter has handed it on or stored it. One message reaches one
   * recipient. An unknown recipient is `not-found`, and a passing fault is retryable. After an abort in
   * mid-call, or an error with `outcomeUnknown`, the message may still arrive.
   */
  notify(message: Message, options?: CallOptions): Promise<{ id: string }>;
  /** Waits for calls in flight. Later calls fail with `closed`. */
  close(): Promise<void>;
}
