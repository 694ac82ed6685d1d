import { onAbort, untilAborted } from "../calls/abort.js";
import { type Bytes, type Puller, pullerOf, wholeBytes } from "../calls/body.js";
import { driverFailure } from "../calls/failure.js";
import { callError, isPortError } from "../errors.js";
import type { DriverInfo, DriverObject, ReadRequest, StorageCall } from "./driver.js";
import { maxBufferedBytes } from "./requests.js";
import type { ObjectInfo, StoredObject, StreamedObject } from "./storage.js";
import { abortableRead, type View } from "./view.js";

/** How often a read starts over because the object was overwritten under it. */
export const maxRereads = 100;

const textDecoder = new TextDecoder("utf-8", { ignoreBOM: true });
const jsonDecoder = new TextDecoder("utf-8", { fatal: true });

function objectInfo(key: string, found: DriverInfo): ObjectInfo {
  const { size, version, lastModified, contentType } = found;
  return { key, size, version, lastModified, contentType, metadata: { ...found.metadata } };
}

function storedObject(key: string, found: DriverInfo, bytes: Bytes): StoredObject {
  return {
    key,
    size: found.size,
    version: found.version,
    lastModified: found.lastModified,
    contentType: found.contentType,
    metadata: { ...found.metadata },
    bytes,
    text: () => textDecoder.decode(bytes),
    json() {
      try {
        return JSON.parse(jsonDecoder.decode(bytes));
      } catch (cause) {
        throw callError("corrupt", "json", key, {
          cause,
          detail: "The object is not JSON. Read it with text() or bytes.",
        });
      }
    },
  };
}

/** The chunks of a driver's body, held to the length that its size promises. */
export class ObjectChunks implements Puller {
  readonly length: number;
  readonly #source: Puller;
  readonly #request: ReadRequest;
  readonly #key: string;
  #seen = 0;

  constructor(key: string, found: DriverObject, request: ReadRequest) {
    const { body, size } = found;
    this.length = Math.min(request.end, size) - Math.min(request.start, size);
    this.#source = pullerOf(ArrayBuffer.isView(body) ? once(body) : body);
    this.#request = request;
    this.#key = key;
  }

  async next(): Promise<IteratorResult<Uint8Array, undefined>> {
    try {
      const { done, value } = await untilAborted(this.#source.next(), this.#request.signal);
      if (!done) this.#seen += (value as Uint8Array).length;
      if (done ? this.#seen < this.length : this.#seen > this.length) throw wrongLength(this.#request, this.#key);
      return done ? { done, value: undefined } : { value: value as Uint8Array };
    } catch (error) {
      void this.cancel();
      throw driverFailure(error, this.#request, this.#key, false);
    }
  }

  cancel(): Promise<void> {
    return this.#source.cancel();
  }
}

async function* once(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  if (bytes.length > 0) yield bytes;
}

function wrongLength(call: StorageCall, key: string): Error {
  return callError("corrupt", call.operation, key, {
    detail: "The stored bytes do not match the object's size. Restore it from a backup, or overwrite it.",
  });
}

export function openObject(view: View, key: string, request: ReadRequest): Promise<DriverObject | undefined> {
  const reading = view.driver.read(view.prefix + key, request);
  if (!request.signal) return reading;
  return abortableRead(view, reading, request.signal, (late) => late && new ObjectChunks(key, late, request).cancel());
}

async function gather(key: string, found: DriverObject, request: ReadRequest): Promise<Bytes> {
  const chunks = new ObjectChunks(key, found, request);
  if (chunks.length > maxBufferedBytes) {
    await chunks.cancel();
    throw callError("too-large", request.operation, key, {
      detail: `It has ${chunks.length} bytes, and at most 1 GiB is read into memory. Use getStream, or a range.`,
    });
  }
  const bytes = new Uint8Array(chunks.length);
  for (let filled = 0, step = await chunks.next(); !step.done; step = await chunks.next()) {
    bytes.set(step.value, filled);
    filled += step.value.length;
  }
  return bytes;
}

export async function getObject(view: View, key: string, request: ReadRequest): Promise<StoredObject | undefined> {
  view.lifetime.enter();
  try {
    for (let attempt = 1; ; attempt++) {
      const found = await openObject(view, key, request);
      if (found === undefined) return undefined;
      const { body, size } = found;
      if (body instanceof Uint8Array && body.length <= maxBufferedBytes) {
        if (body.length !== Math.min(request.end, size) - Math.min(request.start, size))
          throw wrongLength(request, key);
        return storedObject(key, found, wholeBytes(body));
      }
      try {
        return storedObject(key, found, await gather(key, found, request));
      } catch (error) {
        if (!isPortError(error, "conflict") || attempt === maxRereads) throw error;
      }
    }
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

export async function streamObject(view: View, key: string, request: ReadRequest): Promise<StreamedObject | undefined> {
  try {
    const found = await openObject(view, key, request);
    return found && { ...objectInfo(key, found), stream: objectStream(view, key, found, request) };
  } catch (error) {
    throw driverFailure(error, request, key, false);
  }
}

function objectStream(view: View, key: string, found: DriverObject, request: ReadRequest): ReadableStream<Bytes> {
  const chunks = new ObjectChunks(key, found, request);
  const { signal } = request;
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
      if (signal?.aborted) void fail(signal.reason);
      else if (signal) unwatch = onAbort(signal, () => void fail(signal.reason));
    },
    async pull(controller) {
      try {
        const step = await chunks.next();
        if (ended) return;
        if (!step.done) return controller.enqueue(wholeBytes(step.value));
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
