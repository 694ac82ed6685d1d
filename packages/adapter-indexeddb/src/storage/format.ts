import { type Bytes, callError, type DriverCall, type StorageDriverInfo } from "@portwise/ports";
import type { NewStore } from "../database/layout.js";
import { type Store, send } from "../database/transaction.js";

// The stored format, which is permanent. One object store holds four kinds of record, told apart by their keys:
//
//   UTF-8 of the key      Head    binary, because IndexedDB orders strings by UTF-16
//   [UTF-8 of the key]    Guard   beside each head whose bytes are in chunks
//   [version, index]      a chunk's bytes
//   version               Upload  while chunks are written that no head owns yet

export const storeName = "portwise-storage";
/** Up to this size the bytes are in the head, so that they take one request. */
export const maxInlineBytes: number = 16 * 1024;
export const chunkBytes: number = 1024 ** 2;

export interface Head extends StorageDriverInfo {
  /** Only with `body`. */
  claim?: string;
  body?: Bytes;
}

/**
 * Claims its key in a unique index, as an inline head does. So a small put need not first read what it
 * replaces, which would cost a third of its speed: where it would leave chunks behind, the index refuses it.
 */
interface Guard {
  claim: string;
  version: string;
}

export interface Upload {
  version: string;
  /** When to count it as abandoned, or 0 if a Web Lock named after its version tells that. */
  expires: number;
}

export function createIndexes(store: NewStore): void {
  store.createIndex("claim", "claim", { unique: true });
}

const encoder = new TextEncoder();

export function headKey(key: string): Bytes {
  return encoder.encode(key);
}

export function chunksOf(version: string): IDBKeyRange {
  return IDBKeyRange.bound([version], [version, []]);
}

export function checkHead(record: unknown, call: DriverCall, key: string): Head {
  const head = record as Head | null | undefined;
  if (
    typeof head?.version === "string" &&
    typeof head.contentType === "string" &&
    head.metadata instanceof Object &&
    typeof head.lastModified === "number" &&
    Number.isInteger(head.size) &&
    head.size >= 0 &&
    (head.body === undefined || isBytes(head.body, head.size))
  ) {
    return head;
  }
  throw callError("corrupt", call.operation, key);
}

export function isBytes(value: unknown, length: number): value is Bytes {
  return value instanceof Uint8Array && value.length === length;
}

export async function loadHead(store: Store, call: DriverCall, key: string): Promise<Head | undefined> {
  const record: unknown = await store.get(headKey(key));
  return record === undefined ? undefined : checkHead(record, call, key);
}

/** Deletes the chunks that the key has, if any. Does not read the head, which may be damaged. */
export async function dropChunks(store: Store, key: string): Promise<void> {
  const guard = (await store.get([headKey(key)])) as Guard | null | undefined;
  if (guard === undefined) return;
  send(store.delete(chunksOf(String(guard?.version))));
  send(store.delete([headKey(key)]));
}

/** Stamps the head with the time. The request that it gives fails if the key still has chunks. */
export function putHead(store: Store, key: string, head: Head): Promise<unknown> {
  head.lastModified = Date.now();
  const request = store.put(head, headKey(key));
  if (!head.body) send(store.put({ claim: key, version: head.version } satisfies Guard, [headKey(key)]));
  return request;
}
