import { GetObjectCommand, PutObjectCommand, type S3Client } from "@aws-sdk/client-s3";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { callError, createSignedUrls, type SignedUrls, type UploadUrlOptions } from "@portwise/ports";
import { classify, portFailure } from "../storage/failure.js";
import { keyBytes, longestKeyBytes } from "../storage/keys.js";
import { locationOf } from "../storage/options.js";
import { contentHeaders, guardHeaders, isAmazon } from "./upload-headers.js";

/** The client, bucket and prefix that `s3SignedUrls` signs for. */
export interface S3SignedUrlsOptions {
  /** The caller's own client, which is not altered. A URL has its endpoint, and ends when its credentials do. */
  client: S3Client;
  /** The name of the bucket that holds the objects. */
  bucket: string;
  /** The `prefix` of the `s3Storage` that holds the objects. Default: none. */
  prefix?: string;
  /**
   * Adds signed headers to an upload that stop it from copying another object or making itself public. Turn it off
   * only for a server that refuses every `x-amz-` header that was not signed. Default: true, except on Amazon S3.
   */
  guardUploads?: boolean;
}

const longestLifeSeconds = 7 * 24 * 3600;

/** By default the SDK would sign the checksum of an empty body, and so no real upload would match. */
function withoutChecksums({ config, middlewareStack }: S3Client): S3Client {
  const whenRequired = async (): Promise<"WHEN_REQUIRED"> => "WHEN_REQUIRED";
  const plain = { ...config, requestChecksumCalculation: whenRequired, responseChecksumValidation: whenRequired };
  // The presigner reads only these two.
  return { config: plain, middlewareStack } as S3Client;
}

/**
 * Signed URLs that the bucket serves itself, so that no byte passes through your server. It needs
 * `@aws-sdk/s3-request-presigner`.
 *
 * @example
 * ```ts no-run
 * import { S3Client } from "@aws-sdk/client-s3";
 * import { s3SignedUrls } from "@portwise/adapter-s3/signed-urls";
 *
 * const urls = s3SignedUrls({ client: new S3Client(), bucket: "my-app", prefix: "uploads/" });
 * const upload = await urls.upload("ada.png", { expiresInMs: 60_000, contentType: "image/png", size: 48_213 });
 * ```
 */
export function s3SignedUrls(options: S3SignedUrlsOptions): SignedUrls {
  const { client, bucket: Bucket, prefix } = locationOf(options, "s3SignedUrls");
  const { guardUploads } = options;
  if (guardUploads !== undefined && typeof guardUploads !== "boolean")
    throw callError("invalid-argument", "s3SignedUrls", undefined, { detail: "guardUploads must be a boolean." });

  async function presign(
    call: { operation: string; key: string; expiresInMs: number },
    command: GetObjectCommand | PutObjectCommand,
    signedHeaders: readonly string[] = [],
  ): Promise<string> {
    // The SDK learns from replies how far this machine's clock is from the server's.
    const now = Date.now() + client.config.systemClockOffset;
    // A signature's time is rounded down to a second, which must not shorten the URL's life.
    const expiresIn = Math.min(Math.ceil(((now % 1000) + call.expiresInMs) / 1000), longestLifeSeconds);
    try {
      return await getSignedUrl(withoutChecksums(client), command as GetObjectCommand, {
        expiresIn,
        signingDate: new Date(now),
        signableHeaders: new Set(signedHeaders),
        unhoistableHeaders: new Set(signedHeaders),
      });
    } catch (error) {
      const failure = classify(error, { sent: false, crossOrigin: false, reply: undefined });
      throw portFailure(failure, call.operation, call.key);
    }
  }

  async function presignPut(key: string, { expiresInMs, size }: UploadUrlOptions, headers: Record<string, string>) {
    const command = new PutObjectCommand({ Bucket, Key: prefix + key, ContentLength: size });
    command.middlewareStack.add(
      (next) => (args) => {
        Object.assign((args.request as { headers: object }).headers, headers);
        return next(args);
      },
      { step: "build" },
    );
    const signedHeaders = [...Object.keys(headers), "content-length"];
    return { url: await presign({ operation: "upload", key, expiresInMs }, command, signedHeaders), headers };
  }

  return createSignedUrls({
    maxKeyBytes: longestKeyBytes - keyBytes(prefix),
    download: (key, { expiresInMs, contentDisposition }) =>
      presign(
        { operation: "download", key, expiresInMs },
        new GetObjectCommand({
          Bucket,
          Key: prefix + key,
          ResponseContentDisposition: contentDisposition,
          ResponseCacheControl: "private, no-cache",
        }),
      ),
    async upload(key, request) {
      const headers = contentHeaders(request.contentType);
      // The client's endpoint has many sources, and only a URL shows which one applies.
      const plain = await presignPut(key, request, headers);
      const isGuarded = guardUploads ?? !isAmazon(plain.url);
      return isGuarded ? presignPut(key, request, { ...headers, ...guardHeaders }) : plain;
    },
  });
}
