import {
  type IdentifiedMessage,
  isPortError,
  messageLimits,
  type PortErrorCode,
  type StoredObject,
} from "@portwise/ports";

// The stored format, which docs/outbox.md describes. Storage has no conditional delete, so every key that holds
// a message has a ticket that is used once: a late delete can never hit a later message.

export const formatVersion = 1;
export const headerKey = "outbox.json";
export const newPrefix = "new/";
export const retryPrefix = "retry/";
export const givenUpPrefix = "given-up/";
export const seenPrefix = "seen/";
export const damagedPrefix = "damaged/";
export const longestKeyBytes: number = messageLimits.id * 3 + 48;
export const asJson = { contentType: "application/json" } as const;

const timeDigits = 16;

export interface LastError {
  code: PortErrorCode;
  message: string;
}

export interface Entry {
  message: IdentifiedMessage;
  acceptedAt: number;
  /** Counted as each begins, so that a message which kills its process is given up in the end. */
  attempts: number;
  /** Known not to be a repeat. */
  admitted?: true;
  lease?: { holder: string; until: number };
  lastError?: LastError;
  gaveUpAt?: number;
}

/** Digits that sort as the times do. */
export function timeSegment(time: number): string {
  return String(Math.max(Math.ceil(time), 0)).padStart(timeDigits, "0");
}

export function timeIn(key: string, prefix: string): number {
  return Number(key.slice(prefix.length, prefix.length + timeDigits));
}

/** Any id as one segment of a key. */
export function idSegment(id: string): string {
  return id.replace(/[%./]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** The object's fields, or none if it is not a JSON object. */
export function fieldsOf(object: StoredObject): Record<string, unknown> {
  try {
    return Object(object.json());
  } catch {
    return {};
  }
}

/** `undefined` if it is damaged. */
export function entryOf(object: StoredObject): Entry | undefined {
  const entry = fieldsOf(object) as Partial<Entry>;
  const { message, acceptedAt, attempts, lease } = entry;
  const texts = [message?.to, message?.subject, message?.body, message?.id];
  const numbers = [acceptedAt, attempts, lease === undefined ? 0 : lease?.until];
  if (!texts.every((text) => typeof text === "string") || !numbers.every(Number.isFinite)) return undefined;
  // The id becomes part of a key.
  return /^\P{Cc}{1,256}$/u.test(message?.id ?? "") ? (entry as Entry) : undefined;
}

export function lastErrorOf(error: unknown): LastError {
  let message = error instanceof Error ? error.message : typeof error === "string" ? error : "The notifier failed.";
  if (error instanceof Error && error.cause instanceof Error) message += ` (${error.cause.message})`;
  return { code: isPortError(error) ? error.code : "unavailable", message: message.slice(0, 1000) };
}
