import { type Bytes, callError, isPortError, type WriteRequest, type WriteResult } from "@portwise/ports";
import type { Database } from "../database/database.js";
import { chunkBytes, dropChunks, type Head, headKey, loadHead, maxInlineBytes, putHead } from "./format.js";
import { type Chunks, upload } from "./uploads.js";

let writer: string | undefined;
let writes = 0;

// A counter in the database would start again when that is deleted. `randomUUID` needs a secure context.
function newVersion(): string {
  writer ??= Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("-");
  return `${writer}-${writes++}`;
}

function headOf(request: WriteRequest, version: string, size: number): Head {
  return { version, size, lastModified: Date.now(), contentType: request.contentType, metadata: request.metadata };
}

function isConditional(request: WriteRequest): boolean {
  return request.ifAbsent || request.ifVersion !== undefined;
}

async function replace(store: IDBObjectStore, key: string, head: Head, request: WriteRequest): Promise<void> {
  // With `ifAbsent`, `ifVersion` is undefined, as the version of a missing key is.
  if (isConditional(request) && (await loadHead(store, request, key))?.version !== request.ifVersion) {
    throw callError("conflict", request.operation, key);
  }
  await dropChunks(store, key);
  putHead(store, key, head);
}

/** For a body of at most one chunk, which takes one transaction. */
export async function writeWhole(
  database: Database,
  key: string,
  body: Bytes,
  request: WriteRequest,
): Promise<WriteResult> {
  const version = newVersion();
  const size = body.length;
  const inline = size <= maxInlineBytes;
  const head = (): Head => ({ ...headOf(request, version, size), ...(inline && { claim: key, body }) });
  if (inline && !isConditional(request)) {
    try {
      // The request is looked at too, in case a browser commits in spite of its failure.
      if (!(await database.write(request, key, (store) => putHead(store, key, head()))).error) return { version, size };
    } catch (error) {
      // The key has chunks, which must go with it.
      if (!isPortError(error, "conflict")) throw error;
    }
  }
  await database.write(request, key, async (store) => {
    await replace(store, key, head(), request);
    if (!inline) store.put(body, [version, 0]);
  });
  return { version, size };
}

export async function writeChunks(
  database: Database,
  key: string,
  chunks: Chunks,
  request: WriteRequest,
): Promise<WriteResult> {
  const version = newVersion();
  const size = await upload(database, request, key, version, chunks, (store, size) =>
    replace(store, key, headOf(request, version, size), request),
  );
  return { version, size };
}

/** Copies, because storing a view would store the whole of its buffer. */
export function* split(bytes: Bytes): Generator<Bytes> {
  for (let start = 0; start < bytes.length; start += chunkBytes) yield bytes.slice(start, start + chunkBytes);
}

export async function deleteObject(store: IDBObjectStore, key: string): Promise<void> {
  await dropChunks(store, key);
  store.delete(headKey(key));
}
