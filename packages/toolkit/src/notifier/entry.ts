import { type Attachment, callError, type IdentifiedMessage, isPortError, type PortErrorCode } from "@portwise/ports";
import { base64, binaryBytes, utf8 } from "../http/bytes.js";

// What both outboxes store for each message. docs/internals/outbox.md describes it.

interface StoredAttachment extends Omit<Attachment, "content"> {
  base64: string;
  /** The content was given as a string. */
  text?: true;
}

/** A message as JSON can hold it. */
export interface StoredMessage extends Omit<IdentifiedMessage, "attachments"> {
  attachments?: StoredAttachment[];
}

export interface LastError {
  code: PortErrorCode;
  message: string;
}

export interface Entry {
  message: StoredMessage;
  acceptedAt: number;
  /** If the sender gave one. Otherwise the message was made when it was accepted. */
  createdAt?: number;
  /** Counted as each begins, so that a message which kills its process is given up in the end. */
  attempts: number;
  /** Known not to be a repeat. */
  admitted?: true;
  lease?: { holder: string; until: number };
  lastError?: LastError;
  gaveUpAt?: number;
}

export const timeDigits = 16;

/** Digits that sort as the times do. */
export function timeSegment(time: number): string {
  return String(Math.max(Math.ceil(time), 0)).padStart(timeDigits, "0");
}

export function encodeMessage({ attachments, ...message }: IdentifiedMessage): StoredMessage {
  const encode = ({ content, ...rest }: Attachment): StoredAttachment =>
    typeof content === "string"
      ? { ...rest, base64: base64(utf8(content)), text: true }
      : { ...rest, base64: base64(content) };
  return attachments ? { ...message, attachments: attachments.map(encode) } : message;
}

/** Throws `corrupt` if an attachment is damaged. */
export function decodeMessage({ attachments, ...message }: StoredMessage): IdentifiedMessage {
  const decode = ({ base64: encoded, text, ...rest }: StoredAttachment): Attachment => {
    const bytes = binaryBytes(atob(encoded));
    return { ...rest, content: text ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes) : bytes };
  };
  try {
    return attachments ? { ...message, attachments: attachments.map(decode) } : message;
  } catch (cause) {
    throw callError("corrupt", "outbox", message.id, { cause });
  }
}

export function isEntry(value: unknown): value is Entry {
  const { message, acceptedAt, attempts, lease } = Object(value) as Partial<Entry>;
  const texts = [message?.to, message?.subject, message?.body, message?.id];
  const numbers = [acceptedAt, attempts, lease === undefined ? 0 : lease?.until];
  if (!texts.every((text) => typeof text === "string") || !numbers.every(Number.isFinite)) return false;
  // The id becomes part of a key.
  return /^\P{Cc}{1,256}$/u.test(message?.id ?? "");
}

/** A copy with some fields set. In V8, adding fields after a spread is several times slower. */
export function changed<E extends Entry>(entry: E, fields: Partial<Entry>): E {
  return Object.assign({}, entry, fields);
}

/** The entry as it is stored when it is leased. One with no attempts left is leased only to be given up. */
export function nextAttempt<E extends Entry>(found: E, maxAttempts: number): { entry: E; exhausted: boolean } {
  const exhausted = found.attempts >= maxAttempts;
  return { entry: changed(found, { admitted: true, attempts: found.attempts + (exhausted ? 0 : 1) }), exhausted };
}

export function lastErrorOf(error: unknown): LastError {
  let message = error instanceof Error ? error.message : typeof error === "string" ? error : "The notifier failed.";
  if (error instanceof Error && error.cause instanceof Error) message += ` (${error.cause.message})`;
  return { code: isPortError(error) ? error.code : "unavailable", message: message.slice(0, 1000).toWellFormed() };
}
