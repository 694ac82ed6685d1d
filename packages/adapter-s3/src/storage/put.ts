import { PutObjectCommand } from "@aws-sdk/client-s3";
import type { Bytes, WriteRequest } from "@portwise/ports";
import type { Bucket } from "./bucket.js";
import { applyOnce } from "./change.js";
import { Failure, isMissingKey } from "./failure.js";
import { fetchHead, versionOf } from "./head.js";
import { randomId } from "./keys.js";
import { encodeMetadata } from "./metadata.js";
import { mebibyte } from "./options.js";
import type { Sighting } from "./sightings.js";

export type EtagForm = "quoted" | "unquoted";

export function uploadPatience(bytes: Uint8Array): number {
  return 1 + bytes.length / mebibyte;
}

/** Writes an object with one request, and gives its version. */
export async function putObject(
  bucket: Bucket,
  key: string,
  bytes: Bytes,
  request: Omit<WriteRequest, "operation">,
  form: EtagForm,
): Promise<string> {
  const { signal, ifAbsent, ifVersion } = request;
  if (ifVersion !== undefined) await checkUnusualVersion(bucket, key, ifVersion, signal);
  const writeId = randomId();
  const input = {
    Bucket: bucket.name,
    Key: key,
    Body: bytes,
    ContentType: request.contentType,
    Metadata: encodeMetadata(request.metadata, writeId),
    IfNoneMatch: ifAbsent ? "*" : undefined,
    IfMatch: ifVersion !== undefined && form === "quoted" ? `"${ifVersion}"` : ifVersion,
  };
  const written = await applyOnce(bucket, {
    key,
    signal,
    ifAbsent,
    ifVersion,
    patience: uploadPatience(bytes),
    async send(exchange) {
      const { ETag } = await exchange.send(new PutObjectCommand({ ...input }));
      return { version: versionOf(ETag), writeId };
    },
    isResult: (head) => head?.writeId === writeId,
  }).catch((error: unknown) => {
    // AWS answers so where others answer 412.
    if (ifVersion === undefined || !isMissingKey(error) || (error as Failure).facts.inDoubt) throw error;
    throw otherVersion();
  });
  return (written as Sighting).version;
}

// To a server "*" matches anything, a comma makes a list, and Ceph ignores whatever follows a matching ETag.
// So only a plain MD5, or a version that the server itself gave, goes into the header.
async function checkUnusualVersion(
  bucket: Bucket,
  key: string,
  version: string,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (/^[0-9a-f]{32}$/.test(version) || bucket.sightings.of(key)?.version === version) return;
  if ((await fetchHead(bucket, key, signal))?.version !== version) throw otherVersion();
}

function otherVersion(): Failure {
  return new Failure("conflict", "The object is missing, or has another version. Read it again and retry.");
}
