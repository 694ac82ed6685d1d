import { messageLimits, type StoredObject } from "@portwise/ports";
import { type Entry, isEntry, type StoredMessage, timeDigits } from "../entry.js";

// The layout of an outbox in a storage, which docs/internals/outbox.md describes. Storage has no conditional delete,
// so every key that holds a message ends in a name that is used once: a late delete can never hit a later message.

export const headerKey = "outbox.json";
export const seenPrefix = "seen/";
export const damagedPrefix = "damaged/";
export const longestKeyBytes: number = messageLimits.id * 3 + 48;
export const asJson = { contentType: "application/json" } as const;
export const asNewJson = { contentType: "application/json", ifAbsent: true } as const;

export type Stage = "new" | "retry" | "given-up";

/** Both folders of a stage. Each begins with the stage's name, so one listing can cover both. */
export function prefixesOf(stage: Stage): [plain: string, rich: string] {
  return [`${stage}/`, `${stage}2/`];
}

/** Version 1.0.0 would deliver a message without its HTML and attachments, so such a one is kept out of its sight. */
export function prefixFor(stage: Stage, { html, attachments }: StoredMessage): string {
  const [plain, rich] = prefixesOf(stage);
  return html === undefined && attachments === undefined ? plain : rich;
}

/** The time that follows a key's folder. */
export function timeIn(key: string): number {
  const start = key.indexOf("/") + 1;
  return Number(key.slice(start, start + timeDigits));
}

/** Any id as one segment of a key. It holds no full stop. */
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
  const fields: unknown = fieldsOf(object);
  return isEntry(fields) ? fields : undefined;
}
