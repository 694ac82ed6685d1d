import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { callError, type StoredObject } from "@portwise/ports";

// The stored format, which is permanent. docs/internals/keyv.md describes it.

const format = 1;

export interface Entry {
  key: string;
  value: string;
}

/** Keyv's keys may be any text of any length, such as URLs, and a storage's may not. JSON keeps lone surrogates apart. */
function hashOf(text: string): string {
  return bytesToHex(sha256(new TextEncoder().encode(JSON.stringify(text))));
}

/** All are under "keyv/", so that clearing the namespace "users" cannot reach the application's own "users/". */
export function folderOf(namespace: string | undefined): string {
  if (!namespace) return "keyv/~/";
  return /^[\w-]{1,64}$/.test(namespace) ? `keyv/${namespace}/` : `keyv/~${hashOf(namespace)}/`;
}

export function objectKey(namespace: string | undefined, key: string): string {
  return folderOf(namespace) + hashOf(key);
}

/** Whether an object in a namespace's folder has the name of an entry. */
export function isEntryName(name: string): boolean {
  return /^[0-9a-f]{64}$/.test(name);
}

export function encodeEntry({ key, value }: Entry): string {
  return JSON.stringify({ format, key, value });
}

export function decodeEntry(object: StoredObject): Entry {
  const stored = object.json() as (Partial<Entry> & { format?: unknown }) | null;
  if (typeof stored?.format === "number" && stored.format > format) {
    const detail = `The entry has the newer format ${stored.format}. Upgrade @portwise/integrations.`;
    throw callError("unsupported", "get", object.key, { detail });
  }
  if (stored?.format === format && typeof stored.key === "string" && typeof stored.value === "string")
    return { key: stored.key, value: stored.value };
  throw callError("corrupt", "get", object.key, { detail: "It is not a Keyv entry. Set or delete its key." });
}
