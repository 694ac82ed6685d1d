import type { Bytes, ListOptions, ObjectInfo, Storage, StreamedObject } from "@portwise/ports";
import { collect, forEach } from "../checks/collect.js";
import { expectEqual, expectThat, violation } from "../checks/expect.js";
import { show } from "../checks/show.js";
import type { StorageFixture } from "./fixture.js";
import { type Description, mib, utf8 } from "./samples.js";

export function present<T>(found: T | undefined, key: string): T {
  expectThat(found, `${show(key)} exists`, found);
  return found;
}

export function expectWhole(bytes: Uint8Array, what: string): void {
  expectThat(ArrayBuffer.isView(bytes), `${what} is a Uint8Array`, bytes);
  const span = { byteOffset: bytes.byteOffset, bufferBytes: bytes.buffer.byteLength };
  expectEqual(span, { byteOffset: 0, bufferBytes: bytes.length }, `${what} spans its whole buffer`);
}

/** The rest of a stream, after the chunks already taken from its reader. */
export async function readRest(reader: ReadableStreamDefaultReader<Bytes>, taken: Bytes[] = []): Promise<Bytes> {
  const chunks = [...taken];
  let size = taken.reduce((sum, chunk) => sum + chunk.length, 0);
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    expectWhole(step.value, "a stream's chunk");
    size += step.value.length;
    if (chunks.push(step.value) > 500_000 || size > 100 * mib)
      throw violation("a stream that ends", `${size} bytes so far`);
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((offset, chunk) => {
    bytes.set(chunk, offset);
    return offset + chunk.length;
  }, 0);
  return bytes;
}

export function drain(object: StreamedObject): Promise<Bytes> {
  return readRest(object.stream.getReader());
}

export function descriptionOf({ contentType, metadata }: ObjectInfo): Description {
  return { contentType, metadata: { ...metadata } };
}

/** Expects `get` to give these bytes, and this description if there is one. */
export async function expectStored(
  storage: Storage,
  key: string,
  body: string | Bytes,
  description?: Description,
): Promise<void> {
  const bytes = typeof body === "string" ? utf8(body) : body;
  const object = present(await storage.get(key), key);
  expectEqual(object.bytes, bytes, `the bytes of ${show(key)}`);
  expectEqual({ key: object.key, size: object.size }, { key, size: bytes.length });
  if (description) expectEqual(descriptionOf(object), description, `the description of ${show(key)}`);
}

export async function expectMissing(storage: Storage, key: string): Promise<void> {
  expectEqual(await storage.get(key), undefined, `get(${show(key)})`);
  expectEqual(await storage.head(key), undefined, `head(${show(key)})`);
}

export async function expectKeys(storage: Storage, keys: readonly string[], options?: ListOptions): Promise<void> {
  expectEqual(await collect(storage.keys(options)), keys, `keys(${options ? show(options) : ""})`);
}

/** Expects these keys of both `keys` and `list`. */
export async function expectListed(storage: Storage, keys: readonly string[], options?: ListOptions): Promise<void> {
  await expectKeys(storage, keys, options);
  const listed = (await collect(storage.list(options))).map((object) => object.key);
  expectEqual(listed, keys, `list(${options ? show(options) : ""})`);
}

/** Expects entries with these keys of `browse`. Those that end in "/" are folders. */
export async function expectLevel(storage: Storage, keys: readonly string[], options?: ListOptions): Promise<void> {
  expectEqual(
    (await collect(storage.browse(options))).map(({ kind, key }) => `${kind} ${key}`),
    keys.map((key) => `${key.endsWith("/") ? "folder" : "object"} ${key}`),
    `browse(${options ? show(options) : ""})`,
  );
}

/** Stores each key, with itself as its text. */
export function putEach(storage: Storage, keys: Iterable<string>): Promise<void> {
  return forEach(keys, (key) => storage.put(key, key), 16);
}

/** As `putEach`, for a rule that needs many keys and is not about writing them. */
export async function seedKeys(fixture: StorageFixture, keys: readonly string[]): Promise<void> {
  await (fixture.seed ? fixture.seed(keys) : putEach(fixture.storage, keys));
}

/** The three listings, to check one thing of each. */
export const listings = ["list", "keys", "browse"] as const;
