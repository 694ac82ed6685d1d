import { onAbort, untilAborted } from "../calls/abort.js";
import { type Bytes, type Puller, pullerOf, wholeBytes } from "../calls/body.js";
import { driverFailure } from "../calls/failure.js";
import { parseJson } from "../calls/json.js";
import { callError, isPortError } from "../errors.js";
import type { StorageCall, StorageDriverInfo, StorageDriverObject, StorageReadRequest } from "./driver.js";
import { maxBufferedBytes, maxRereads } from "./limits.js";
import type { ObjectInfo, StoredObject, StreamedObject } from "./storage.js";
import { abortableRead, type View } from "./view.js";

const textDecoder = new TextDecoder("utf-8", { ignoreBOM: true });

function objectInfo(key: string, found: StorageDriverInfo): ObjectInfo {
  return {
    key,
    size: found.size,
    version: found.version,
    lastModified: found.lastModified,
    contentType: found.contentType,
    metadata: { ...found.metadata },
  };
}

function storedObject(key: string, found: StorageDriverInfo, bytes: Bytes): StoredObject {
  return {
    key,
    size: found.size,
    version: found.version,
    lastModified: found.lastModified,
    contentType: found.contentType,
    metadata: { ...found.metadata },
    bytes,
    text: () => textDecoder.decode(bytes),
    json: () => parseJson(bytes, key),
  };
}

/** How many bytes of the object lie in the request's range. */
function lengthOf({ size }: StorageDriverInfo, request: StorageReadRequest): number {
  return Math.min(request.end, size) - Math.min(request.start, size);
}

export interface ObjectChunks extends Puller {
  next(): Promise<IteratorResult<Uint8Array, undefined>>;
}

/** The chunks of a driver's body, held to the length that its size promises. */
export function objectChunks(key: string, found: StorageDriverObject, request: StorageReadRequest): ObjectChunks {
  const { next, cancel } = pullerOf(ArrayBuffer.isView(found.body) ? once(found.body) : found.body);
  let left = lengthOf(found, request);
  return {
    async next() {
      try {
        const step = (await untilAborted(next(), request.signal)) as IteratorResult<Uint8Array, undefined>;
        if (!step.done) left -= step.value.length;
        if (step.done ? left > 0 : left < 0) throw wrongLength(request, key);
        return step;
      } catch (error) {
        void cancel();
        throw driverFailure(error, request, key, false);
      }
    },
    cancel,
  };
}

async function* once(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  if (bytes.length > 0) yield bytes;
}

function wrongLength(call: StorageCall, key: string): Error {
  return callError("corrupt", call.operation, key, {
    detail: "The bytes that were read do not match the object's size. Restore it from a backup, or overwrite it.",
  });
}

export function openObject(
  view: View,
  key: string,
  request: StorageReadRequest,
): Promise<StorageDriverObject | undefined> {
  return abortableRead(
    view,
    view.driver.read(view.prefix + key, request),
    request.signal,
    (late) => late && objectChunks(key, late, request).cancel(),
  );
}

async function gather(key: string, found: StorageDriverObject, request: StorageReadRequest): Promise<Bytes> {
  const chunks = objectChunks(key, found, request);
  const length = lengthOf(found, request);
  if (length > maxBufferedBytes) {
    await chunks.cancel();
    throw callError("too-large", request.operation, key, {
      detail: `It has ${length} bytes, and a read is limited to 1 GiB. Use getStream or a range.`,
    });
  }
  const bytes = new Uint8Array(length);
  for (let filled = 0; ; ) {
    const { done, value } = await chunks.next();
    if (done) return bytes;
    bytes.set(value, filled);
    filled += value.length;
  }
}

/** The object, if the driver gave its bytes in one piece. */
function bufferedObject(
  key: string,
  found: StorageDriverObject,
  request: StorageReadRequest,
): StoredObject | undefined {
  const { body } = found;
  if (!(body instanceof Uint8Array) || body.length > maxBufferedBytes) return undefined;
  if (body.length !== lengthOf(found, request)) throw wrongLength(request, key);
  return storedObject(key, found, wholeBytes(body));
}

/** Reads an object that comes in chunks, and starts over if it is replaced meanwhile. */
async function gatheredObject(
  view: View,
  key: string,
  first: StorageDriverObject,
  request: StorageReadRequest,
): Promise<StoredObject | undefined> {
  let found: StorageDriverObject | undefined = first;
  for (let attempt = 1; found; attempt++) {
    try {
      return bufferedObject(key, found, request) ?? storedObject(key, found, await gather(key, found, request));
    } catch (error) {
      if (!isPortError(error, "conflict") || attempt === maxRereads) throw error;
    }
    found = await openObject(view, key, request);
  }
  return undefined;
}

export async function getObject(
  view: View,
  key: string,
  request: StorageReadRequest,
): Promise<StoredObject | undefined> {
  view.lifetime.enter();
  try {
    const found = await openObject(view, key, request);
    return found && (bufferedObject(key, found, request) ?? (await gatheredObject(view, key, found, request)));
  } catch (error) {
    throw driverFailure(error, request, key, false);
  } finally {
    view.lifetime.leave();
  }
}

export async function headObject(view: View, key: string, call: StorageCall): Promise<ObjectInfo | undefined> {
  try {
    const found = await abortableRead(view, view.driver.head(view.prefix + key, call), call.signal);
    return found && objectInfo(key, found);
  } catch (error) {
    throw driverFailure(error, call, key, false);
  }
}

export async function streamObject(
  view: View,
  key: string,
  request: StorageReadRequest,
): Promise<StreamedObject | undefined> {
  try {
    const found = await openObject(view, key, request);
    return found && { ...objectInfo(key, found), stream: objectStream(view, key, found, request) };
  } catch (error) {
    throw driverFailure(error, request, key, false);
  }
}

function objectStream(
  view: View,
  key: string,
  found: StorageDriverObject,
  request: StorageReadRequest,
): ReadableStream<Bytes> {
  const chunks = objectChunks(key, found, request);
  let ended = false;
  let unhold: (() => void) | undefined;
  let unwatch: (() => void) | undefined;
  const end = (): void => {
    ended = true;
    unhold?.();
    unwatch?.();
  };
  const source: UnderlyingDefaultSource<Bytes> = {
    start(controller) {
      const fail = (reason: unknown): Promise<void> => {
        end();
        controller.error(reason);
        return chunks.cancel();
      };
      // Bytes in memory need nothing from the driver, so their stream may outlive it, and be collected unread.
      if (!ArrayBuffer.isView(found.body))
        unhold = view.lifetime.hold(() => fail(callError("closed", "getStream", key)));
      unwatch = onAbort(request.signal, () => void fail(request.signal?.reason));
    },
    async pull(controller) {
      try {
        const { done, value } = await chunks.next();
        if (ended) return;
        if (!done) return controller.enqueue(wholeBytes(value));
        end();
        controller.close();
      } catch (error) {
        end();
        throw error;
      }
    },
    cancel() {
      end();
      return chunks.cancel();
    },
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}
