import { type Bytes, callError, isPortError, type StorageWriteRequest } from "@portwise/ports";
import type { Database } from "../database/database.js";
import { chunkBytes, dropChunks, type Head, loadHead, maxInlineBytes, putHead } from "./format.js";
import { upload } from "./uploads.js";

export async function writeObject(
  database: Database,
  key: string,
  body: Bytes | AsyncIterable<Bytes>,
  request: StorageWriteRequest,
): Promise<Head> {
  const { contentType, metadata } = request;
  const conditional = request.ifAbsent || request.ifVersion !== undefined;
  // A counter would start again when the database is deleted, and `randomUUID` needs a secure context.
  const version = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const head: Head = { version, size: 0, lastModified: 0, contentType, metadata };

  async function replace(store: IDBObjectStore): Promise<void> {
    // With `ifAbsent`, `ifVersion` is undefined, as the version of a missing key is.
    if (conditional && (await loadHead(store, request, key))?.version !== request.ifVersion) {
      throw callError("conflict", request.operation, key);
    }
    await dropChunks(store, key);
    putHead(store, key, head);
  }

  if (!(body instanceof Uint8Array) || body.length > chunkBytes) {
    await upload(database, request, key, head, body instanceof Uint8Array ? split(body) : body, replace);
    return head;
  }
  head.size = body.length;
  if (body.length <= maxInlineBytes) {
    head.claim = key;
    head.body = body;
    try {
      // The request is looked at too, in case a browser commits in spite of its failure.
      if (!conditional && !(await database.write(request, key, (store) => putHead(store, key, head))).error)
        return head;
    } catch (error) {
      // A conflict here means that the key has chunks, which must go with it.
      if (!isPortError(error, "conflict")) throw error;
    }
  }
  await database.write(request, key, async (store) => {
    await replace(store);
    if (!head.body) store.put(body, [version, 0]);
  });
  return head;
}

/** Copies, because storing a view would store the whole of its buffer. */
function* split(bytes: Bytes): Generator<Bytes> {
  for (let start = 0; start < bytes.length; start += chunkBytes) yield bytes.slice(start, start + chunkBytes);
}
