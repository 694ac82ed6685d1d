import {
  type Bytes,
  createStorage,
  type Storage,
  type StorageCall,
  type StorageDriver,
  type StorageDriverInfo,
  type StorageDriverObject,
  type StorageListRequest,
  type StorageReadRequest,
  type StorageWriteRequest,
  type WriteResult,
} from "@portwise/ports";
import { Bucket } from "./bucket.js";
import { copyObject } from "./copying.js";
import { deleteObject, deleteObjects } from "./deleting.js";
import { portFailure } from "./failure.js";
import { fetchHead, infoOf } from "./head.js";
import { keyBytes, longestKeyBytes } from "./keys.js";
import { browseObjects, listObjects } from "./listing.js";
import { uploadChunks } from "./multipart.js";
import { mebibyte, type S3StorageOptions, settingsOf } from "./options.js";
import { conditionCheck } from "./probe.js";
import { putObject } from "./put.js";
import { readObject } from "./reading.js";
import { checkSpelling, isTaken, isTakenForRead } from "./spelling.js";

// Also the most that the front lets a conditional write have, so a condition never meets a multipart upload.
const largestSinglePutBytes = 64 * mebibyte;

/**
 * Storage in a bucket of Amazon S3 or a compatible server, with each object at its own key.
 *
 * @example
 * ```ts no-run
 * import { S3Client } from "@aws-sdk/client-s3";
 * import { s3Storage } from "@portwise/adapter-s3";
 *
 * const storage = s3Storage({ client: new S3Client({ region: "eu-west-1" }), bucket: "my-app", prefix: "uploads/" });
 * await storage.put("notes/today.txt", "Buy milk", { contentType: "text/plain" });
 * ```
 */
export function s3Storage(options: S3StorageOptions): Storage {
  return createStorage(s3Driver(new Bucket(settingsOf(options))));
}

function s3Driver(bucket: Bucket): StorageDriver {
  const { prefix, partBytes } = bucket.settings;
  const checkConditions = conditionCheck(bucket);

  async function head(key: string, { signal }: StorageCall): Promise<StorageDriverInfo | undefined> {
    if (await isTakenForRead(bucket, key, signal)) return undefined;
    const found = await fetchHead(bucket, key, signal);
    return found && infoOf(found);
  }

  async function read(key: string, request: StorageReadRequest): Promise<StorageDriverObject | undefined> {
    return (await isTakenForRead(bucket, key, request.signal)) ? undefined : readObject(bucket, key, request);
  }

  async function write(key: string, bytes: Bytes, request: StorageWriteRequest): Promise<WriteResult> {
    await checkSpelling(bucket, key, request.signal);
    const conditional = request.ifAbsent || request.ifVersion !== undefined;
    if (!conditional && bytes.length > largestSinglePutBytes) {
      return uploadChunks(bucket, key, partsOf(bytes, partBytes), request);
    }
    const form = conditional ? await checkConditions(request) : "quoted";
    return { version: await putObject(bucket, key, bytes, request, form), size: bytes.length };
  }

  async function writeStream(
    key: string,
    chunks: AsyncIterable<Bytes>,
    request: StorageWriteRequest,
  ): Promise<WriteResult> {
    await checkSpelling(bucket, key, request.signal);
    return uploadChunks(bucket, key, chunks, request);
  }

  async function copy(from: string, to: string, { signal }: StorageCall): Promise<WriteResult | undefined> {
    if (await isTakenForRead(bucket, from, signal)) return undefined;
    await checkSpelling(bucket, to, signal);
    return copyObject(bucket, from, to, signal);
  }

  async function remove(key: string, { signal }: StorageCall): Promise<void> {
    if (!(await isTaken(bucket, key, signal))) await deleteObject(bucket, key, signal);
  }

  async function* listing<Entry extends { key: string }>(
    pages: (bucket: Bucket, request: StorageListRequest) => AsyncIterable<Entry[]>,
    request: StorageListRequest,
  ): AsyncGenerator<Entry[]> {
    const whole = { ...request, prefix: prefix + request.prefix, after: request.after && prefix + request.after };
    try {
      for await (const page of pages(bucket, whole)) {
        // deletePrefix deletes what is listed here, so check the prefix and do not rely on the server.
        const within = page.filter(({ key }) => key.startsWith(whole.prefix));
        yield within.map((entry) => ({ ...entry, key: entry.key.slice(prefix.length) }));
      }
    } catch (error) {
      throw portFailure(error, request.operation, request.prefix);
    }
  }

  return {
    maxKeyBytes: longestKeyBytes - keyBytes(prefix),
    chunkBytes: partBytes,
    head: (key, call) => report(head(prefix + key, call), call, key),
    read: (key, request) => report(read(prefix + key, request), request, key),
    write: (key, bytes, request) => report(write(prefix + key, bytes, request), request, key),
    writeStream: (key, chunks, request) => report(writeStream(prefix + key, chunks, request), request, key),
    copy: (from, to, call) => report(copy(prefix + from, prefix + to, call), call, from),
    delete: (key, call) => report(remove(prefix + key, call), call, key),
    deleteMany(keys, call) {
      const whole = keys.map((key) => prefix + key);
      return report(deleteObjects(bucket, whole, call.signal), call, undefined);
    },
    list: (request) => listing(listObjects, request),
    browse: (request) => listing(browseObjects, request),
    close: () => bucket.close(),
  };
}

function report<T>(work: Promise<T>, call: StorageCall, key: string | undefined): Promise<T> {
  return work.catch((error: unknown) => {
    throw portFailure(error, call.operation, key);
  });
}

function* partsOf(bytes: Bytes, size: number): Generator<Bytes> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}
