import type { CallOptions } from "../calls/options.js";

/** A file that goes with a message. */
export interface Attachment {
  /** The name that the recipient sees. It is only text, never a path. Not empty, and without control characters. */
  name: string;
  /** A media type, such as "application/pdf". Default: plain text for a string, and unspecified for bytes. */
  contentType?: string;
  /** A string is sent as UTF-8. */
  content: string | Uint8Array;
}

/**
 * What a notifier sends to one person. Every field is well-formed Unicode and arrives as written. Only `body` and
 * `html` may hold a line break. A field over its size in `messageLimits` is `too-large`.
 */
export interface Message {
  /** The application's id for one person. Not empty, and without control characters. */
  to: string;
  /** One line that says what the message is about. */
  subject: string;
  /** Plain text. */
  body: string;
  /** An absolute http or https URL, without white space. */
  link?: string;
  /** Marks repeats of one message. Not empty, and without control characters. Default: a new one. */
  id?: string;
  /** Sent beside `body`, which stays the plain-text form. An adapter that cannot carry it fails with `unsupported`. */
  html?: string;
  /** An adapter that cannot carry them fails with `unsupported`. */
  attachments?: readonly Attachment[];
}

/** What `notify` takes beside the message. */
export interface NotifyOptions extends CallOptions {
  /**
   * When the message was first made, in milliseconds since the epoch: a mail's date, or a webhook's timestamp. Pass
   * the same time with each retry, as an outbox does. Default: now.
   */
  createdAt?: number;
}

/** A message that has passed the checks, and has its id. */
export interface IdentifiedMessage extends Message {
  /** The caller's id, or the one that was made for the message. */
  id: string;
}

/** Sends a message to a person. The adapter decides how it travels, such as by mail or webhook. */
export interface Notifier extends AsyncDisposable {
  /**
   * Resolves with the message's id once the adapter has handed it on or stored it. One message reaches one
   * recipient. An unknown recipient is `not-found`, and a passing fault is retryable. After an abort in
   * mid-call, or an error with `outcomeUnknown`, the message may still arrive.
   */
  notify(message: Message, options?: NotifyOptions): Promise<{ id: string }>;
  /** Waits for calls in flight. Later calls fail with `closed`. */
  close(): Promise<void>;
}
