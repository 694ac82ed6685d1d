import { type Bytes, callError, type StorageDriverObject, type StorageReadRequest } from "@portwise/ports";
import { resultOf } from "../database/connection.js";
import type { Database } from "../database/database.js";
import { bufferedCopyBytes } from "../limits.js";
import { chunkBytes, isBytes, loadHead } from "./format.js";

export function readObject(
  database: Database,
  key: string,
  request: StorageReadRequest,
): Promise<StorageDriverObject | undefined> {
  return database.read(request, key, async (store) => {
    const head = await loadHead(store, request, key);
    if (!head) return undefined;
    const { body, size, version } = head;
    const start = Math.min(request.start, size);
    const end = Math.min(request.end, size);
    if (body)
      return (end - start === size ? head : { ...head, body: body.subarray(start, end) }) as StorageDriverObject;

    /** The range's bytes from `offset` to the end of their chunk. */
    async function piece(store: IDBObjectStore, offset: number): Promise<Bytes> {
      const base = offset - (offset % chunkBytes);
      const chunk: unknown = await resultOf(store.get([version, base / chunkBytes]));
      if (isBytes(chunk, Math.min(chunkBytes, size - base))) return chunk.subarray(offset - base, end - base);
      const now = await loadHead(store, request, key);
      throw callError(now?.version === version ? "corrupt" : "conflict", request.operation, key);
    }

    // A transaction cannot wait for the application, so each piece of a stream has its own.
    async function* pieces(): AsyncGenerator<Bytes> {
      for (let offset = start; offset < end; offset += chunkBytes - (offset % chunkBytes)) {
        yield database.read(request, key, (store) => piece(store, offset));
      }
    }

    if (end - start > (request.operation === "copy" ? bufferedCopyBytes : request.bufferBytes)) {
      return { ...head, body: pieces() };
    }
    const bytes = new Uint8Array(end - start);
    for (let offset = start; offset < end; offset += chunkBytes - (offset % chunkBytes)) {
      bytes.set(await piece(store, offset), offset - start);
    }
    return { ...head, body: bytes };
  });
}
